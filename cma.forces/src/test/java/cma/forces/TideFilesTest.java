package cma.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cma.api.data.FileFormat;
import cma.api.data.InputFile;
import cma.api.earth.Earth;
import cma.api.force.Force;
import cma.api.gravity.Dealiasing;
import cma.api.gravity.Doodson;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideModel;
import cma.api.job.Job;
import cma.api.service.NoOptions;
import cma.api.service.OptionException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.forces.tides.Aod1b;
import cma.forces.tides.AtmosphericTides;
import cma.forces.tides.OceanTides;
import cma.formats.gravity.Icgem;
import cma.formats.tides.Aod1bTides;
import cma.formats.tides.IersTides;
import cma.formats.tides.TideAtlasFormat;
import cma.numerics.dynamics.Geopotential;
import cma.testkit.TestAlgebra;
import cma.testkit.TestEarth;
import cma.testkit.TestFile;
import cma.testkit.TestJob;
import cma.testkit.TestStepper;
import cma.testkit.checkout.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tide models in several files, and the faults of FES2004's. */
class TideFilesTest {
    private static final Epoch DAY = Epoch.ofMjd(54650, 0);
    private static final int DEGREE = 4;

    @TempDir
    Path folder;

    static OceanTides.Options ocean(InputFile file, Optional<Integer> degree, boolean admittance) {
        return new OceanTides.Options(Optional.of(file), Optional.empty(), degree, admittance, false);
    }

    private static Earth earth() {
        return RealEarth.on(DAY, "eopc04_14_IAU2000.62-now.txt");
    }

    private static TideModel fes2004() {
        return TestFile.of(SharedData.file("data/tides/fes2004_Cnm-Snm.dat"), new IersTides())
                .read(TideModel.class);
    }

    private static Force ocean(List<InputFile> files, boolean mend, Earth earth) {
        return new OceanTides()
                .create(
                        new OceanTides.Options(
                                Optional.empty(),
                                Optional.of(TestFile.all(files.toArray(InputFile[]::new))),
                                Optional.of(DEGREE),
                                false,
                                mend),
                        earth);
    }

    private static Force air(Earth earth, InputFile... files) {
        return new AtmosphericTides()
                .create(
                        new AtmosphericTides.Options(
                                Optional.empty(), Optional.of(TestFile.all(files)), Optional.empty()),
                        earth);
    }

    private static Stokes at(Force force, Epoch epoch) {
        Stokes stokes = new Stokes(DEGREE);
        ((Force.Potential) force).during(new Span(epoch, epoch)).addTo(epoch, stokes);
        return stokes;
    }

    private static void assertSame(Force actual, Force expected) {
        for (Epoch epoch : List.of(DAY, DAY.plus(30_000))) {
            assertThat(at(actual, epoch).packedC())
                    .containsExactly(at(expected, epoch).packedC(), within(1e-22));
            assertThat(at(actual, epoch).packedS())
                    .containsExactly(at(expected, epoch).packedS(), within(1e-22));
        }
    }

    private static TideModel.Wave scaled(TideModel.Wave wave, Doodson line, double factor) {
        return new TideModel.Wave(
                line,
                wave.name(),
                wave.cosine().scaled(n -> factor),
                wave.sine().scaled(n -> factor));
    }

    private InputFile write(String name, String text, FileFormat<NoOptions> format) throws IOException {
        TestFile file = TestFile.of(Files.writeString(folder.resolve(name), text), format);
        assertThat(format.recognizes(file)).as(name).isTrue();
        return file;
    }

    /** With twice the usual GM, so the values are halved. */
    private InputFile gfc(String name, Stokes stokes) throws IOException {
        StringBuilder text = new StringBuilder("""
                product_type gravity_field
                radius 6378136.3
                earth_gravity_constant 7.97200883e14
                max_degree 4
                errors no
                end_of_head
                """);
        for (int n = 0; n <= DEGREE; n++) {
            for (int m = 0; m <= n; m++) {
                text.append("gfc " + n + " " + m + " " + stokes.c(n, m) / 2 + " " + stokes.s(n, m) / 2 + "\n");
            }
        }
        return write(name, text.toString(), new Icgem());
    }

