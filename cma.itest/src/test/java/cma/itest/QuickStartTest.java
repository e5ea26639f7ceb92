package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuickStartTest {

    @TempDir
    Path out;

    @Test
    void recoversTheFieldWithinItsFormalErrorsAndFillsTheFolder() throws IOException {
        JsonNode summary = Cma.job("run", Cma.QUICK_START, out).json();

        assertThat(summary.at("/truth/largest-error-at-start").doubleValue()).isGreaterThan(1e-8);
        assertThat(summary.at("/truth/largest-error").doubleValue()).isBetween(1e-13, 1e-10);
        assertThat(summary.at("/field/variance-factor").doubleValue()).isCloseTo(1, within(0.03));
        assertThat(summary.at("/observations/kbr/rms").doubleValue()).isCloseTo(2e-7, withinPercentage(3));
        assertThat(summary.at("/observations/gps-a/rms").doubleValue())
                .isCloseTo(0.02 * Math.sqrt(3), withinPercentage(3));
        assertThat(summary.at("/provenance/bundles").toString()).contains("cma.estimation");
        assertThat(new ObjectMapper().readTree(out.resolve("summary.json").toFile()))
                .isEqualTo(summary);
        assertThat(Files.readAllLines(out.resolve("residuals/kbr.csv")))
                .hasSize(1 + 2 * 17_280)
                .startsWith("epoch,range-rate (m/s),rejected");
        assertThat(out.resolve("report.html")).content().contains("echarts");
        assertThat(Cma.run("inspect", out.resolve("orbits/SIM-B_2024-01-02.sp3"), "--json")
                        .json()
                        .get("records")
                        .intValue())
                .isEqualTo(8640);
        assertThat(Cma.run("inspect", out.resolve("field.gfc"), "--json")
                        .json()
                        .get("degree")
                        .intValue())
                .isEqualTo(30);
    }

    @Test
    void closesWithoutNoise() {
        assertThat(Cma.job("run", Cma.QUICK_START, out, "simulate.noise=0")
                        .json()
                        .at("/truth/largest-error")
                        .doubleValue())
                .isPositive()
                .isLessThan(1e-12);
    }

    @Test
    void neitherThreadsNorTheAlgebraChangeTheField() {
        Cma.job(
                        "simulate",
                        Cma.QUICK_START,
                        out,
                        "span.days=0.5",
                        "span.arc=3 h",
                        "estimate.degree=5",
                        "estimate.iterations=1")
                .json();
        Path job = out.resolve("job.toml");
        Cma.run("run", job, "--out", out.resolve("one"), "--threads", 1, "--json")
                .json();
        Cma.run("run", job, "--out", out.resolve("three"), "--threads", 3, "--json")
                .json();
        Cma.job("run", job, out.resolve("ejml"), "linear-algebra.type=ejml").json();

        assertThat(Cma.difference(out.resolve("one/field.gfc"), out.resolve("three/field.gfc"), 2, 5))
                .isLessThan(1e-15);
        assertThat(Cma.difference(out.resolve("one/field.gfc"), out.resolve("ejml/field.gfc"), 2, 5))
                .isLessThan(1e-13);
    }

    @Test
    void withoutTheNativeLibraryEjmlServesWithAWarningUnlessTheSiteNamesOne(@TempDir Path folder)
            throws IOException, InterruptedException {
        assertThat(withoutNatives(folder.resolve("ejml"), ""))
                .containsPattern("warning: .*'ejml' is taken.*OpenBLAS")
                .contains("glibc", "'blas'", "Truth");
        assertThat(withoutNatives(folder.resolve("site"), "blas = '" + NativeLibrary.unpacked() + "'"))
                .contains("Truth")
                .doesNotContain("ejml");
        assertThat(folder.resolve("site/summary.json")).content().contains("system-blas");
        assertThat(Cma.difference(folder.resolve("site/field.gfc"), folder.resolve("ejml/field.gfc"), 2, 3))
                .isLessThan(1e-13);
    }

    private static String withoutNatives(Path out, String site) throws IOException, InterruptedException {
        String classPath;
        try (Stream<Path> jars = Files.list(Cma.HOME.resolve("lib"))) {
            classPath = Stream.concat(
                            jars.filter(jar -> !jar.getFileName().toString().matches(".*(linux|macosx|windows).*")),
                            Stream.of(Cma.HOME.resolve("bundles/cma.runtime.jar")))
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
        }
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        Script.QUICK_JAVA,
                        "-Dcma.home=" + Cma.HOME,
                        "-cp",
                        classPath,
                        "cma.runtime.launch.Main",
                        "run",
                        Cma.QUICK_START,
                        "--out",
                        out.toString(),
                        "--set",
                        "span.days=0.25",
                        "--set",
                        "estimate.degree=3")
                .redirectErrorStream(true);
        builder.environment()
                .put(
                        "CMA_SITE",
                        Files.writeString(out.resolveSibling("site.toml"), site).toString());
        // As a cluster's module would, for the Fortran runtime beside it.
        builder.environment()
                .put(
                        "LD_LIBRARY_PATH",
                        site.isEmpty()
                                ? ""
                                : NativeLibrary.unpacked().getParent().toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
