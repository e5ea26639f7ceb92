package cma.forces.surface;

import cma.api.earth.Earth;
import cma.api.force.Force;
import cma.api.force.ForceModel;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.Positive;
import cma.api.service.ServiceName;
import cma.api.service.Unit;
import cma.api.time.Epoch;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;
import org.osgi.service.component.annotations.Component;

/** The pressure of direct sunlight. */
@Component
@ServiceName("solar-radiation")
@Help(
        "Pressure of sunlight, with the Earth's umbra and penumbra. Without an ephemeris it uses an analytic Sun, good to 0.02 degrees")
public final class SolarRadiation implements ForceModel<SolarRadiation.Options> {
    public record Options(
            @Help("Mass of each satellite") @Unit("kg") @Positive
            double mass,

            @Help("The satellites that it acts on; all if left out")
            Optional<List<String>> satellites,

            @Help("Cross-section of a sphere. Give one of area, macro-model and panels") @Unit("m2") @Positive
            Optional<Double> area,

            @Help("A built-in set of panels") Optional<MacroModel> macroModel,
            @Help("Flat panels, fixed in the orbital frame") Optional<List<SurfacePanel>> panels,

            @Help("The satellites that fly backwards, turned by 180 degrees about z") @Default("[]")
            List<String> backwards,

            @Help("Radiation coefficient of a sphere, 1 if black; 1.3 if left out") @Positive
            Optional<Double> coefficient)
            implements Spacecraft {}

    @Override
    public Force create(Options options, Earth earth) {
        SatelliteSurface shape = options.shape(options.coefficient());
        Function<Epoch, Vector3D> sun = Sun.of(earth);
        return options.force(span -> (state, attitude) -> {
            Vector3D toSun = sun.apply(state.epoch()).subtract(state.position());
            return shape.push(
                    attitude.toBody(toSun.normalize()), Sun.pressure(toSun) * litShare(state.position(), toSun), 0);
        });
    }

    /** The share of the Sun's disc that the Earth's leaves free (Montenbruck and Gill 2000, section 3.4.2). */
    private static double litShare(Vector3D position, Vector3D toSun) {
        Vector3D toEarth = stretched(position).negate();
        double a = Math.asin(Constants.SUN_RADIUS / toSun.getNorm());
        double b = Math.asin(Math.min(1, Constants.WGS84_EARTH_EQUATORIAL_RADIUS / toEarth.getNorm()));
        double c = Vector3D.angle(toEarth, stretched(toSun));
        if (c >= a + b) {
            return 1;
        }
        if (c <= Math.abs(b - a)) {
            return Math.max(0, 1 - b * b / (a * a));
        }
        double x = ((c - b) * (c + b) + a * a) / (2 * c);
        double y = Math.sqrt(Math.max(0, a * a - x * x));
        return 1 - (a * a * Math.atan2(y, x) + b * b * Math.atan2(y, c - x) - c * y) / (Math.PI * a * a);
    }

    /** Stretched along the polar axis, the flattened Earth is a sphere. */
    private static Vector3D stretched(Vector3D v) {
        return new Vector3D(v.getX(), v.getY(), v.getZ() / (1 - Constants.WGS84_EARTH_FLATTENING));
    }
}
