package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;

import cma.testkit.checkout.SharedData;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RangingAntennasTest {
    private static final String MISSION = """
            span = { start = 2024-01-01, days = 0.125 }
            earth.type = "ideal"
            forces.gravity-field = { type = "kaula-field", degree = 4 }
            [simulate]
            positions.noise = "0 m"
            ranging.rate-noise = "0 m/s"
            star-camera.noise = "1e-4 rad"
            satellites.A = { altitude = "480 km", inclination = "89 deg" }
            satellites.B = { altitude = "480 km", inclination = "89 deg", behind = "220 km" }
            [observations]
            a = { type = "positions", satellite = "A", sigma = "1 cm" }
            b = { type = "positions", satellite = "B", sigma = "1 cm" }
            kbr = { type = "range-rate", satellites = ["A", "B"], control = true }
            """;

    @TempDir
    Path folder;

    private static String antenna(String satellite, Object attitude, Object x, Object y, Object z) {
        return "observations.kbr.antennas.%s={ attitude = '%s', centre = { x = '%s m', y = '%s m', z = '%s m' } }"
                .formatted(satellite, attitude, x, y, z);
    }

    private double rms(Path job, String out, String... overrides) {
        return Cma.job("run", job, folder.resolve(out), overrides)
                .json()
                .at("/observations/kbr/rms")
                .doubleValue();
    }

    @Test
    void attitudeNoiseReachesTheSimulatedRanges() throws IOException {
        Path mission = folder.resolve("mission");
        Cma.job("simulate", Files.writeString(folder.resolve("job.toml"), MISSION), mission)
                .json();
        // Of each antenna: its length times its misalignment times the noise in pitch.
        // The slope through seven samples at 5 s has 0.216 of that in each second.
        double expected = Math.sqrt(2) * 1.445 * 2e-3 * 1e-4 * 0.216;
        double fromFile = rms(mission.resolve("job.toml"), "file");
        assertThat(fromFile).isBetween(0.9 * expected, 1.1 * expected);

        JsonNode centres = new ObjectMapper()
                .readTree(mission.resolve("truth/instruments.json").toFile())
                .at("/ranging/A_B/antenna-centres");
        String[] antennas = List.of("A", "B").stream()
                .map(name -> antenna(
                        name,
                        mission.resolve("data/SCA1B_{date}_" + name + ".dat"),
                        centres.get(name).get(0),
                        centres.get(name).get(1),
                        centres.get(name).get(2)))
                .toArray(String[]::new);
        assertThat(rms(mission.resolve("job.toml"), "recomputed", antennas))
                .isBetween(0.99 * fromFile, 1.01 * fromFile);
    }

    /** With GROOPS's default centres. Without any correction, the RMS is 11 nm/s. */
    @Test
    void agreesWithGroops() {
        Path level1b = SharedData.file("data/independent-days/level1b");
        assertThat(rms(
                        Cma.sharedJob("independent-agreement"),
                        "groops",
                        "span.days=0.125",
                        antenna(
                                "GRACE-C",
                                level1b.resolve("SCA1B_{date}_C_04.txt.gz"),
                                1.4451173,
                                -0.0004233,
                                0.0022787),
                        antenna(
                                "GRACE-D",
                                level1b.resolve("SCA1B_{date}_D_04.txt.gz"),
                                1.4443870,
                                0.0005761,
                                0.0033041)))
                .isLessThan(3e-10);
    }
}
