package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IntervalsTest {
    @TempDir
    Path out;

    @Test
    void eachMonthGetsTheFieldOfARunOfItsOwnAndOneWithoutDataIsNamed() {
        Cma.job(
                        "simulate",
                        Cma.QUICK_START,
                        out.resolve("mission"),
                        "span.start=2024-01-31T12:00:00",
                        "span.days=1",
                        "estimate.degree=4",
                        "estimate.iterations=1",
                        "forces.gravity-field.degree=6")
                .json();
        Path job = out.resolve("mission/job.toml");
        JsonNode summary = Cma.job("run", job, out.resolve("series"), "estimate.interval=1 month", "span.days=31")
                .json();
        assertThat(out.resolve("series/fields").toFile().list())
                .containsExactlyInAnyOrder("job_2024-01.gfc", "job_2024-02.gfc");
        assertThat(summary.get("warnings").toString()).contains("Interval 2024-03 has no field");
        assertThat(VerdictTest.verdict(summary))
                .contains("doubtful data-lost", "bad data-lost")
                .startsWith("bad");
        assertThat(summary.at("/provenance/inputs").toString()).contains("2024-01-31", "2024-02-01");

        Cma.job("run", job, out.resolve("january"), "span.days=0.5").json();
        Path january = out.resolve("series/fields/job_2024-01.gfc");
        assertThat(Cma.difference(january, out.resolve("january/field.gfc"), 2, 4))
                .isLessThan(1e-15);
        JsonNode zonals =
                Cma.run("inspect", out.resolve("series/zonals.txt"), "--json").json();
        assertThat(zonals.get("records").asInt()).isEqualTo(2);
        assertThat(zonals.get("start").asText()).isEqualTo("2024-01-31T12:00:00");
        assertThat(Cma.run("inspect", january, "--json").json().get("data").asText())
                .isEqualTo("2024-01-31T12:00:00 to 2024-02-01T00:00:00");
        assertThat(Cma.job("run", job, out.resolve("bad"), "estimate.interval=monthly")
                        .err())
                .contains("estimate.interval", "\"1 month\"");
    }
}
