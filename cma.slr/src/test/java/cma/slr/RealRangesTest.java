package cma.slr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.earth.Body;
import cma.api.earth.Earth;
import cma.api.earth.EarthRotation;
import cma.api.earth.Pole;
import cma.api.earth.TideArguments;
import cma.api.laser.NormalPoints;
import cma.api.orbit.Orbits;
import cma.api.orbit.State;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.testkit.TestEarth;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.estimation.measurements.GroundStation;
import org.orekit.estimation.measurements.ObservableSatellite;
import org.orekit.estimation.measurements.Range;
import org.orekit.estimation.measurements.modifiers.RangeTroposphericDelayModifier;
import org.orekit.estimation.measurements.modifiers.ShapiroRangeModifier;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.frames.TopocentricFrame;
import org.orekit.frames.Transform;
import org.orekit.models.earth.troposphere.MendesPavlisModel;
import org.orekit.models.earth.troposphere.TroposphericModelUtils;
import org.orekit.models.earth.weather.ConstantPressureTemperatureHumidityProvider;
import org.orekit.models.earth.weather.PressureTemperatureHumidity;
import org.orekit.models.earth.weather.water.CIPM2007;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;
import org.orekit.utils.Constants;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;

/** LAGEOS-1 in the week of 2026-03-09, along NSGF's orbit. */
class RealRangesTest {
    private static final Epoch MONDAY = Epoch.of(LocalDate.of(2026, 3, 9));
    private static final String ORBIT = "lageos1/nsgf.orb.lageos1.260314.v80.sp3.gz";

    /** An independent program found a mean of −2.2 mm and an RMS of 23.8 mm. */
    @Test
    void givesTheResidualsOfAnIndependentProgram() {
        Span week = new Span(MONDAY, MONDAY.plus(5 * Epoch.DAY));
        Earth earth = RealRanges.earth(week);
        double[] near = Arrays.stream(RangeEquation.residuals(
                        RealRanges.keys("lageos1", week).load(week, earth), RealRanges.orbit(ORBIT, earth)))
                .filter(residual -> Math.abs(residual) < 0.2)
                .toArray();
        assertThat(near).hasSizeGreaterThan(1250);
        assertThat(Arrays.stream(near).average().orElseThrow()).isCloseTo(-2.2e-3, within(5e-4));
        assertThat(Math.sqrt(Arrays.stream(near).map(r -> r * r).average().orElseThrow()))
                .isCloseTo(23.8e-3, within(5e-4));
    }

    /** Both use Orekit's rotation and the same stations, so this compares light time, troposphere and Shapiro delay. */
    @Test
    void agreesWithOrekitsRange() {
        TimeScales scales = TimeScales.of(
                List.of(new OffsetModel(new DateComponents(2017, 1, 1), 37)), (conventions, all) -> List.of());
        Frames frames = Frames.of(scales, Frame::getRoot);
        Frame itrf = frames.getITRF(IERSConventions.IERS_1996, true);
        AbsoluteDate monday = new AbsoluteDate(2026, 3, 9, scales.getGPS());
        Earth earth =
                turningWith(epoch -> frames.getGCRF().getTransformTo(itrf, monday.shiftedBy(epoch.minus(MONDAY))));
        Span span = new Span(MONDAY, MONDAY.plus(Epoch.DAY));
        TableKeys keys = RealRanges.keys("lageos1", span);
        keys.tides = false;
        keys.loading = Optional.empty();
        PointSelection selection = new PointSelection(keys.options(), span, earth);
        List<NormalPoint> points = selection.points(selection.passes(span), span);
        Orbits orbits = RealRanges.orbit(ORBIT, earth);
        OneAxisEllipsoid ellipsoid =
                new OneAxisEllipsoid(Constants.GRS80_EARTH_EQUATORIAL_RADIUS, Constants.GRS80_EARTH_FLATTENING, itrf);
        assertThat(points).hasSizeGreaterThan(100);
        for (int i = 0; i < points.size(); i += 5) {
            NormalPoint point = points.get(i);
            State state = orbits.state("lageos1", point.bounce());
            RangeModel model = new RangeModel(point, earth);
            AbsoluteDate bounce = monday.shiftedBy(point.bounce().minus(MONDAY));
            TopocentricFrame site =
                    new TopocentricFrame(ellipsoid, point.telescope().frame().place(), point.station());
            Range range = new Range(
                    new GroundStation(site),
                    true,
                    bounce.shiftedBy(point.range() / Constants.SPEED_OF_LIGHT),
                    point.range(),
                    1,
                    1,
                    new ObservableSatellite(0));
            range.getParametersDrivers().forEach(driver -> driver.setReferenceDate(monday));
            range.addModifier(new ShapiroRangeModifier(Constants.IERS2010_EARTH_MU));
            range.addModifier(new RangeTroposphericDelayModifier(troposphere(point)));
            SpacecraftState[] at = {
                new SpacecraftState(new CartesianOrbit(
                        new PVCoordinates(state.position(), state.velocity()),
                        frames.getGCRF(),
                        bounce,
                        Constants.IERS2010_EARTH_MU))
            };
            assertThat(model.along(state).range() + 0.245)
                    .isCloseTo(range.estimateWithoutDerivatives(at).getEstimatedValue()[0], within(2e-4));
            assertThat(model.sighting(state).elevation())
                    .isCloseTo(site.getElevation(state.position(), frames.getGCRF(), bounce), within(1e-8));
            assertThat(model.sighting(state).azimuth())
                    .isCloseTo(site.getAzimuth(state.position(), frames.getGCRF(), bounce), within(1e-7));
        }
    }

    private static MendesPavlisModel troposphere(NormalPoint point) {
        NormalPoints.Weather air = point.weather().orElseThrow();
        double vapour = new CIPM2007().waterVaporPressure(air.pressure(), air.temperature(), air.humidity());
        return new MendesPavlisModel(
                new ConstantPressureTemperatureHumidityProvider(new PressureTemperatureHumidity(
                        point.telescope().frame().place().getAltitude(),
                        air.pressure(),
                        air.temperature(),
                        vapour,
                        Double.NaN,
                        Double.NaN)),
                point.wavelength() * 1e9,
                TroposphericModelUtils.NANO_M);
    }

    private static Earth turningWith(Function<Epoch, Transform> toEarthFixed) {
        Earth rest = new TestEarth();
        return new Earth() {
            @Override
            public EarthRotation rotation(Epoch epoch) {
                Transform transform = toEarthFixed.apply(epoch);
                Rotation rotation = transform.getRotation();
                return new EarthRotation(
                        Arrays.stream(rotation.getMatrix())
                                .flatMapToDouble(Arrays::stream)
                                .toArray(),
                        transform.getRotationRate());
            }

            @Override
            public Pole pole(Epoch epoch) {
                return rest.pole(epoch);
            }

            @Override
            public TideArguments tideArguments(Epoch epoch) {
                return rest.tideArguments(epoch);
            }

            @Override
            public Vector3D position(Body body, Epoch epoch) {
                return rest.position(body, epoch);
            }

            @Override
            public double gm(Body body) {
                return rest.gm(body);
            }
        };
    }
}
