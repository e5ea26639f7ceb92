package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.testkit.checkout.SharedData;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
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

    /** Turkish has a decimal comma, and a small I that is not i. */
    @Test
    void aFolderLeadsToAReportInAnyLocale() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            fromFolderToReport();
        } finally {
            Locale.setDefault(before);
        }
    }

    private void fromFolderToReport() throws IOException {
        Path job = graceDay();
        JsonNode check = Cma.run("check", job, "--json").json();
        JsonNode ranging = check.get("inputs").get(check.get("inputs").size() - 1);
        assertThat(ranging.get("key").asText()).isEqualTo("observations.kbr");
        assertThat(ranging.get("coverage").doubleValue()).isCloseTo(17_145 / 17_280.0, within(1e-3));
        assertThat(ranging.get("gaps")).isNotEmpty();
        assertThat(check.get("warnings").toString()).contains("reduced-dynamic");
        assertThat(check.at("/memory/least").longValue()).isPositive();

        Path out = folder.resolve("out");
        Cma.job(
                        "run",
                        job,
                        out,
                        "span.days=0.125",
                        "estimate.degree=2",
                        "earth.type=IERS",
                        "forces.third-bodies.bodies=JUPITER")
                .json();
        assertThat(out.resolve("field.gfc")).content().doesNotContainPattern("\\d,\\d{6}");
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
    void checkNamesProblemsOfKeysAndDataInOneRun() throws IOException {
        Path job = graceDay();
        Files.writeString(
                job, Files.readString(job).replace("bodies =", "bodys =").replace("days = 1", "days = 2"));
        Files.writeString(folder.resolve("ranges"), "Not found\n");

        Cma.Ended ended = Cma.run("check", job, "--set", "integrator.type=none");

        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.err())
                .contains("bodys: unknown key", "integrator.type", "ranges is in none", "50.0% of the span", "Memory");
    }

    @Test
    void aLeapSecondTableMustAgreeDuringTheSpan() throws IOException {
        Path job = graceDay();
        Path table = SharedData.file("data/earth-rotation/tai-utc.dat");
        Path old = Files.write(
                folder.resolve("old"),
                Files.readAllLines(table).stream()
                        .takeWhile(line -> !line.contains("2012"))
                        .toList());

        assertThat(Cma.run("check", job, "--set", "earth.leap-seconds=" + table).status())
                .isZero();
        assertThat(Cma.run("check", job, "--set", "earth.leap-seconds=" + old).err())
                .contains("earth.leap-seconds", "15 s", "16 s", "100.0% of the span");
    }

    @Test
    void initPairsCovariancesInAnArchiveAndTellsAtmosphericTidesFromThoseOfTheOcean() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("graz.zip")))) {
            for (String kind : List.of("Orbit", "OrbitCovariance")) {
                String name = "GRACEFO-1_kinematic" + kind + "_2020-01-01.txt";
                zip.putNextEntry(new ZipEntry(name));
                Files.copy(SharedData.file("data/grace-fo/2020-01-01-excerpts/" + name), zip);
            }
        }
        Files.write(
                folder.resolve("air"),
                Files.readAllLines(SharedData.file("data/tides/fes2004_Cnm-Snm.dat")).stream()
                        .filter(line -> !line.matches("\\s*\\d+\\.\\d{3} .*") || line.contains("273.555"))
                        .toList());

        Cma.Ended ended = Cma.run("init", folder);

        assertThat(ended.out()).containsPattern("air +used");
        assertThat(folder.resolve("job.toml"))
                .content()
                .contains(
                        "covariance = \"graz.zip/GRACEFO-1_kinematicOrbitCovariance_{date}.txt\"",
                        "\n[forces.atmospheric-tides]\nfile = \"air\"",
                        "# [forces.ocean-tides]")
                .doesNotContain("2 cm");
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
