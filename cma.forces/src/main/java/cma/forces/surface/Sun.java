package cma.forces.surface;

import cma.api.earth.Body;
import cma.api.earth.Earth;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Where the Sun is and how hard its light pushes. */
final class Sun {
    private static final double ASTRONOMICAL_UNIT = 149_597_870_700.0;
    /** In N/m² at 1 au, from the nominal irradiance of IAU 2015 Resolution B3. */
    private static final double PRESSURE = 1361.0 / 299_792_458;

    private Sun() {}

    /** The position in the celestial frame: from the job's ephemeris, or analytic if it has none. */
    static Function<Epoch, Vector3D> of(Earth earth) {
        try {
            earth.gm(Body.SUN);
        } catch (InputException noEphemeris) {
            return Sun::analytic;
        }
        return epoch -> earth.position(Body.SUN, epoch);
    }

    /** In N/m², at this offset from the Sun. */
    static double pressure(Vector3D offset) {
        return PRESSURE * ASTRONOMICAL_UNIT * ASTRONOMICAL_UNIT / offset.getNormSq();
    }

    /** The Astronomical Almanac's low-precision formulas, with the precession since J2000 taken out. */
    static Vector3D analytic(Epoch epoch) {
        double days = 365.25 * epoch.yearsSinceJ2000();
        double anomaly = Math.toRadians(357.528 + 0.9856003 * days);
        double longitude =
                Math.toRadians(280.460 + 0.9856091 * days + 1.915 * Math.sin(anomaly) + 0.020 * Math.sin(2 * anomaly));
        double distance = ASTRONOMICAL_UNIT * (1.00014 - 0.01671 * Math.cos(anomaly) - 0.00014 * Math.cos(2 * anomaly));
        return new Vector3D(
                distance * Math.cos(longitude),
                Vector3D.PLUS_I,
                distance * Math.sin(longitude),
                new Vector3D(Math.PI / 2, Math.toRadians(23.4393)));
    }
}
