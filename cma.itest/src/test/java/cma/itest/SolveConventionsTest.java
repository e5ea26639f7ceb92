package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.estimation.FieldNormals;
import cma.api.estimation.StokesOrder;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.LowDegrees;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.service.NoOptions;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.formats.gravity.Icgem;
import cma.formats.gravity.Tn14;
import cma.formats.normals.Sinex;
import cma.testkit.TestFile;
import cma.testkit.checkout.SharedData;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Equations of different degrees, a priori fields and conventions stack, and give a table of C20 and C30. */
class SolveConventionsTest {
    private static final Span MONTH = new Span(Epoch.of(LocalDate.of(2026, 1, 1)), Epoch.of(LocalDate.of(2026, 2, 1)));
    private static final double C20 = -4.8416950e-4;
    private static final double C30 = 9.572e-7;
    private static final double C40 = 5.4e-7;

    /** IERS Conventions (2010), eq. 6.14. */
    private static final double PERMANENT = -4.20068e-9;

    @TempDir
    Path out;

    private JsonNode solve(String folder, Object... arguments) {
        return Cma.run(Stream.concat(Stream.of("solve", "--out", out.resolve(folder), "--json"), Stream.of(arguments))
                        .toArray())
                .json();
    }

    private List<LowDegrees.Month> rows(String folder) {
        return TestFile.of(out.resolve(folder).resolve("zonals.txt"), new Tn14())
                .read(LowDegrees.class)
                .months();
    }

    private List<LowDegrees.Coefficient> zonals(String folder) {
        return rows(folder).get(0).coefficients();
    }

    /** Each coefficient is observed once, and C20 with an error. The a priori field is off in all of them. */
    private Path sinex(String name, int degree, Scale scale, TideSystem system, double sigma, double error, double off)
            throws IOException {
        Stokes seen = new Stokes(4);
        seen.set(0, 0, 1, 0);
        seen.set(2, 0, C20 + error - (system == TideSystem.TIDE_FREE ? PERMANENT : 0), 0);
        seen.set(3, 0, C30, 0);
        seen.set(4, 0, C40, 0);
        int count = StokesOrder.count(degree);
        double[] start = StokesOrder.pack(Scale.STANDARD.convert(seen, scale), degree);
        double[][] columns =
                IntStream.rangeClosed(0, count).mapToObj(j -> new double[j + 1]).toArray(double[][]::new);
        for (int j = 0; j < count; j++) {
            start[j] -= off;
            columns[j][j] = 1 / (sigma * sigma);
            columns[count][j] = off / (sigma * sigma);
        }
        columns[count][count] = count * Math.pow(off / sigma, 2) + 1000;
        GravityField apriori =
                new GravityField(name, scale, system, StokesOrder.unpack(start, degree), Optional.empty());
        try (OutputStream file = Files.newOutputStream(out.resolve(name))) {
            new Sinex().write(new FieldNormals(apriori, degree, columns, 1000 + count, MONTH), new NoOptions(), file);
        }
        return out.resolve(name);
    }

    @Test
    void aLowDegreeInOtherConventionsGivesTheWeightedMeanInEitherOrder() throws IOException {
        Path laser = sinex("laser.snx", 2, new Scale(3.986004418e14, 6_378_137), TideSystem.TIDE_FREE, 1e-11, 0, 1e-8);
        Path grace = sinex("grace.snx", 4, Scale.STANDARD, TideSystem.ZERO_TIDE, 2e-11, 5e-11, 1e-10);

        for (List<Path> sources : List.of(List.of(laser, grace), List.of(grace, laser))) {
            double factor = solve("both", sources.toArray())
                    .at("/field/variance-factor")
                    .doubleValue();

            assertThat(factor).isCloseTo(1, within(1e-3));
            assertThat(zonals("both").get(0).c()).isCloseTo(C20 + 1e-11, within(1e-14));
            assertThat(zonals("both").get(0).sigmaC()).isCloseTo(2e-11 / Math.sqrt(5), within(1e-14));
            assertThat(zonals("both").get(1).c()).isCloseTo(C30, within(1e-16));
            assertThat(zonals("both").get(1).sigmaC()).isCloseTo(2e-11, within(1e-14));
        }
    }

