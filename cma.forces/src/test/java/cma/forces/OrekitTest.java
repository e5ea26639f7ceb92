package cma.forces;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.earth.Body;
import cma.api.earth.Earth;
import cma.api.force.Force;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.orbit.State;
import cma.api.service.NoOptions;
import cma.api.time.Epoch;
import cma.forces.celestial.Relativity;
import cma.forces.celestial.ThirdBodies;
import cma.forces.field.FileField;
import cma.forces.tides.MeanPole;
import cma.forces.tides.OceanTides;
import cma.forces.tides.PoleTide;
import cma.forces.tides.SolidTides;
import cma.formats.gravity.Icgem;
import cma.formats.tides.IersTides;
import cma.testkit.TestFile;
import cma.testkit.checkout.SharedData;
import java.io.File;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.CelestialBody;
import org.orekit.data.FilesListCrawler;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.NewtonianAttraction;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.forces.gravity.potential.FESCnmSnmReader;
import org.orekit.forces.gravity.potential.ICGEMFormatReader;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.UT1Scale;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;

/** Each force against Orekit's, which reads the same files with its own readers and turns the Earth itself. */
class OrekitTest {
    private static final Epoch DAY = Epoch.of(LocalDate.of(2014, 1, 15));
    private static final double GM = Scale.STANDARD.gm();
    private static final double RADIUS = Scale.STANDARD.radius();
    private static final String FIELD = "data/gravity/eigen-6s.gfc";
    private static final String TIDES = "data/tides/fes2004_Cnm-Snm.dat";

    private static LazyLoadedDataContext orekit;
    private static Frame itrf;
    private static UT1Scale ut1;
    private static Earth earth;

    @BeforeAll
    static void load() {
        orekit = new LazyLoadedDataContext();
        orekit.getDataProvidersManager()
                .addProvider(new FilesListCrawler(Stream.of(
                                "data/earth-rotation/tai-utc.dat",
                                "data/earth-rotation/eopc04.14",
                                "data/ephemerides/de2000.405",
                                FIELD,
                                TIDES)
                        .map(name -> SharedData.file(name).toFile())
                        .toArray(File[]::new)));
        orekit.getCelestialBodies().addDefaultCelestialBodyLoader("de2000.405");
        orekit.getGravityFields()
                .addPotentialCoefficientsReader(new ICGEMFormatReader(
                        "eigen-6s.gfc", false, orekit.getTimeScales().getTT()));
        orekit.getGravityFields().addOceanTidesReader(new FESCnmSnmReader("fes2004_Cnm-Snm.dat", 1e-11));
        itrf = orekit.getFrames().getITRF(IERSConventions.IERS_2010, false);
        ut1 = orekit.getTimeScales().getUT1(IERSConventions.IERS_2010, false);
        earth = RealEarth.on(DAY, "eopc04.14");
    }

