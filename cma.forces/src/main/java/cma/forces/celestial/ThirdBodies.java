package cma.forces.celestial;

import cma.api.earth.Body;
import cma.api.earth.Earth;
import cma.api.force.Force;
import cma.api.force.ForceModel;
import cma.api.gravity.Scale;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.Keys;
import cma.api.service.OptionException;
import cma.api.service.ServiceName;
import cma.api.verdict.Finding;
import cma.api.verdict.NeededForField;
import java.util.Collections;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** Sun, Moon and planets as point masses. */
@Component
@ServiceName("third-bodies")
@Help("The pull of Sun, Moon and planets as point masses, less their pull on the Earth")
@NeededForField(effect = "the pull of Sun and Moon", size = 1e-8, severity = Finding.Severity.BAD)
public final class ThirdBodies implements ForceModel<ThirdBodies.Options> {

    public record Options(
            @Help("The bodies that pull") @Default("[\"sun\", \"moon\"]")
            List<Body> bodies,

            @Help("Whether to allow for the pull of Sun and Moon on the Earth's flattening") @Default("true")
            boolean indirectJ2) {}

    /** J2·R² of the Earth, in m². */
    private static final double FLATTENING = 1.0826359e-3 * Scale.STANDARD.radius() * Scale.STANDARD.radius();

    private record Mass(Body body, double gm) {}

    @Override
    public Force create(Options options, Earth earth) {
        if (options.bodies().isEmpty()) {
            throw new OptionException(
                    "bodies", "The list is empty. Name a body, such as \"moon\", or remove the table.");
        }
        for (Body body : options.bodies()) {
            if (Collections.frequency(options.bodies(), body) > 1) {
                throw new OptionException(
                        "bodies", "The list names \"" + Keys.of(body) + "\" more than once. Name it once.");
            }
        }
        List<Mass> masses = options.bodies().stream()
                .map(body -> new Mass(body, earth.gm(body)))
                .toList();
        return Force.ofAcceleration(state -> {
            Vector3D sum = Vector3D.ZERO;
            for (Mass mass : masses) {
                Vector3D body = earth.position(mass.body(), state.epoch());
                sum = sum.add(pull(mass.gm(), body, state.position()));
                if (options.indirectJ2() && (mass.body() == Body.MOON || mass.body() == Body.SUN)) {
                    sum = sum.add(indirectJ2(
                            mass.gm(), body, earth.rotation(state.epoch()).toCelestial(Vector3D.PLUS_K)));
                }
            }
            return sum;
        });
    }

    /** The flattening pulls on a body at s. The reaction accelerates the Earth, and with it the frame. */
    private static Vector3D indirectJ2(double gm, Vector3D s, Vector3D axis) {
        double squared = s.getNormSq();
        double z = s.dotProduct(axis);
        double factor = -1.5 * gm * FLATTENING / (squared * squared * Math.sqrt(squared));
        return new Vector3D(factor * (1 - 5 * z * z / squared), s, factor * 2 * z, axis);
    }

    /**
     * GM·((s − r)/|s − r|³ − s/|s|³) for a body at s and a satellite at r, without subtracting nearly equal terms: with
     * |s − r|² = (1 + q)·s², the factor (1 + q)^1.5 − 1 is formed from q itself.
     */
    private static Vector3D pull(double gm, Vector3D s, Vector3D r) {
        double squared = s.getNormSq();
        double q = (r.getNormSq() - 2 * (r.getX() * s.getX() + r.getY() * s.getY() + r.getZ() * s.getZ())) / squared;
        double cubedRatio = (1 + q) * Math.sqrt(1 + q);
        double excess = q * (3 + q * (3 + q)) / (1 + cubedRatio);
        double factor = -gm / (squared * Math.sqrt(squared) * cubedRatio);
        return r.add(excess, s).scalarMultiply(factor);
    }
}
