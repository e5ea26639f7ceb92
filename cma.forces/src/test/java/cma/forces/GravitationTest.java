package cma.forces;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cma.api.data.FileFormat;
import cma.api.data.InputFile;
import cma.api.earth.Body;
import cma.api.earth.Earth;
import cma.api.force.Force;
import cma.api.gravity.Dealiasing;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideModel;
import cma.api.orbit.State;
import cma.api.service.InputException;
import cma.api.service.NoOptions;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.forces.celestial.Relativity;
import cma.forces.celestial.ThirdBodies;
import cma.forces.tides.Aod1b;
import cma.forces.tides.AtmosphericTides;
import cma.forces.tides.MeanPole;
import cma.forces.tides.OceanPoleTide;
import cma.forces.tides.OceanTides;
import cma.formats.tides.Aod1bFormat;
import cma.formats.tides.DesaiPoleTide;
import cma.formats.tides.IersTides;
import cma.formats.tides.LoveNumbers;
import cma.testkit.ForceModelContract;
import cma.testkit.TestEarth;
import cma.testkit.TestFile;
import cma.testkit.TestJob;
import cma.testkit.checkout.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tides, de-aliasing and celestial forces against closed forms, real files and the COST-G benchmark. */
class GravitationTest {
    private static final Epoch DAY = Epoch.ofMjd(54650, 0);
    private static final Epoch AOD_DAY = Epoch.of(LocalDate.of(2026, 1, 1));

    private static Earth realEarth() {
        return RealEarth.on(DAY, "eopc04_14_IAU2000.62-now.txt");
    }

    private static TestFile tides(String name, FileFormat<NoOptions> format) {
        return TestFile.of(SharedData.file("data/tides/" + name), format);
    }

    private static Stokes at(Force force, Span span, Epoch epoch) {
        Force.Potential potential = (Force.Potential) force;
        Stokes stokes = new Stokes(potential.degree());
        potential.during(span).addTo(epoch, stokes);
        return stokes;
    }

    private static OceanPoleTide.Options desai() {
        return new OceanPoleTide.Options(
                Optional.of(tides("desaiscopolecoef_degree10.txt", new DesaiPoleTide())),
                Optional.of(tides("loadLoveNumbers_Gegout97.txt", new LoveNumbers())),
                Optional.empty(),
                MeanPole.SECULAR);
    }

    private static Aod1b.Options aod(InputFile... files) {
        return new Aod1b.Options(TestFile.all(files), Optional.of(2), Dealiasing.Part.GLO, Aod1b.Gaps.REFUSE);
    }

    private static TestFile realAod() {
        return tides("AOD1B_2026-01-01_degree2_extract_07.asc", new Aod1bFormat());
    }

    @Test
    void interpolatedOceanTidesMatchTheSum() {
        Earth earth = realEarth();
        Force force = new OceanTides()
                .create(
                        TideFilesTest.ocean(tides("fes2004_Cnm-Snm.dat", new IersTides()), Optional.empty(), true),
                        earth);
        Force.Change day = ((Force.Potential) force).during(new Span(DAY, DAY.plus(Epoch.DAY)));
        double worst = 0;
        for (double t = 100; t < Epoch.DAY; t += 862) {
            State state = TestJob.lowOrbit(DAY.plus(t), t);
            worst = Math.max(
                    worst,
                    RealEarth.acceleration(force, earth, state)
                            .distance(RealEarth.acceleration(Force.ofPotential(100, day), earth, state)));
        }
        assertThat(worst).isPositive().isLessThan(1e-14);
    }