    @Test
    void timeVariableFieldCutByDegreeAndOrder() {
        var options = new FileField.Options(
                TestFile.of(SharedData.file(FIELD), new Icgem()),
                Optional.of(40),
                Optional.of(30),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
        var provider = orekit.getGravityFields().getNormalizedProvider(40, 30);
        // Orekit takes the file's reference day at noon and we at 0 h, so the test moves ours.
        GravityModel model = ((Force.Field) new FileField().create(options, earth)).model();
        Force shifted = Force.ofField(new GravityModel(
                model.constant(),
                model.terms().stream().map(OrekitTest::fromNoon).toList(),
                model.dataSpan()));
        // Libration, which Orekit leaves out, turns the flattening's 2e-2 m/s² by 2e-10 rad.
        assertThat(largestDifference(
                        shifted,
                        new HolmesFeatherstoneAttractionModel(itrf, provider),
                        new NewtonianAttraction(provider.getMu())))
                .isLessThan(1e-11);
    }

    @Test
    void intervalsOfIcgem2() {
        String name = "EIGEN-6S4-v2-truncated";
        GravityModel model = TestFile.of(SharedData.file("data/gravity/" + name), new Icgem())
                .read(GravityModel.class);
        var context = new LazyLoadedDataContext();
        context.getDataProvidersManager()
                .addProvider(new FilesListCrawler(
                        SharedData.file("data/gravity/" + name).toFile()));
        var gps = orekit.getTimeScales().getGPS();
        context.getGravityFields().addPotentialCoefficientsReader(new ICGEMFormatReader(name, false, gps));
        var provider = context.getGravityFields().getNormalizedProvider(3, 3);
        for (int year = 1990; year < 2020; year++) {
            Stokes ours = model.at(Epoch.of(LocalDate.of(year, 5, 7))).coefficients();
            var theirs = provider.onDate(new AbsoluteDate(year, 5, 7, gps));
            for (int n = 2; n <= 3; n++) {
                for (int m = 0; m <= n; m++) {
                    assertThat(Math.hypot(
                                    ours.c(n, m) - theirs.getNormalizedCnm(n, m),
                                    ours.s(n, m) - theirs.getNormalizedSnm(n, m)))
                            .isLessThan(1e-17);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"SUN, Sun", "MOON, Moon", "VENUS, Venus", "JUPITER, Jupiter"})
    void thirdBody(Body body, String name) {
        Force force = new ThirdBodies().create(new ThirdBodies.Options(List.of(body), false), earth);
        assertThat(largestDifference(
                        force,
                        new ThirdBodyAttraction(orekit.getCelestialBodies().getBody(name))))
                .isLessThan(1e-14);
    }

    @Test
    void solidTides() {
        assertThat(largestDifference(new SolidTides().create(new NoOptions(), earth), orekitsSolidTides(false)))
                .isLessThan(1e-13);
    }

    @Test
    void poleTide() {
        Force force = new PoleTide().create(new PoleTide.Options(MeanPole.IERS_2010), earth);
        var with = orekitsSolidTides(true);
        var without = orekitsSolidTides(false);
        // Orekit's pole lacks libration, up to 0.04 mas.
        assertThat(largestDifference(force, state -> pull(with, state).subtract(pull(without, state))))
                .isLessThan(3e-12);
    }

    @Test
    void oceanTides() {
        var options = TideFilesTest.ocean(TestFile.of(SharedData.file(TIDES), new IersTides()), Optional.of(50), false);
        var expected = new org.orekit.forces.gravity.OceanTides(
                itrf,
                RADIUS,
                GM,
                false,
                Double.NaN,
                0,
                50,
                50,
                IERSConventions.IERS_2010,
                ut1,
                orekit.getGravityFields());
        assertThat(largestDifference(new OceanTides().create(options, earth), expected))
                .isLessThan(1e-13);
    }

    @Test
    void relativity() {
        assertThat(largestDifference(
                        new Relativity()
                                .create(
                                        new Relativity.Options(
                                                List.of(Relativity.Term.SCHWARZSCHILD, Relativity.Term.LENSE_THIRRING)),
                                        earth),
                        new org.orekit.forces.gravity.Relativity(GM),
                        new org.orekit.forces.gravity.LenseThirringRelativity(GM, itrf)))
                .isLessThan(1e-18);
    }

    private static GravityModel.Term fromNoon(GravityModel.Term term) {
        GravityModel.Variation v = term.variation();
        return new GravityModel.Term(
                new GravityModel.Variation(v.shape(), v.reference().plus(Epoch.DAY / 2.0), v.period(), v.validity()),
                term.coefficients(),
                term.sigmas());
    }

    private static org.orekit.forces.ForceModel orekitsSolidTides(boolean poleTide) {
        CelestialBody[] bodies = {
            orekit.getCelestialBodies().getSun(), orekit.getCelestialBodies().getMoon()
        };
        return new org.orekit.forces.gravity.SolidTides(
                itrf,
                RADIUS,
                GM,
                org.orekit.forces.gravity.potential.TideSystem.TIDE_FREE,
                poleTide,
                Double.NaN,
                0,
                IERSConventions.IERS_2010,
                ut1,
                bodies);
    }

    private static Vector3D pull(org.orekit.forces.ForceModel model, SpacecraftState state) {
        return model.acceleration(state, model.getParameters(state.getDate()));
    }

    private static double largestDifference(Force force, org.orekit.forces.ForceModel... parts) {
        return largestDifference(
                force, state -> Stream.of(parts).map(part -> pull(part, state)).reduce(Vector3D.ZERO, Vector3D::add));
    }

    /** In m/s², over a day at 50 random places 450 km up. */
    private static double largestDifference(Force force, Function<SpacecraftState, Vector3D> expected) {
        Random random = new Random(1);
        double worst = 0;
        for (int k = 0; k < 50; k++) {
            double t = random.nextDouble(Epoch.DAY);
            Vector3D up = new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize();
            State state = new State(
                    DAY.plus(t), up.scalarMultiply(RADIUS + 450e3), new Vector3D(7600, up.orthogonal(), 100, up));
            AbsoluteDate date =
                    new AbsoluteDate(2014, 1, 15, orekit.getTimeScales().getGPS()).shiftedBy(t);
            var orbit = new CartesianOrbit(
                    new PVCoordinates(state.position(), state.velocity()),
                    orekit.getFrames().getGCRF(),
                    date,
                    GM);
            worst = Math.max(
                    worst,
                    RealEarth.acceleration(force, earth, state).distance(expected.apply(new SpacecraftState(orbit))));
        }

        return worst;
    }
}
