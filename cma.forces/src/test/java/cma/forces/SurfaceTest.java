package cma.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cma.api.data.InputFile;
import cma.api.earth.Body;
import cma.api.earth.Earth;
import cma.api.earth.SpaceWeather;
import cma.api.force.Force;
import cma.api.orbit.State;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.earth.IdealEarth;
import cma.forces.surface.Drag;
import cma.forces.surface.EarthRadiation;
import cma.forces.surface.SolarRadiation;
import cma.forces.surface.SurfacePanel;
import cma.formats.weather.CssiWeather;
import cma.testkit.TestFile;
import cma.testkit.checkout.SharedData;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.attitudes.LofOffset;
import org.orekit.bodies.CelestialBody;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.data.DataSource;
import org.orekit.data.FilesListCrawler;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.forces.BoxAndSolarArraySpacecraft;
import org.orekit.forces.FixedPanel;
import org.orekit.forces.ForceModel;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.forces.radiation.KnockeRediffusedForceModel;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.frames.Frame;
import org.orekit.frames.LOFType;
import org.orekit.models.earth.atmosphere.DTM2000;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.models.earth.atmosphere.data.CssiSpaceWeatherData;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.Constants;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;

/** The surface forces against Orekit's, with its own frames, Sun and attitude. */
class SurfaceTest {
    private static final Epoch DAY = Epoch.of(LocalDate.of(2014, 1, 15));
    private static final Span SPAN = new Span(DAY, DAY.plus(Epoch.DAY));
    /** Of the point that Orekit is being asked for. */
    private static double latitude;

    private static final String WEATHER = "data/other/sw19571001.txt.gz";
    private static final double MASS = 480;
    private static final List<SurfacePanel> PANELS = List.of(
            new SurfacePanel(List.of(1.0, 0.0, 0.0), 1, 0.4, 0.2, 0, 0),
                    new SurfacePanel(List.of(-1.0, 1.0, 0.0), 2, 0.1, 0.6, 0, 0),
            new SurfacePanel(List.of(0.2, -1.0, -1.0), 3, 0.05, 0.3, 0, 0),
                    new SurfacePanel(List.of(0.0, 0.0, 1.0), 6, 0.7, 0.2, 0, 0));
    private static LazyLoadedDataContext orekit;
    private static OneAxisEllipsoid ellipsoid;
    private static CelestialBody sun;
    private static TimeScale utc;
    private static Earth earth;
    private static InputFile weather;
    private static CssiSpaceWeatherData orekitsWeather;

    @BeforeAll
    static void load() throws IOException {
        orekit = new LazyLoadedDataContext();
        orekit.getDataProvidersManager()
                .addProvider(new FilesListCrawler(Stream.of(
                                "data/earth-rotation/tai-utc.dat",
                                "data/earth-rotation/eopc04.14",
                                "data/ephemerides/de2000.405")
                        .map(name -> SharedData.file(name).toFile())
                        .toArray(File[]::new)));
        orekit.getCelestialBodies().addDefaultCelestialBodyLoader("de2000.405");
        ellipsoid = new OneAxisEllipsoid(
                Constants.WGS84_EARTH_EQUATORIAL_RADIUS,
                Constants.WGS84_EARTH_FLATTENING,
                orekit.getFrames().getITRF(IERSConventions.IERS_2010, true));
        sun = orekit.getCelestialBodies().getSun();
        utc = orekit.getTimeScales().getUTC();
        earth = RealEarth.on(DAY, "eopc04.14");
        TestFile file = TestFile.of(SharedData.file(WEATHER), new CssiWeather());
        weather = TestFile.holding("sw.txt", file.read(SpaceWeather.class));
        // Orekit's reader fails on this file's predictions, so it gets the days up to 2015.
        try (InputStream in = file.open()) {
            String text = new String(in.readAllBytes(), StandardCharsets.US_ASCII);
            int cut = text.indexOf("2015 01 01");
            String tail = "END OBSERVED\nBEGIN DAILY_PREDICTED\n" + text.substring(cut, text.indexOf("2015 01 03"))
                    + "END DAILY_PREDICTED\nBEGIN MONTHLY_FIT\n"
                    + text.substring(text.indexOf("2015 02 01"), text.indexOf("2015 02 02"));
            byte[] early = (text.substring(0, cut) + tail + "END MONTHLY_FIT\n").getBytes(StandardCharsets.UTF_8);
            orekitsWeather =
                    new CssiSpaceWeatherData(new DataSource("sw", () -> new ByteArrayInputStream(early)), utc) {
                        private static final long serialVersionUID = 1;

                        // DTM takes the flux of the day before and Kp of 3 to 6 hours before; this reader has no such
                        // lags.
                        @Override
                        public double getInstantFlux(AbsoluteDate date) {
                            return getDailyFlux(date);
                        }

                        @Override
                        public double getThreeHourlyKP(AbsoluteDate date) {
                            return super.getThreeHourlyKP(
                                    date.shiftedBy(-3600 * (6 - 0.033 * Math.abs(Math.toDegrees(latitude)))));
                        }
                    };
        }
    }

