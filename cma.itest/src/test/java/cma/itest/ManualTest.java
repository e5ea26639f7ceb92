package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.testkit.checkout.SharedData;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of the README and the tutorial, as they stand on those pages. */
class ManualTest {

    private static final Pattern WORD = Pattern.compile("(\"[^\"]*\"|\\S+)");

    @TempDir
    Path folder;

    @BeforeEach
    void linkTheExamples() throws IOException {
        link("examples", SharedData.checkout().resolve("examples"));
    }

    /** The launcher finds the product of this build, and a Maven that does nothing: a real one would build under the tests. */
    @Test
    void theReadmeRunsTheQuickStartAndTheBuildOfCi() throws IOException, InterruptedException {
        List<String> commands = Page.of("README.md").commands();
        Files.copy(SharedData.checkout().resolve("cma"), folder.resolve("cma"), StandardCopyOption.COPY_ATTRIBUTES);
        for (String source : List.of("pom.xml", "bnd.bnd", "cnf")) {
            link(source, SharedData.checkout().resolve(source));
        }
        link("cma.runtime/target/cma", Cma.HOME);
        Files.setPosixFilePermissions(
                Files.writeString(folder.resolve("mvn"), "#!/bin/sh\n"), PosixFilePermissions.fromString("rwx------"));

        String printed = Script.start(folder, "sh", "-c", "PATH=$PWD:$PATH; " + commands.get(0))
                .printed();

        assertThat(printed).contains("Building CMA", "Truth", "cma-out/quickstart/report.html");
        assertThat(summary("cma-out/quickstart").at("/truth/largest-error").doubleValue())
                .isBetween(1e-13, 1e-10);
        assertThat(commands).hasSize(2);
        assertThat(Files.readAllLines(SharedData.checkout().resolve(".ci/run")))
                .map(line -> line.replace(" -B --no-transfer-progress", ""))
                .endsWith(commands.get(1));
    }

    @Test
    void theTutorialFindsTheSimulatedSignal() throws IOException {
        String printed = followTheTutorialWithout("init");

        assertThat(printed)
                .contains("was estimated to degree 10, so the degrees end there")
                .containsPattern("(?m)^10 ")
                .doesNotContainPattern("(?m)^11 ");

        Path truth = folder.resolve("downloads/truth/field.gfc");
        double signal = Cma.difference(folder.resolve("downloads/start.gfc"), truth, 2, 10);
        double error = Cma.difference(folder.resolve("month/field.gfc"), truth, 2, 10);
        assertThat(error).isLessThan(signal / 10);
        assertThat(List.of("month", "less-ranging", "positions-only"))
                .map(out -> Cma.difference(folder.resolve(out + "/field.gfc"), truth, 2, 10))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(summary("month").at("/field/variance-factor").doubleValue()).isCloseTo(1, within(0.05));
    }

    @Test
    void theTutorialWorksOnRealDownloads() throws IOException {
        for (String file : List.of(
                "grace/2014-01-15/GNV1B_2014-01-15_A_02.dat",
                "grace/2014-01-15/GNV1B_2014-01-15_B_02.dat",
                "grace/2014-01-15/KBR1B_2014-01-15_X_02.dat",
                "earth-rotation/eopc04.14",
                "ephemerides/de440s_2000_2030_excerpt.bsp",
                "tides/fes2004_Cnm-Snm.dat")) {
            link("downloads/" + Path.of(file).getFileName(), SharedData.file("data/" + file));
        }
        link("downloads/start.gfc", SharedData.file("data/gravity/GGM05S.gfc"));

        followTheTutorialWithout("simulate");

        assertThat(summary("month").at("/observations/kbr/rms").doubleValue()).isBetween(1e-7, 1e-6);
        assertThat(summary("month").at("/observations/grace-a/rms").doubleValue())
                .isBetween(1e-3, 2e-2);
    }

    /** A reader either simulates, or downloads and runs {@code init}. The commands run in the tests' own Felix, to save time. */
    private String followTheTutorialWithout(String command) throws IOException {
        StringBuilder printed = new StringBuilder();
        for (String line : Page.of("docs/tutorial.md").commands()) {
            assertThat(line).as("needs no shell").matches("cma [\\w ./,=\"-]+");
            List<String> words = Page.found(WORD, line)
                    .skip(1)
                    .map(word -> word.replace("\"", ""))
                    .toList();
            if (!words.get(0).equals(command)) {
                Cma.Ended ended = Cma.runIn(folder, words);
                assertThat(ended.status()).as("%s%n%s", line, ended.err()).isZero();
                printed.append(ended.out());
                if (words.get(0).equals("init")) {
                    shorten(folder.resolve("downloads/job.toml"));
                }
            }
        }
        List<String> named = Page.found(
                        Pattern.compile("`(\\w+/\\w+\\.\\w+)`"),
                        Page.of("docs/tutorial.md").text())
                .toList();
        assertThat(named)
                .isNotEmpty()
                .allSatisfy(file -> assertThat(folder.resolve(file)).isNotEmptyFile());
        return printed.toString();
    }

    /** The whole day takes half a minute, and {@link RealDataTest} checks its field. */
    private static void shorten(Path job) throws IOException {
        String text = Files.readString(job);
        assertThat(text).contains("\ndays = 1\n", "\ndegree = 10\n");
        Files.writeString(
                job, text.replace("\ndays = 1\n", "\ndays = 0.25\n").replace("\ndegree = 10\n", "\ndegree = 4\n"));
    }

    private void link(String name, Path target) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.createSymbolicLink(folder.resolve(name), target);
    }

    private JsonNode summary(String out) throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve(out).resolve("summary.json").toFile());
    }
}
