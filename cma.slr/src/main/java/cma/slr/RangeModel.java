package cma.slr;

import cma.api.earth.Earth;
import cma.api.earth.EarthRotation;
import cma.api.laser.NormalPoints;
import cma.api.observation.Sighting;
import cma.api.orbit.State;
import cma.slr.stations.LocalFrame;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.models.earth.troposphere.MendesPavlisModel;
import org.orekit.models.earth.troposphere.TroposphericModelUtils;
import org.orekit.models.earth.weather.ConstantPressureTemperatureHumidityProvider;
import org.orekit.models.earth.weather.PressureTemperatureHumidity;
import org.orekit.models.earth.weather.water.CIPM2007;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.TrackingCoordinates;

/** The computed value of one normal point. All that does not depend on the orbit is worked out once. Immutable. */
final class RangeModel {
    private static final double C = Constants.SPEED_OF_LIGHT;
    private static final double SCHWARZSCHILD_RADIUS = 2 * Constants.IERS2010_EARTH_MU / (C * C);

    /** The mapping function has poles below the horizon, where only a poor orbit puts the satellite. */
    private static final double LOWEST_ELEVATION = Math.toRadians(1);

    private final NormalPoint point;
    private final LocalFrame frame;
    private final EarthRotation rotation;
    private final Vector3D transmitter;
    private final Vector3D receiver;
    private final DoubleUnaryOperator troposphere;

    /**
     * @param range one-way, in m
     * @param direction from the station to the satellite, in the celestial frame
     * @param local the same as up, north and east
     */
    record Computed(double range, Vector3D direction, Vector3D local) {}

    RangeModel(NormalPoint point, Earth earth) {
        this.point = point;
        frame = point.telescope().frame();
        rotation = earth.rotation(point.bounce());
        Vector3D station = point.telescope()
                .position()
                .add(point.telescope().displacement().apply(point.bounce()));
        transmitter = turned(station, -point.range() / C);
        receiver = turned(station, point.range() / C);
        troposphere = point.weather()
                .map(weather -> mendesPavlis(frame, weather, point.wavelength()))
                .orElse(elevation -> 0);
    }

    /** In the celestial frame, so many seconds after the bounce. */
    private Vector3D turned(Vector3D station, double seconds) {
        Vector3D velocity = rotation.spin().crossProduct(station);
        return rotation.toCelestial(new Vector3D(
                1,
                station,
                seconds,
                velocity,
                seconds * seconds / 2,
                rotation.spin().crossProduct(velocity)));
    }

    /** The delay in m by elevation (Mendes and Pavlis 2004; IERS Conventions 2010, section 9.1). */
    static DoubleUnaryOperator mendesPavlis(LocalFrame frame, NormalPoints.Weather weather, double wavelength) {
        double vapour =
                new CIPM2007().waterVaporPressure(weather.pressure(), weather.temperature(), weather.humidity());
        MendesPavlisModel model = new MendesPavlisModel(
                new ConstantPressureTemperatureHumidityProvider(new PressureTemperatureHumidity(
                        frame.place().getAltitude(),
                        weather.pressure(),
                        weather.temperature(),
                        vapour,
                        Double.NaN,
                        Double.NaN)),
                wavelength * 1e6,
                TroposphericModelUtils.MICRO_M);
        double[] zenith = model.computeZenithDelay(frame.place(), AbsoluteDate.ARBITRARY_EPOCH);
        // One mapping function serves the dry and the wet part.
        return elevation -> (zenith[0] + zenith[1])
                * model.mappingFactors(
                                new TrackingCoordinates(0, Math.max(elevation, LOWEST_ELEVATION), 0),
                                frame.place(),
                                AbsoluteDate.ARBITRARY_EPOCH)[0];
    }

    /** @param state at the point's bounce time */
    Computed along(State state) {
        Vector3D target = state.position().add(point.reflector().apply(state));
        if (point.event() != NormalPoints.Event.BOUNCE) {
            // The station moves, so the pulse bounces up to 0.1 µs off the middle of its flight.
            target = target.add((target.distance(transmitter) - target.distance(receiver)) / (2 * C), state.velocity());
        }
        double distance = (target.distance(transmitter) + target.distance(receiver)) / 2;
        Vector3D direction = new Vector3D(1, target, -0.5, transmitter, -0.5, receiver).normalize();
        Vector3D earthFixed = rotation.toEarthFixed(direction);
        // IERS Conventions (2010), eq. 11.17.
        double radii = target.getNorm() + transmitter.getNorm();
        double shapiro = SCHWARZSCHILD_RADIUS * Math.log((radii + distance) / (radii - distance));
        return new Computed(
                distance + shapiro + troposphere.applyAsDouble(frame.elevation(earthFixed)) - point.centreOfMass(),
                direction,
                frame.toLocal(earthFixed));
    }

    Sighting sighting(State state) {
        Vector3D direction = rotation.toEarthFixed(state.position())
                .subtract(point.telescope().position());
        return new Sighting(
                frame.place().getLongitude(),
                frame.place().getLatitude(),
                frame.azimuth(direction),
                frame.elevation(direction));
    }
}