    /** An ocean that answers each wave in proportion to its amplitude must follow the potential of Sun and Moon. */
    @Test
    void admittanceCompletesAnEquilibriumTide() {
        Map<Integer, Double> main = Map.of(
                135655, -0.05020, 145555, -0.26221, 163555, -0.12203, 165555, 0.36878, 235755, 0.01601, 245655, 0.12099,
                255555, 0.63192, 273555, 0.29400, 275555, 0.07996);
        List<TideModel.Wave> waves = new ArrayList<>();
        main.forEach((doodson, height) -> {
            Stokes cosine = new Stokes(2);
            Stokes sine = new Stokes(2);
            boolean diurnal = doodson < 200_000;
            (diurnal ? sine : cosine).set(2, diurnal ? 1 : 2, height, 0);
            waves.add(new TideModel.Wave(doodson, "", cosine, sine));
        });
        for (int doodson : new int[] {57555, 65455, 75555, 85455, 93555}) {
            waves.add(new TideModel.Wave(doodson, "", new Stokes(2), new Stokes(2)));
        }
        Earth earth = realEarth();
        double[] misfit = new double[2];
        for (int k = 0; k < 2; k++) {
            Force force = new OceanTides()
                    .create(
                            TideFilesTest.ocean(
                                    TestFile.holding("equilibrium", new TideModel(waves)), Optional.empty(), k == 1),
                            earth);
            for (int hour = 0; hour < 24; hour++) {
                Epoch epoch = DAY.plus(3600.0 * hour);
                Stokes height = at(force, new Span(epoch, epoch), epoch);
                for (Body body : List.of(Body.SUN, Body.MOON)) {
                    Vector3D s = earth.rotation(epoch).toEarthFixed(earth.position(body, epoch));
                    // Eq. 6.6 with k = 1, in the normalisation of eq. 6.8.
                    double size = earth.gm(body)
                            / Scale.STANDARD.gm()
                            * Math.pow(Scale.STANDARD.radius(), 4)
                            / Math.pow(s.getNorm(), 5)
                            * Math.sqrt(8 * Math.PI * 15)
                            / 5;
                    height.add(2, 1, size * s.getX() * s.getZ(), 0);
                    height.add(2, 2, -size * (s.getX() * s.getX() - s.getY() * s.getY()) / 2, 0);
                }
                misfit[k] = Math.max(misfit[k], Math.hypot(height.c(2, 1), height.c(2, 2)));
            }
        }
        assertThat(misfit[1]).isLessThan(misfit[0] / 4);
    }

