package cma.forces.surface;

import cma.api.earth.Earth;
import cma.api.force.Force;
import cma.api.force.ForceModel;
import cma.api.orbit.State;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.OptionException;
import cma.api.service.Positive;
import cma.api.service.ServiceName;
import cma.api.service.Unit;
import cma.api.time.Epoch;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;
import org.osgi.service.component.annotations.Component;

/** Light that a spherical Earth scatters and emits by Lambert's law (Knocke, Ries and Tapley 1988). */
@Component
@ServiceName("earth-radiation")
@Help(
        "Pressure of the Earth's albedo and infrared light, by Knocke's model. Without an ephemeris it uses an analytic Sun, good to 0.02 degrees")
public final class EarthRadiation implements ForceModel<EarthRadiation.Options> {
    private static final double RADIUS = Constants.WGS84_EARTH_EQUATORIAL_RADIUS;
    private static final Epoch SOLSTICE = Epoch.of(LocalDate.of(1981, 12, 22));
    /** Over the cosine of the satellite's zenith angle on the ground, in which the integrand is smooth up to the limb. */
    private static final GaussIntegrator RINGS = new GaussIntegratorFactory().legendre(4, 0, 1);

    private static final List<Vector3D> AZIMUTHS = IntStream.range(0, 12)
            .mapToObj(i -> new Vector3D((i + 0.5) * Math.PI / 6, 0))
            .toList();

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
            Optional<Double> coefficient,

            @Help("Whether reflected sunlight acts") @Default("true")
            boolean albedo,

            @Help("Whether the Earth's own heat acts") @Default("true")
            boolean infrared)
            implements Spacecraft {}

    @Override
    public Force create(Options options, Earth earth) {
        if (!options.albedo() && !options.infrared()) {
            throw new OptionException("albedo", "Both albedo and infrared are off. Turn one on, or remove the table.");
        }
        SatelliteSurface shape = options.shape(options.coefficient());
        Function<Epoch, Vector3D> sun = Sun.of(earth);
        return options.force(
                span -> (state, attitude) -> load(options, shape, state, attitude, sun.apply(state.epoch())));
    }

    /** Sums beams that are fixed to the satellite, so that the sum is continuous along the orbit. */
    private static Vector3D load(
            Options options, SatelliteSurface shape, State state, BodyAxes attitude, Vector3D sun) {
        Vector3D toSun = attitude.toBody(sun.normalize());
        Vector3D north = attitude.toBody(Vector3D.PLUS_K);
        double season = Math.cos(2 * Math.PI * state.epoch().minus(SOLSTICE) / Epoch.YEAR);
        double ratio = Math.min(1, RADIUS / state.position().getNorm());
        Vector3D sum = Vector3D.ZERO;
        for (int ring = 0; ring < RINGS.getNumberOfPoints(); ring++) {
            double cosZenith = RINGS.getPoint(ring);
            double sinZenith = Math.sqrt(1 - cosZenith * cosZenith);
            double sinNadir = ratio * sinZenith;
            double cosNadir = Math.sqrt(1 - sinNadir * sinNadir);
            double sinCentral = sinZenith * cosNadir - cosZenith * sinNadir;
            double cosCentral = cosZenith * cosNadir + sinZenith * sinNadir;
            double solidAngle =
                    ratio * ratio * cosZenith / cosNadir * RINGS.getWeight(ring) * 2 * Math.PI / AZIMUTHS.size();
            double pressure = Sun.pressure(sun) * solidAngle / Math.PI;
            for (Vector3D azimuth : AZIMUTHS) {
                double x = azimuth.getX();
                double y = azimuth.getY();
                double p1 = sinCentral * (x * north.getX() + y * north.getY()) - cosCentral * north.getZ();
                double p2 = 1.5 * p1 * p1 - 0.5;
                double cosSun = sinCentral * (x * toSun.getX() + y * toSun.getY()) - cosCentral * toSun.getZ();
                double visible = options.albedo() ? (0.34 + 0.10 * season * p1 + 0.29 * p2) * Math.max(0, cosSun) : 0;
                double infrared = options.infrared() ? (0.68 - 0.07 * season * p1 - 0.18 * p2) / 4 : 0;
                sum = sum.add(shape.push(
                        new Vector3D(sinNadir * x, sinNadir * y, cosNadir), pressure * visible, pressure * infrared));
            }
        }
        return sum;
    }
}
