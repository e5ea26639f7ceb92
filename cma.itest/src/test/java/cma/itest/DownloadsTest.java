package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;

import cma.testkit.checkout.SharedData;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code init} makes of folders as people download them. */
class DownloadsTest {
    private static final String DAY = "data/grace/2014-01-15/";

    @TempDir
    Path folder;

    private void link(String... files) throws IOException {
        for (String file : files) {
            Path target = SharedData.file(file);
            Files.createSymbolicLink(folder.resolve(target.getFileName()), target);
        }
    }

    /** Real files of the day under the names of their members. */
    private Path archive(String name, String... members) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(0);
            for (String member : members) {
                zip.putNextEntry(new ZipEntry(member));
                Files.copy(SharedData.file(DAY + member.replace("_03.", "_02.").replace("GNI", "GNV")), zip);
            }
        }
        return file;
    }

    private String job() throws IOException {
        return Files.readString(folder.resolve("job.toml"));
    }

    private static void cut(Path file, long length) throws IOException {
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) length));
    }

    @Test
    void releasesSideBySideGiveTheNewestOfEachProduct() throws IOException {
        archive(
                "RL02/grace_1B_2014-01-15_02.zip",
                "GNI1B_2014-01-15_A_02.dat",
                "GNV1B_2014-01-15_A_02.dat",
                "GNV1B_2014-01-15_B_02.dat",
                "KBR1B_2014-01-15_X_02.dat",
                "MAS1B_2014-01-15_A_02.dat");
        archive("RL03/grace_1B_2014-01_03.zip", "KBR1B_2014-01-15_X_03.dat", "SCA1B_2014-01-15_A_03.dat");

        Cma.Ended ended = Cma.run("init", folder);

        assertThat(ended.out())
                .containsPattern("(?m)^KBR1B release 03 .* used$")
                .containsPattern("(?m)^KBR1B release 02 .* not used: KBR1B release 03 is taken$")
                .containsPattern("(?m)^GNV1B release 02 +2 files of GRACE-A, GRACE-B +used$")
                .contains("GNV1B release 02 is taken before GNI1B release 02: it is Earth-fixed");
        assertThat(job())
                .contains(
                        "files = \"RL03/grace_1B_2014-01_03.zip/KBR1B_{date}_X_03.dat\"",
                        "files = \"RL02/grace_1B_{date}_02.zip/GNV1B_{date}_A_02.dat\"",
                        "it is the newer release",
                        "name = \"GRACE_2014-01-15\"")
                .doesNotContain("X_02", "GNI1B_");
    }

    @Test
    void whatIsCutIsNamedAndTheRestGoesOn() throws IOException {
        Path archive = archive(
                "day.zip", "GNV1B_2014-01-15_A_02.dat", "GNV1B_2014-01-15_B_02.dat", "SCA1B_2014-01-15_A_02.dat");
        cut(archive, Files.size(archive) - 100_000);
        String ranging = "KBR1B_2014-01-15_X_02.dat";
        cut(Files.write(folder.resolve(ranging), Files.readAllBytes(SharedData.file(DAY + ranging))), 800_000);

        JsonNode init = Cma.run("init", folder, "--json").json();

        assertThat(init.get("unread")).hasSize(2);
        assertThat(init.get("unread").toString()).contains(ranging, "day.zip", "SCA1B_2014-01-15_A_02.dat");
        assertThat(init.get("files").findValuesAsText("use")).containsExactly("used", "used");
        assertThat(init.get("missing").findValuesAsText("product")).contains("ranging", "orientation", "field");
        assertThat(job()).doesNotContain("KBR1B_");
    }

    @Test
    void oneSatelliteHasOneNameInAllProducts() throws IOException {
        link(DAY + "GNV1B_2014-01-15_A_02.dat", DAY + "GNV1B_2014-01-15_B_02.dat", DAY + "KBR1B_2014-01-15_X_02.dat");
        StringBuilder bern = new StringBuilder("LOCAL GEODETIC DATUM: IGb08  EPOCH: 2014-01-15\nRMS= 0.001\n");
        StringBuilder graz = new StringBuilder("groops instrument version=20200123\n-6 1\n400\n");
        for (int i = 0; i < 400; i++) {
            bern.append(" GRAA L09 1775 " + (3 * 86_400 + 216 * i) + ".000 6800000.0 1000.0 1000.0 K\n");
            graz.append(String.format(Locale.ROOT, "%.4f 6800000.0 1000.0 1000.0 0 0 0 0 0 0\n", 56_672 + i / 400.0));
        }
        Files.writeString(folder.resolve("GRAA14015.KIN"), bern);
        Files.writeString(folder.resolve("grace2-kinematicOrbit-2014-01-15.txt"), graz);

        Cma.run("init", folder, "--json").json();

        assertThat(job().lines().filter(line -> line.startsWith("[observations.")))
                .containsExactly("[observations.grace-a]", "[observations.grace-b]", "[observations.kbr]");
        assertThat(job()).contains("files = \"GRAA14015.KIN\"", "files = \"grace2-kinematicOrbit-{date}.txt\"");
        assertThat(Cma.run("inspect", folder.resolve("GRAA14015.KIN")).out()).contains("GRACE-A");
    }

    @Test
    void theRealArchivesOfGraceFoAreSummedUpInAFewLines() throws IOException {
        String archives = "data/grace-fo/2023-06-01-excerpts/gracefo_1B_2023-06-01_RL04.ascii.";
        link(archives + "noLRI.tgz", archives + "LRI.tgz");

        Cma.Ended ended = Cma.run("init", folder);

        assertThat(ended.out())
                .contains("KBR1B release 04 is taken before LRI1B release 04: the laser's scale")
                .doesNotContain("Not read");
        assertThat(ended.out().lines()).hasSizeLessThan(35);
        assertThat(job())
                .contains("[forces.accelerometer-grace-d]", "/SCA1B_{date}_C_04.txt")
                .doesNotContain("LRI1B_");
    }

    @Test
    void theBestFieldIsTheAprioriOneAndAPoorOneIsNamed() throws IOException {
        link(DAY + "GNV1B_2014-01-15_A_02.dat", "data/gravity/EGM96.gfc");
        assertThat(Cma.run("init", folder).out()).contains("a priori field from the time of GRACE");
        Files.delete(folder.resolve("job.toml"));

        link("data/gravity/GGM05S.gfc", "data/gravity/GAC-2_2019001-2019031_GRFO_JPLEM_BC01_0603.gz");

        assertThat(Cma.run("init", folder).out()).doesNotContain("from the time of GRACE");
        assertThat(job()).contains("file = \"GGM05S.gfc\"");
    }

    @Test
    void theTidesOfSeveralPublishersAreToldApart() throws IOException {
        link(
                DAY + "GNV1B_2014-01-15_A_02.dat",
                "data/tides/fes2004_Cnm-Snm.dat",
                "faults/13-atmospheric-tides/AOD1B_ATM_S2_06.asc");
        Files.writeString(
                folder.resolve("AOD1B_ATM_S1_06.asc"),
                Files.readString(folder.resolve("AOD1B_ATM_S2_06.asc")).replace("S2", "S1"));
        Cma.run("init", folder, "--json").json();
        assertThat(job())
                .contains(
                        "\nmend = true", "\nadmittance = true", "\"AOD1B_ATM_S1_06.asc\",\n    \"AOD1B_ATM_S2_06.asc");
        Files.delete(folder.resolve("job.toml"));

        Path atlas = Files.createDirectory(folder.resolve("atlas"));
        String wave = "NEW_OCN_255.555_m2_";
        Files.writeString(atlas.resolve("NEW_OCN_001fileList.txt"), wave + "cos.gfc " + wave + "sin.gfc\n");
        Files.writeString(atlas.resolve("NEW_OCN_002doodson.txt"), "2 0 0 0 0 0\n2 0 0 0 -1 0\n1 1 0 0 0 0\n");
        Files.writeString(atlas.resolve("NEW_OCN_003admittance.txt"), "1.00000e+00 -3.70000e-02 0.00000e+00\n");
        for (String part : List.of("cos", "sin")) {
            Files.writeString(atlas.resolve(wave + part + ".gfc"), """
                    begin_of_head
                    product_type gravity_field
                    modelname NEW
                    earth_gravity_constant 3.986004415e14
                    radius 6378136.3
                    max_degree 2
                    errors no
                    end_of_head
                    gfc 2 0 1e-10 0
                    gfc 2 1 1e-10 1e-10
                    gfc 2 2 5e-10 4e-10
                    """);
        }
        link("data/earth-rotation/eopc04.14", "data/ephemerides/de2000.405", "data/gravity/JGM3.gfc");

        assertThat(Cma.run("init", folder).out()).contains("NEW_OCN is taken before fes2004_Cnm-Snm.dat");
        assertThat(job()).contains("003admittance.txt", "m2_sin.gfc").doesNotContain("\nadmittance", "\nmend");
        Cma.run("check", folder.resolve("job.toml"), "--json").json();
    }

    @Test
    void gpsObservationsGetTheirRecipeUnlessAnotherIsNamed() throws IOException {
        for (String file : List.of("GRCB2080.10D.gz", "COD15942.EPH", "igs05_1604.atx.gz")) {
            link("data/grace/2010-07-27-gps/" + file);
        }
        link(DAY + "GNV1B_2014-01-15_A_02.dat");

        JsonNode init = Cma.run("init", folder, "--json").json();

        assertThat(init.get("recipe").asText()).isEqualTo("gps-orbits");
        assertThat(job()).contains("satellite = \"GRACE-B\"", "z = \"-0.4517 m\"");
        Path out = folder.resolve("cma-out");
        Cma.job("run", folder.resolve("job.toml"), out, "span.start=2010-07-27T06:00:00", "span.days=0.02")
                .json();
        assertThat(out.resolve("orbits")).isNotEmptyDirectory();
        assertThat(Cma.run("init", folder, "--recipe", "monthly-field").out()).contains("for 2014-01-15");
        assertThat(Cma.run("init", folder, "--recipe", "monthly").err()).contains("monthly-field");
    }
}
