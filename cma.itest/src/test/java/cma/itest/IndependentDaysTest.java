package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.testkit.checkout.SharedData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Noise-free data that GROOPS simulated from a zero-tide field. A permanent tide that is off by 2.8e-11 fails both. */
class IndependentDaysTest {
    @TempDir
    Path out;

    @Test
    void theTrueModelsFitTheRangeRate() {
        assertThat(Cma.job("run", Cma.sharedJob("independent-agreement"), out, "span.days=0.5")
                        .json()
                        .at("/observations/kbr/rms")
                        .doubleValue())
                .isPositive()
                .isLessThan(1e-9);
    }

    /** Half a day cannot give degree 30, so the start is the truth with a wrong C20, and the estimate ends at degree 4. */
    @Test
    void anEstimateFromAZeroTideStartIsZeroTide() throws IOException {
        String truth;
        try (InputStream in =
                new GZIPInputStream(Files.newInputStream(SharedData.file("data/independent-days/truth.gfc.gz")))) {
            truth = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
        String c20 = c20(truth);
        Path start = Files.writeString(
                out.resolve("start.gfc"), truth.replace(c20, String.valueOf(Double.parseDouble(c20) + 2e-10)));
        Path run = out.resolve("run");
        Cma.job(
                        "run",
                        Cma.sharedJob("independent-field"),
                        run,
                        "span.days=0.5",
                        "estimate.degree=4",
                        "estimate.iterations=1",
                        "forces.gravity-field.file=" + start)
                .json();
        String estimate = Files.readString(run.resolve("field.gfc"));
        assertThat(estimate).contains("zero_tide");
        assertThat(Double.parseDouble(c20(estimate))).isCloseTo(Double.parseDouble(c20), within(1e-12));
    }

    private static String c20(String icgem) {
        return icgem.lines()
                .map(line -> line.split("\\s+", -1))
                .filter(row -> row.length > 3 && row[0].equals("gfc") && row[1].equals("2") && row[2].equals("0"))
                .findFirst()
                .orElseThrow()[3];
    }
}
