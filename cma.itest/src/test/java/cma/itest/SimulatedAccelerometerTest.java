package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.testkit.SharedData;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulatedAccelerometerTest {

    @TempDir
    Path out;

    /** Beutler et al. (2010a), figure 1: of the order of 1 µm. */
    @Test
    void noiseLeavesAboutAMicrometre() {
        JsonNode summary = Cma.job("run", SharedData.checkout().resolve("examples/papers/theory-figure-1.toml"), out)
                .json();
        // The integrated noise above the pulses' Nyquist frequency alone gives 0.24 µm in three directions.
        assertThat(summary.at("/observations/positions/rms").doubleValue()).isBetween(0.2e-6, 2e-6);
    }

    @Test
    void calibratedMeasurementsFitTheRangesToTheirFilteredNoise() {
        JsonNode summary = Cma.job(
                        "run",
                        SharedData.checkout().resolve("cma.itest/src/test/resources/accelerometer.toml"),
                        out,
                        "observations.kbr.control=false")
                .json();
        assertThat(summary.at("/observations/kbr/rms").doubleValue()).isCloseTo(10e-6 / 7.25, within(0.1e-6));
    }
}