    @Test
    void degreeTwoGivesNoC30AndReplacesC20Alone() throws IOException {
        solve("laser", sinex("laser.snx", 2, Scale.STANDARD, TideSystem.TIDE_FREE, 1e-11, 0, 1e-9));
        solve("grace", sinex("grace.snx", 4, Scale.STANDARD, TideSystem.ZERO_TIDE, 2e-11, 5e-10, 0));
        Path replaced = out.resolve("replaced.gfc");
        Cma.run(
                        "convert",
                        out.resolve("grace/field.gfc"),
                        replaced,
                        "--zonals",
                        out.resolve("laser/zonals.txt"),
                        "--json")
                .json();

        assertThat(rows("laser").get(0).span()).isEqualTo(MONTH);
        assertThat(zonals("laser")).hasSize(1);
        Stokes field = TestFile.of(replaced, new Icgem())
                .read(GravityModel.class)
                .constant()
                .coefficients();
        assertThat(field.c(2, 0)).isCloseTo(C20, within(1e-14));
        assertThat(field.c(3, 0)).isCloseTo(C30, within(1e-16));
    }

    @Test
    void aC20ThatIsNotTheEarthsLeavesNoTable() throws IOException {
        solve("field", sinex("good.snx", 2, Scale.STANDARD, TideSystem.ZERO_TIDE, 1e-11, 0, 0));
        assertThat(out.resolve("field/zonals.txt")).exists();
        solve("field", sinex("far.snx", 2, Scale.STANDARD, TideSystem.ZERO_TIDE, 1e-11, 1e-8, 0));
        assertThat(out.resolve("field/zonals.txt")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void arcsFromBothTideSystemsGiveTheJointRun(boolean solidTides) throws IOException {
        Path data = out.resolve("data");
        Cma.job(
                        "simulate",
                        Cma.QUICK_START,
                        data,
                        Stream.concat(
                                        Stream.of(
                                                "span.days=0.125",
                                                "span.arc=90 min",
                                                "estimate.degree=4",
                                                "estimate.iterations=1",
                                                "simulate.start-error=1e-11",
                                                "forces.gravity-field.degree=4"),
                                        solidTides
                                                ? Stream.of(
                                                        "forces.solid-tides={}",
                                                        "earth.ephemeris="
                                                                + SharedData.file(
                                                                        "data/ephemerides/de440s_2000_2030_excerpt.bsp"))
                                                : Stream.<String>empty())
                                .toArray(String[]::new))
                .json();
        Path job = data.resolve("job.toml");
        String start = Files.readString(data.resolve("start.gfc"));
        String zeroTide = "forces.gravity-field.file="
                + Files.writeString(
                        out.resolve("zero.gfc"),
                        start.replace("tide_free", "zero_tide")
                                .replaceFirst("gfc +2 +0 .*", "gfc 2 0 -4.8416950E-4 0"));
        Cma.job("run", job, out.resolve("run")).json();
        Cma.job("normals", job, out.resolve("free")).json();
        Cma.job("normals", job, out.resolve("zero"), zeroTide).json();
        Path early = out.resolve("free/normals/2024-01-01.neq");
        Path late = out.resolve("zero/normals/2024-01-01T013000.neq");
        solve("early", early, "--sinex");

        for (List<Path> sources :
                List.of(List.of(early, late), List.of(late, early), List.of(late, out.resolve("early/normals.snx")))) {
            solve("both", sources.toArray());
            assertThat(zonals("both").get(0).c()).isCloseTo(zonals("run").get(0).c(), within(2e-13));
        }
        if (solidTides) {
            return;
        }
        Path wrong =
                Files.writeString(out.resolve("wrong.gfc"), start.replaceFirst("gfc +4 +0 .*", "gfc 4 0 5.5E-7 0"));
        Cma.job("normals", job, out.resolve("low"), "forces.gravity-field.file=" + wrong, "estimate.degree=2")
                .json();
        assertThat(solve("held", early, out.resolve("low/normals/2024-01-01T013000.neq"))
                        .get("warnings")
                        .toString())
                .contains("end at degree 2", "zonal of degree", "estimate.degree=10");
    }
}