    @Test
    void fes2004InTuGrazsFormGivesTheSameTideWithTheMinorWaveOfItsMatrix() throws IOException {
        TideModel model = fes2004();
        List<TideModel.Wave> waves = new ArrayList<>(model.waves());
        List<InputFile> files = new ArrayList<>();
        StringBuilder list = new StringBuilder();
        StringBuilder doodson = new StringBuilder("   2   0   0   0  -1   0\n");
        StringBuilder matrix = new StringBuilder();
        for (TideModel.Wave wave : model.waves()) {
            Doodson k = wave.multipliers();
            String stem = "FES2004_OCN_" + k + "_" + wave.name();
            files.add(gfc(stem + "_cos.gfc", wave.cosine().toDegree(DEGREE)));
            files.add(gfc(stem + "_sin.gfc", wave.sine().toDegree(DEGREE)));
            list.append(stem + "_cos.gfc " + stem + "_sin.gfc \n");
            doodson.append(k.tau() + " " + k.s() + " " + k.h() + " " + k.p() + " " + k.nPrime() + " " + k.ps() + "\n");
            matrix.append(wave.name().equals("M2") ? "-3.73e-02" : "0.0e+00")
                    .append(model.waves().stream()
                            .map(line -> line.equals(wave) ? " 1.0e+00" : " 0.0e+00")
                            .collect(Collectors.joining("", "", "\n")));
            if (wave.name().equals("M2")) {
                waves.add(scaled(wave, Doodson.of(255545), -0.0373));
            }
        }
        Earth earth = earth();
        files.add(write("list", list.toString(), new TideAtlasFormat()));
        assertSame(ocean(files, false, earth), ocean(List.of(TestFile.holding("main", model)), false, earth));

        files.add(write("doodson", doodson.toString(), new TideAtlasFormat()));
        assertThatThrownBy(() -> ocean(files, false, earth)).hasMessageContaining("admittance matrix of FES2004_OCN");
        files.add(write("matrix", matrix.toString(), new TideAtlasFormat()));
        assertSame(
                ocean(files, false, earth),
                ocean(List.of(TestFile.holding("all", new TideModel(waves))), false, earth));

        assertThatThrownBy(() -> ocean(files.subList(1, files.size()), false, earth))
                .isInstanceOf(OptionException.class)
                .hasMessageContainingAll("FES2004_OCN_055.565_Om1_cos.gfc", "FES2004_OCN_*");
        write("doodson", doodson + "2 0 0 0 1 0\n", new TideAtlasFormat());
        assertThatThrownBy(() -> ocean(files, false, earth)).hasMessageContainingAll("19 columns", "20 lines");
    }

    @Test
    void theMendTurnsOm1AndOm2AndLeavesASoundModelAlone() {
        TideModel model = fes2004();
        TideModel mended = model.mended();
        assertThat(model.faults()).singleElement().asString().contains("Om1 and Om2");
        assertThat(mended.faults()).isEmpty();
        assertThat(mended.mended()).isEqualTo(mended);
        assertThat(mended.waves().subList(2, 18)).isEqualTo(model.waves().subList(2, 18));
        // The Moon's declination varies most when its node is at the equinox, N′ = 0, which weakens the negative mean
        // potential in C20. So Om1 has the sign opposite to the permanent tide's. TiME22 has +5.3e-11.
        assertThat(mended.waves().get(0).cosine().c(2, 0)).isCloseTo(6.58128e-11, within(1e-20));
        assertThat(mended.waves().subList(1, 8)).allMatch(wave -> wave.cosine().c(2, 0) < 0);

        Earth earth = earth();
        TestFile asItIs = TestFile.holding("fes", model);
        TestFile toMend = TestFile.holding("fes", model);
        double node = earth.tideArguments(DAY).nPrime();
        assertThat(at(ocean(List.of(toMend), true, earth), DAY).c(2, 0)
                        - at(ocean(List.of(asItIs), false, earth), DAY).c(2, 0))
                .isCloseTo(2 * (6.58128e-11 * Math.cos(node) - 0.0633e-11 * Math.cos(2 * node)), within(1e-20));
        assertThat(asItIs.warnings()).singleElement().asString().contains("Om1", "mend = true");
        assertThat(toMend.warnings()).isEmpty();
    }

