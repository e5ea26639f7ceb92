package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;

import cma.testkit.checkout.SharedData;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The simulator's light time shares no code with the observable's, and the fit starts from the ranges alone. */
class SimulatedLaserTest {
    @Test
    void exactRangesWithBiasesAndAReflectorCloseTheLoop(@TempDir Path out) {
        Cma.Ended ended = Cma.job(
                "run",
                SharedData.checkout().resolve("examples/laser.toml"),
                out,
                "span.days=1",
                "simulate.noise=0",
                "simulate.laser.reflector.x=0.6 m",
                "simulate.laser.reflector.y=-0.3 m",
                "simulate.laser.reflector.z=0.2 m");
        assertThat(ended.err()).doesNotContain("warning");
        assertThat(Cma.difference(out.resolve("field.gfc"), out.resolve("simulation/truth/field.gfc"), 2, 2))
                .isLessThan(1e-12);
    }
}