    /** The two interpolate the indices differently, and a unit of F10.7 is about half a percent of density. */
    @ParameterizedTest
    @EnumSource(Drag.Model.class)
    void dragOnPanels(Drag.Model model) {
        var air = model == Drag.Model.DTM2000
                ? new DTM2000(orekitsWeather, sun, ellipsoid, utc)
                : new NRLMSISE00(orekitsWeather, sun, ellipsoid, utc).withSwitch(9, -1);
        assertThat(difference(drag(model), new DragForce(air, box(1)), 200)).isLessThan(0.05);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sunlightOnPanelsThroughThePenumbra(boolean backwards) {
        var theirs = new SolarRadiationPressure(
                Constants.IAU_2012_ASTRONOMICAL_UNIT,
                1361 / Constants.SPEED_OF_LIGHT,
                sun,
                ellipsoid,
                box(backwards ? -1 : 1));
        assertThat(difference(sunlight(earth, backwards), theirs, 2000)).isLessThan(0.02);
    }

    @Test
    void aMissingDayOfWeatherStopsOnlyTheSpansThatNeedIt() {
        InputFile whole = weather;
        LocalDate missing = DAY.date().minusDays(5);
        weather = TestFile.holding(
                "sw.txt",
                new SpaceWeather(whole.read(SpaceWeather.class).days().stream()
                        .filter(day -> !day.date().equals(missing))
                        .toList()));
        var gapped = drag(Drag.Model.DTM2000);
        weather = whole;
        assertThat(RealEarth.acceleration(gapped, earth, state(7.2))
                        .distance(RealEarth.acceleration(drag(Drag.Model.DTM2000), earth, state(7.2))))
                .isLessThan(1e-16);
        Epoch after = Epoch.of(missing.plusDays(2));
        assertThatThrownBy(() -> gapped.on("any", new Span(after, after.plus(60))))
                .hasMessageContaining("without " + missing);
    }

    @Test
    void earthRadiationOnASphere() {
        Force ours = new EarthRadiation()
                .create(
                        new EarthRadiation.Options(
                                MASS,
                                Optional.empty(),
                                Optional.of(2.0),
                                Optional.empty(),
                                Optional.empty(),
                                List.of(),
                                Optional.of(1.5),
                                true,
                                true),
                        earth);
        var theirs = new KnockeRediffusedForceModel(
                sun,
                new IsotropicRadiationSingleCoefficient(2, 1.5),
                ellipsoid.getEquatorialRadius(),
                Math.toRadians(0.5),
                utc);
        for (int i = 0; i < 8; i++) {
            State state = state(i / 8.0);
            Vector3D expected = groundSum(theirs, state).scalarMultiply(1.5 * 2 / MASS);
            assertThat(RealEarth.acceleration(ours, earth, state).distance(expected))
                    .isLessThan(0.02 * expected.getNorm());
        }
    }

    /**
     * Lambert's law over a grid on the ground, with Orekit's albedo and emissivity. Its own sum does not serve: in 13.1 it
     * takes the cosine of the angle at the Earth's centre for that of the zenith angle, which doubles a low orbit's force.
     */
    private static Vector3D groundSum(KnockeRediffusedForceModel model, State state) {
        AbsoluteDate date = new AbsoluteDate(2014, 1, 15, utc);
        Vector3D toSun = earth.position(Body.SUN, state.epoch());
        double radius = ellipsoid.getEquatorialRadius();
        double step = Math.PI / 360;
        Vector3D sum = Vector3D.ZERO;
        for (int i = 0; i < 360; i++) {
            double latitude = (i - 179.5) * step;
            double area = radius * radius * step * step * Math.cos(latitude);
            for (int j = 0; j < 720; j++) {
                Vector3D up = new Vector3D(j * step, latitude);
                Vector3D ray = state.position().subtract(radius, up);
                double facing = up.dotProduct(ray);
                if (facing > 0) {
                    double lit = Math.max(0, up.dotProduct(toSun.normalize()));
                    double albedo = model.computeAlbedo(date, latitude);
                    double share = albedo * lit + model.computeEmissivity(date, latitude) / 4;
                    sum = sum.add(share * area * facing / (Math.PI * ray.getNormSq() * ray.getNormSq()), ray);
                }
            }
        }
        return sum.scalarMultiply(1361 / Constants.SPEED_OF_LIGHT * Math.pow(1.495978707e11 / toSun.getNorm(), 2));
    }

    @Test
    void withoutAnEphemerisTheSunIsAnalytic() {
        Earth ideal = new IdealEarth().create(new IdealEarth.Options(Optional.empty()), SPAN);
        Vector3D day = earth.position(Body.SUN, DAY).normalize();
        State state = new State(DAY, day.scalarMultiply(7e6), day.orthogonal().scalarMultiply(7500));
        Vector3D exact = RealEarth.acceleration(sunlight(earth, false), earth, state);
        assertThat(RealEarth.acceleration(sunlight(ideal, false), ideal, state).distance(exact))
                .isPositive()
                .isLessThan(1e-3 * exact.getNorm());
    }

    @Test
    void dragIsContinuousOverMidnightAndTheStepsOfTheIndices() {
        var drag = drag(Drag.Model.NRLMSISE00).on("any", SPAN).orElseThrow();
        State place = state(0);
        for (int i = 0; i <= 16; i++) {
            Epoch step = DAY.plus(5400.0 * i);
            Vector3D after = drag.apply(new State(step, place.position(), place.velocity()));
            assertThat(drag.apply(new State(step.plus(-1e-3), place.position(), place.velocity()))
                            .distance(after))
                    .isLessThan(1e-6 * after.getNorm());
        }
    }

    @Test
    void dragNamesTheSpanOfItsWeather() {
        Epoch late = Epoch.of(LocalDate.of(2040, 1, 1));
        assertThatThrownBy(() -> drag(Drag.Model.DTM2000).on("any", new Span(late, late.plus(60))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("sw.txt has daily space weather from 1957-10-01");
    }

    private static Force.Acceleration drag(Drag.Model model) {
        return (Force.Acceleration) new Drag()
                .create(
                        new Drag.Options(
                                MASS,
                                Optional.empty(),
                                Optional.empty(),
                                Optional.empty(),
                                Optional.of(PANELS),
                                List.of(),
                                2.3,
                                model,
                                Optional.of(weather),
                                Optional.empty()),
                        earth);
    }

    private static Force sunlight(Earth on, boolean backwards) {
        return new SolarRadiation()
                .create(
                        new SolarRadiation.Options(
                                MASS,
                                Optional.empty(),
                                Optional.empty(),
                                Optional.empty(),
                                Optional.of(PANELS),
                                backwards ? List.of("any") : List.of(),
                                Optional.empty()),
                        on);
    }

    private static BoxAndSolarArraySpacecraft box(int sign) {
        return new BoxAndSolarArraySpacecraft(PANELS.stream()
                .<org.orekit.forces.Panel>map(p -> new FixedPanel(
                        new Vector3D(
                                sign * p.normal().get(0),
                                sign * p.normal().get(1),
                                p.normal().get(2)),
                        p.area(),
                        false,
                        2.3,
                        0,
                        1 - p.specular() - p.diffuse(),
                        p.specular()))
                .toList());
    }
    /** On a circle that passes through the shadow. */
    private static State state(double turns) {
        Vector3D node = new Vector3D(2.2, 0);
        Vector3D top = new Vector3D(2.2 + Math.PI / 2, 1.4);
        double u = 2 * Math.PI * turns;
        return new State(
                DAY.plus(5600 * turns),
                new Vector3D(6.82e6 * Math.cos(u), node, 6.82e6 * Math.sin(u), top),
                new Vector3D(-7645 * Math.sin(u), node, 7645 * Math.cos(u), top));
    }
    /** The largest difference over one revolution at noon, as a share of the largest acceleration. */
    private static double difference(Force ours, ForceModel theirs, int points) {
        Frame gcrf = orekit.getFrames().getGCRF();
        double largest = 0;
        double worst = 0;
        for (int i = 0; i < points; i++) {
            State state = state(7.2 + (double) i / points);
            AbsoluteDate date = new AbsoluteDate(
                            2014, 1, 15, orekit.getTimeScales().getGPS())
                    .shiftedBy(state.epoch().minus(DAY));
            var orbit = new CartesianOrbit(
                    new PVCoordinates(state.position(), state.velocity()), gcrf, date, Constants.WGS84_EARTH_MU);
            var craft = new SpacecraftState(
                            orbit, new LofOffset(gcrf, LOFType.LVLH_CCSDS).getAttitude(orbit, date, gcrf))
                    .withMass(MASS);
            latitude = state.position().getDelta();
            Vector3D expected = theirs.acceleration(craft, theirs.getParameters(date));
            largest = Math.max(largest, expected.getNorm());
            worst = Math.max(worst, expected.distance(RealEarth.acceleration(ours, earth, state)));
        }
        return worst / largest;
    }
}