    /** That edition has the same digits under the unit 10^-12, with Om1 and Om2 right and Sa reversed. */
    @Test
    void bothEditionsAreMendedToOneModel() {
        TideModel model = fes2004();
        TideModel older = new TideModel(model.waves().stream()
                .map(wave -> scaled(wave, wave.multipliers(), wave.doodson() <= 56554 ? -0.1 : 0.1))
                .toList());
        assertThat(older.faults().toString()).contains("ten times too small", "sign of Sa is");
        Earth earth = earth();
        assertSame(
                ocean(List.of(TestFile.holding("older", older)), true, earth),
                ocean(List.of(TestFile.holding("newer", model)), true, earth));
    }

    private InputFile gfz(String wave) throws IOException {
        return write(wave, """
                PARTIAL TIDE                  : %s
                MAXIMUM DEGREE                : 2
                CONSTANT GM [M^3/S^2]         :  0.39860044150000E+15
                CONSTANT A [M]                :  0.63781363000000E+07
                NUMBER OF DATA SETS           :  2
                END OF HEADER
                DATA SET 01:      3 COEFFICIENTS OF TYPE cos
                2 0 0 0
                2 1 0 0
                2 2 1 0
                DATA SET 02:      3 COEFFICIENTS OF TYPE sin
                2 0 0 0
                2 1 0 0
                2 2 0 1
                """.replace("%s", wave), new Aod1bTides());
    }

    /** The arguments are written out in t, the time since Greenwich midnight as an angle. */
    @Test
    void gfzsWavesGoWithTheClassicalArguments() throws IOException {
        Earth earth = earth();
        Epoch epoch = DAY.plus(20_000);
        var a = earth.tideArguments(epoch);
        double t = 2 * Math.PI * (20_000 - 14) / Epoch.DAY;
        double pi = Math.PI;
        List<String> names = List.of("P1", "S1", "K1", "N2", "M2", "L2", "T2", "S2", "R2", "T3", "S3", "R3");
        double[] arguments = {
            t - a.h() - pi / 2,
            t + pi,
            t + a.h() + pi / 2,
            2 * t - 3 * a.s() + 2 * a.h() + a.p(),
            2 * t - 2 * a.s() + 2 * a.h(),
            2 * t - a.s() + 2 * a.h() - a.p() + pi,
            2 * t - a.h() + a.ps(),
            2 * t,
            2 * t + a.h() - a.ps() + pi,
            3 * t - a.h(),
            3 * t,
            3 * t + a.h()
        };
        InputFile[] files = new InputFile[12];
        for (int i = 0; i < 12; i++) {
            files[i] = gfz(names.get(i));
            Stokes one = at(air(earth, files[i]), epoch);
            assertThat(new double[] {one.c(2, 2), one.s(2, 2)})
                    .as(names.get(i))
                    .containsExactly(new double[] {Math.cos(arguments[i]), Math.sin(arguments[i])}, within(1e-3));
        }
        assertThat(at(air(earth, files), epoch).c(2, 2))
                .isCloseTo(
                        IntStream.range(0, 12)
                                .mapToDouble(i -> Math.cos(arguments[i]))
                                .sum(),
                        within(1e-2));
        InputFile again = gfz("s2");
        assertThatThrownBy(() -> air(earth, files[7], again)).hasMessageContaining("hold the wave S2");
    }

    @Test
    void s2BesideAnOldAod1bGetsAWarning() throws IOException {
        Span span = new Span(TestEarth.EPOCH, TestEarth.EPOCH.plus(600));
        List<Dealiasing.Snapshot> snapshots = List.of(
                new Dealiasing.Snapshot(span.start(), Dealiasing.Part.GLO, new Stokes(2)),
                new Dealiasing.Snapshot(span.end(), Dealiasing.Part.GLO, new Stokes(2)));
        for (int release : new int[] {5, 6}) {
            InputFile file = TestFile.holding("day", new Dealiasing(2, snapshots, OptionalInt.of(release)));
            var options = new Aod1b.Options(TestFile.all(file), Optional.of(2), Dealiasing.Part.GLO, Aod1b.Gaps.REFUSE);
            Job job = new TestJob(span, TestJob.field(2), new TestStepper(), new TestAlgebra())
                    .with("aod1b", new Aod1b().create(options, new TestEarth()))
                    .with("air", air(new TestEarth(), gfz("S2"), gfz("M2")));
            assertThat(new Geopotential(job, job.aprioriField(), span).gm()).isPositive();
            assertThat(job.log().warnings())
                    .hasSize(release == 5 ? 1 : 0)
                    .allMatch(warning -> warning.contains("S2 counts twice"));
        }
    }
}
