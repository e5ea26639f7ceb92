package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompressionTest {
    @TempDir
    Path out;

    @Test
    void theFastPathKeepsToThePlainOneWithGapsAndCorrelatedWeights() throws IOException {
        Cma.job(
                        "simulate",
                        Cma.QUICK_START,
                        out,
                        "span.days=2",
                        "span.arc=2 d",
                        "estimate.degree=20",
                        "forces.gravity-field.degree=20",
                        "simulate.ranging={range-noise='5 um', gaps=[{start='9 h', duration='7 min'}, {start='30.2 h', duration='50 min'}]}",
                        "simulate.positions.gaps=[{start='2 h', duration='11 min'}]",
                        "observations.gps-a.sampling=10 s",
                        "observations.kbr.correlation=30 min")
                .json();
        for (boolean compression : List.of(false, true)) {
            Cma.job(
                            "normals",
                            out.resolve("job.toml"),
                            out.resolve("" + compression),
                            "estimate.compression=" + compression)
                    .json();
            Cma.run(
                            "solve",
                            out.resolve("" + compression),
                            "--no-contributions",
                            "--out",
                            out.resolve("solved-" + compression),
                            "--json")
                    .json();
        }
        assertThat(Coefficients.apart(out.resolve("solved-false"), out.resolve("solved-true")))
                .isPositive()
                .isLessThan(0.01);
    }

    @Test
    void positionsBesideRangingAreThinnedAndStoredInHalfTheRoom() throws IOException {
        Cma.job(
                        "simulate",
                        Cma.QUICK_START,
                        out,
                        "span.days=1",
                        "simulate.ranging.sampling=15 s",
                        "observations.gps-a.sampling=60 s",
                        // So few rows are stored as they are, and those of A as their products.
                        "observations.gps-b.sampling=360 s",
                        "simulate.start-error=1e-11",
                        "estimate.degree=41",
                        "forces.gravity-field.degree=41")
                .json();
        for (boolean compression : List.of(false, true)) {
            Path normals = out.resolve("" + compression);
            Cma.job("normals", out.resolve("job.toml"), normals, "estimate.compression=" + compression)
                    .json();
            Cma.run(
                            "solve",
                            normals,
                            "--no-contributions",
                            "--degree",
                            4,
                            "--out",
                            out.resolve("solved-" + compression),
                            "--json")
                    .json();
            Cma.Ended unresolved = Cma.run(
                    "solve",
                    normals,
                    "--no-contributions",
                    "--kaula",
                    2,
                    "--out",
                    out.resolve("unresolved-" + compression));
            assertThat(unresolved.status()).as(unresolved.err()).isZero();
            assertThat(unresolved.err().contains("estimate.compression=false")).isEqualTo(compression);
        }
        assertThat(Coefficients.apart(out.resolve("solved-false"), out.resolve("solved-true")))
                .isPositive()
                .isLessThan(0.05);
        assertThat(bytes(out.resolve("true"))).isLessThan(0.5 * bytes(out.resolve("false")));
    }

    private static double bytes(Path out) {
        return Stream.of(out.resolve("normals").toFile().listFiles())
                .mapToDouble(File::length)
                .sum();
    }
}
