package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForcesCommandTest {
    @Test
    void relativityOnACircularOrbitHasItsClosedForm(@TempDir Path out) throws IOException {
        var forces = Cma.run(
                        "forces",
                        Cma.QUICK_START,
                        "--out",
                        out,
                        "--json",
                        "--sampling",
                        "60 s",
                        "--set",
                        "span.days=0.125")
                .json()
                .at("/satellites/SIM-A/forces");
        double gm = 3.986004415e14;
        double radius = 6.858e6;
        double schwarzschild = 3 * gm * gm / (Math.pow(299_792_458, 2) * Math.pow(radius, 3));
        assertThat(forces.at("/relativity/rms").doubleValue()).isCloseTo(schwarzschild, withinPercentage(3));
        double flatteningAtPole = 3 * 1.0826e-3 * gm * Math.pow(6.378e6, 2) / Math.pow(radius, 4);
        assertThat(forces.at("/gravity-field/largest").doubleValue()).isCloseTo(flatteningAtPole, withinPercentage(3));

        List<String> lines = Files.readAllLines(out.resolve("forces/SIM-A.csv"));
        assertThat(lines).hasSize(181);
        int radial = List.of(lines.get(0).split(",", -1)).indexOf("relativity.radial");
        assertThat(Double.parseDouble(lines.get(50).split(",", -1)[radial]))
                .isCloseTo(schwarzschild, withinPercentage(3));
    }

    @Test
    void aSamplingBetweenThePointsOfTheOrbitIsRefused(@TempDir Path out) {
        Cma.Ended ended = Cma.run("forces", Cma.QUICK_START, "--out", out, "--sampling", "7 s");
        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.err()).contains("output.orbit-sampling=7.0 s");
    }
}
