package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever happens to a job file, {@code cma check} accepts it or names it. */
class DamagedJobsTest {
    private static final String LIKELY = "0123456789 .-+e\n,\"'[]{}=#*\\\0\u00e4";
    private static final String JOB = """
            [span]
            start = 2024-01-02T00:00:00
            days = 0.002
            [earth]
            type = "ideal"
            [forces.gravity-field]
            type = "kaula-field"
            degree = 4
            [observations.gps]
            type = "positions"
            satellite = "S"
            sigma = "2.5 cm"
            files = ["orbit*.csv"]
            format = { type = "table", columns = ["iso", "x", "y", "z"], header-lines = 0 }
            """;
    private static final String ORBIT = """
            2024-01-02T00:00:00,6871000,0,0
            2024-01-02T00:01:00,6855810,456633,0
            2024-01-02T00:02:00,6810309,911247,0
            """;

    @Test
    void givesAResultOrALocatedError(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("orbit.csv"), ORBIT);
        assertThat(check(folder, JOB).status()).isZero();
        int refused = check(folder, "[span").status();
        for (int seed = 0; seed < Integer.getInteger("cma.damage.trials", 100); seed++) {
            String job = damaged(new Random(seed * 7919L));
            Cma.Ended ended = check(folder, job);
            String told = ended.err() + ended.out();
            assertThat(ended.status()).as("%s%n%s", job, told).isIn(0, refused);
            assertThat(told).as(job).doesNotContain("Exception", "NaN");
            if (ended.status() != 0) {
                assertThat(told).as(job).containsAnyOf("job.toml", "orbit.csv", "observations.");
            }
        }
    }

    private static Cma.Ended check(Path folder, String job) throws IOException {
        Files.writeString(folder.resolve("job.toml"), job);
        return Cma.runIn(folder, List.of("check", "job.toml"));
    }

    private static String damaged(Random random) {
        int at = random.nextInt(JOB.length());
        int start = JOB.lastIndexOf('\n', at - 1) + 1;
        int end = JOB.indexOf('\n', at) + 1;
        return switch (random.nextInt(7)) {
            case 0 -> JOB.substring(0, at);
            case 1 -> JOB.substring(0, start) + JOB.substring(end);
            case 2 -> JOB.substring(0, end) + JOB.substring(start);
            case 3 -> JOB.substring(0, at) + JOB.substring(at + 1);
            case 4 -> JOB.substring(0, at + 1) + JOB.substring(at);
            default -> JOB.substring(0, at) + LIKELY.charAt(random.nextInt(LIKELY.length())) + JOB.substring(at + 1);
        };
    }
}
