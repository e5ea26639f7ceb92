package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be known before the work is said before it, and once. */
class EarlyRefusalTest {
    @TempDir
    Path folder;

    private Path job;

    @BeforeEach
    void writeJob() throws IOException {
        Path simulation = Files.writeString(folder.resolve("simulation.toml"), """
                span = { start = 2024-01-02, days = 0.01 }
                earth = { type = "ideal" }
                forces.gravity-field = { type = "kaula-field", degree = 4 }
                simulate.satellites.S = { altitude = "450 km", inclination = "89 deg" }
                observations.gps = { type = "positions", satellite = "S", sigma = "2 cm" }
                """);
        Cma.job("simulate", simulation, folder.resolve("data")).json();
        job = folder.resolve("data/job.toml");
    }

    @Test
    void longNamesGiveShortFileNamesThatDiffer() {
        String name = "Спутник дистанционного зондирования Земли номер ";
        Path out = folder.resolve("out");
        for (String number : new String[] {"один", "два"}) {
            Cma.job("run", job, out, "observations.gps.satellite=" + name + number)
                    .json();
        }
        assertThat(out.resolve("orbits").toFile().list()).hasSize(2).allMatch(file -> file.endsWith("_2024-01-02.sp3"));
    }

    @Test
    void tooManyArcsAreRefusedByTheirNumber() {
        Cma.Ended ended = Cma.job("check", job, folder.resolve("out"), "span.days=36600", "span.arc=60 s");
        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.err()).contains("span.arc", "52,704,000 arcs", "500,000");
    }

    @Test
    void aStretchOfEmptyArcsGetsOneWarning() {
        JsonNode warnings = Cma.job("check", job, folder.resolve("out"), "span.days=100")
                .json()
                .get("warnings");
        assertThat(warnings)
                .filteredOn(warning -> warning.asText().contains("skipped"))
                .singleElement()
                .asString()
                .contains("Arc 2024-01-03 is skipped", "up to arc 2024-04-10, for 99 arcs");
    }

    @Test
    void checkFindsAFormatThatCannotHoldTheOrbits() {
        for (String format : new String[] {"sp4", "icgem"}) {
            Cma.Ended ended = Cma.job("check", job, folder.resolve("out"), "output.orbit-format=" + format);
            assertThat(ended.status()).isEqualTo(2);
            assertThat(ended.err()).contains("output.orbit-format", format, "sp3");
        }
    }

    @Test
    void aFitFarAboveItsSigmasIsNotBlamedOnThem() {
        JsonNode summary = Cma.job("run", job, folder.resolve("out"), "observations.gps.sigma=1 um")
                .json();
        assertThat(summary.get("warnings").toString()).contains("as large as the sigmas");
        JsonNode verdict = summary.get("verdict");
        assertThat(verdict.get("status").asText()).isEqualTo("bad");
        assertThat(verdict.toString()).contains("columns, units").doesNotContain("multiply");
    }
}
