package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.testkit.SharedData;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a folder of real downloads to a report. */
class StartingTest {
    private static final String DAY = "grace/2014-01-15/";

    @TempDir
    Path folder;

    /** Under names that tell nothing. */
    private void add(String... files) throws IOException {
        for (String file : files) {
            Files.copy(SharedData.file("data/" + file), folder.resolve("file" + Integer.toHexString(file.hashCode())));
        }
    }

    private Path graceDay() throws IOException {
        add(
                DAY + "GNV1B_2014-01-15_A_02.dat",
                DAY + "GNV1B_2014-01-15_B_02.dat",
                "earth-rotation/eopc04.14",
                "ephemerides/de2000.405",
                "gravity/JGM3.gfc",
                "gravity/GAC-2_2019001-2019031_GRFO_JPLEM_BC01_0603.gz");
        Files.copy(SharedData.file("data/" + DAY + "KBR1B_2014-01-15_X_02.dat"), folder.resolve("ranges"));
        return Path.of(Cma.run("init", folder, "--json").json().get("job").asText());
    }

    @Test
    void aFolderLeadsToAReport() throws IOException {
        Path job = graceDay();
        JsonNode check = Cma.run("check", job, "--json").json();
        JsonNode ranging = check.get("inputs").get(check.get("inputs").size() - 1);
        assertThat(ranging.get("key").asText()).isEqualTo("observations.kbr");
        assertThat(ranging.get("coverage").doubleValue()).isCloseTo(17_145 / 17_280.0, within(1e-3));
        assertThat(ranging.get("gaps")).isNotEmpty();
        assertThat(check.get("warnings").toString()).contains("reduced-dynamic");
        assertThat(check.at("/memory/least").longValue()).isPositive();

        Path out = folder.resolve("out");
        Cma.job("run", job, out, "span.days=0.125", "estimate.degree=2").json();
        assertThat(out.resolve("report.html")).isNotEmptyFile();
    }

    @Test
    void checkNamesAllProblemsOfTheData() throws IOException {
        Path job = graceDay();
        Files.writeString(job, Files.readString(job).replaceAll("(?m)^sigma = \"2 cm\".*", "covariance = \"empty\""));
        Files.writeString(folder.resolve("empty"), "");
        Files.writeString(folder.resolve("ranges"), "Not found\n");
        Cma.Ended ended = Cma.run("check", job);
        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.err()).contains("2 problems", "empty is empty", "ranges is in none", "Memory");
    }

    @Test
    void initNamesWhatIsMissingAndKeepsAnEarlierJob() throws IOException {
        add("grace/2003-09-14-samples/GNV1B_2003-09-14_A_00.dat", "earth-rotation/eopc04.14");
        Files.writeString(folder.resolve("job.toml"), "mine");
        Cma.Ended ended = Cma.run("init", folder);
        assertThat(ended.out()).contains("covers only 2014", "IERS", "ICGEM", "JPL", "job-2.toml", "cannot run yet");
        assertThat(folder.resolve("job.toml")).hasContent("mine");
        assertThat(Cma.run("check", folder.resolve("job-2.toml")).err())
                .contains("earth.orientation", "forces.gravity-field.file");
    }

    @Test
    void withoutPositionsNoJobIsWritten() {
        Cma.Ended ended = Cma.run("init", folder);
        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.err()).contains("no positions", "TU Graz");
        assertThat(folder).isEmptyDirectory();
    }
}