    @Test
    void oceanPoleTideMatchesItsClosedFormAndTheBenchmark() throws IOException {
        Earth earth = realEarth();
        Force full = new OceanPoleTide().create(desai(), earth);
        Force main = new OceanPoleTide()
                .create(
                        new OceanPoleTide.Options(
                                Optional.empty(), Optional.empty(), Optional.empty(), MeanPole.SECULAR),
                        earth);
        Span span = new Span(DAY, DAY);
        assertThat(at(full, span, DAY).c(2, 1)).isCloseTo(at(main, span, DAY).c(2, 1), withinPercentage(0.5));
        assertThat(at(full, span, DAY).s(2, 1)).isCloseTo(at(main, span, DAY).s(2, 1), withinPercentage(0.5));
        for (String line : Files.readAllLines(SharedData.file("data/force-benchmark/table_oceanPoleTide_M2.txt"))
                .subList(1, 5)) {
            double[] row = Stream.of(line.split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            State state = new State(
                    DAY.plus((row[0] - 54650) * Epoch.DAY), new Vector3D(row[1], row[2], row[3]), Vector3D.ZERO);
            Vector3D expected = new Vector3D(row[4], row[5], row[6]);
            // The benchmark goes to degree 180, and the file at hand to 10.
            assertThat(RealEarth.acceleration(full, earth, state).distance(expected))
                    .isLessThan(expected.getNorm() / 3);
        }
    }

    @Test
    void realAod1bIsScaled() {
        Force force = new Aod1b().create(aod(realAod()), new TestEarth());
        Span span = new Span(AOD_DAY, AOD_DAY.plus(6 * 3600));
        Stokes first = at(force, span, AOD_DAY);
        assertThat(first.c(2, 0))
                .isCloseTo(
                        0.222394999e-9 * (3.986004418 / 3.986004415) * Math.pow(6378136.6 / 6378136.3, 2),
                        within(1e-22));
        assertThat(first.amplitude(1)).isZero();
        assertThat(force.breaks(span)).containsExactly(AOD_DAY, AOD_DAY.plus(3 * 3600), span.end());
    }

    @Test
    void aod1bIsLinearAcrossMidnightAndNeedsTheNextDay(@TempDir Path folder) throws IOException {
        InputFile[] days = new InputFile[3];
        for (int day = 0; day < 3; day++) {
            StringBuilder text = new StringBuilder(
                    "MAXIMUM DEGREE : 2\nNUMBER OF DATA SETS : 4\nCONSTANT GM [M^3/S^2] : 3.986004415E14\nCONSTANT A [M] : 6378136.3\nEND OF HEADER\n");
            for (int k = 0; k < 4; k++) {
                text.append(String.format(
                        Locale.ROOT,
                        "DATA SET %d: 3 COEFFICIENTS FOR 2026-01-0%d %02d:00:00 OF TYPE glo%n2 0 %d 0%n2 1 0 0%n2 2 0 0%n",
                        k + 1,
                        day + 1,
                        6 * k,
                        (4 * day + k) * (4 * day + k)));
            }
            days[day] = TestFile.of(Files.writeString(folder.resolve("day" + day), text), new Aod1bFormat());
        }
        Span span = new Span(AOD_DAY, AOD_DAY.plus(Epoch.DAY));
        Force force = new Aod1b().create(aod(days), new TestEarth());
        assertThat(at(force, span, AOD_DAY.plus(20 * 3600)).c(2, 0)).isCloseTo(9 + 7.0 / 3, within(1e-12));
        assertThat(at(force, span, span.end()).c(2, 0)).isEqualTo(16);
        assertThat(at(force, new Span(span.end(), span.end().plus(60)), span.end())
                        .c(2, 0))
                .isEqualTo(16);
        for (Aod1b.Options lacking : List.of(aod(days[0]), aod(days[0], days[2]))) {
            assertThatThrownBy(() -> at(new Aod1b().create(lacking, new TestEarth()), span, AOD_DAY))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("2026-01-02", "next day", "gaps = \"bridge\"");
        }
    }

    @Test
    void indirectJ2IsTheReactionToTheFlatteningsPull() {
        Earth earth = realEarth();
        State state = TestJob.lowOrbit(DAY, 1);
        Function<Boolean, Vector3D> moon = j2 -> RealEarth.acceleration(
                new ThirdBodies().create(new ThirdBodies.Options(List.of(Body.MOON), j2), earth), earth, state);
        Force flattening = Force.ofPotential(2, (epoch, change) -> change.add(2, 0, -4.841695e-4, 0));
        Vector3D onMoon = RealEarth.acceleration(
                flattening, earth, new State(DAY, earth.position(Body.MOON, DAY), Vector3D.ZERO));
        assertThat(moon.apply(true)
                        .subtract(moon.apply(false))
                        .distance(onMoon.scalarMultiply(earth.gm(Body.MOON) / Scale.STANDARD.gm())))
                .isLessThan(1e-16);
    }

    @Test
    void deSitterMatchesTheEquationWithAnEphemeris() {
        Earth earth = realEarth();
        State state = TestJob.lowOrbit(DAY.plus(600), 1);
        Vector3D r = earth.position(Body.SUN, state.epoch()).negate();
        Vector3D v = earth.position(Body.SUN, DAY)
                .subtract(earth.position(Body.SUN, DAY.plus(1200)))
                .scalarMultiply(1.0 / 1200);
        Vector3D expected = v.crossProduct(r)
                .crossProduct(state.velocity())
                .scalarMultiply(-3 * earth.gm(Body.SUN) / Math.pow(299_792_458, 2) / Math.pow(r.getNorm(), 3));
        Force force = new Relativity().create(new Relativity.Options(List.of(Relativity.Term.DE_SITTER)), earth);
        assertThat(RealEarth.acceleration(force, earth, state).distance(expected))
                .isLessThan(1e-3 * expected.getNorm());
    }

    @Nested
    class OfOceanPoleTide extends ForceModelContract<OceanPoleTide.Options> {
        @Override
        protected OceanPoleTide service() {
            return new OceanPoleTide();
        }

        @Override
        protected OceanPoleTide.Options options() {
            return desai();
        }
    }

    @Nested
    class OfAtmosphericTides extends ForceModelContract<AtmosphericTides.Options> {
        @Override
        protected AtmosphericTides service() {
            return new AtmosphericTides();
        }

        @Override
        protected AtmosphericTides.Options options() {
            Stokes stokes = new Stokes(2);
            stokes.set(2, 2, 1e-11, 2e-11);
            return new AtmosphericTides.Options(
                    Optional.of(TestFile.holding(
                            "air", new TideModel(List.of(new TideModel.Wave(273555, "S2", stokes, stokes))))),
                    Optional.empty(),
                    Optional.empty());
        }
    }

    @Nested
    class OfAod1b extends ForceModelContract<Aod1b.Options> {
        @Override
        protected Aod1b service() {
            return new Aod1b();
        }

        @Override
        protected Aod1b.Options options() {
            return aod(realAod());
        }

        @Override
        protected Span span() {
            return new Span(AOD_DAY.plus(60), AOD_DAY.plus(5 * 3600));
        }
    }
}
