package cma.slr.start;

import cma.api.earth.Body;
import cma.api.earth.Earth;
import cma.api.earth.EarthRotation;
import cma.api.service.InputException;
import cma.api.time.Span;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * How Sun and Moon turn a circular orbit, averaged over a revolution: by some kilometres a week at Etalon's height.
 *
 * <p>The averaged potential of a body in the direction s is GM a² (1 − 3 (h·s)²) / 4r³, with h the orbit's normal. So one
 * integral over time of GM s sᵀ / r³ serves all orbits.
 */
final class LunisolarPrecession {
    private static final double LONGEST_STEP = 4 * 3600;

    /** GM / r³ of both bodies together, in 1/s². */
    private static final double TIDE = 1.3e-13;

    private final List<Body> bodies;
    private final double step;

    /** By time from the start of the span, the three rows of the integral. */
    private final Vector3D[][] integrals;

    /** @param axes of the frame of {@link MeanElements} */
    LunisolarPrecession(Earth earth, Span span, EarthRotation axes) {
        int steps = (int) (span.duration() / LONGEST_STEP) + 1;
        step = Math.max(1, span.duration() / steps);
        bodies = bodies(earth);
        integrals = new Vector3D[steps + 1][3];
        Arrays.fill(integrals[0], Vector3D.ZERO);
        for (int k = 0; k < steps; k++) {
            Vector3D[] rows = integrals[k].clone();
            for (Body body : bodies) {
                Vector3D r = axes.toEarthFixed(earth.position(body, span.start().plus((k + 0.5) * step)));
                double weight = step * earth.gm(body) / Math.pow(r.getNorm(), 5);
                Arrays.setAll(rows, row -> rows[row].add(weight * r.toArray()[row], r));
            }
            integrals[k + 1] = rows;
        }
    }

    /** A job without an ephemeris has neither body among its forces. */
    private static List<Body> bodies(Earth earth) {
        try {
            earth.gm(Body.MOON);
            return List.of(Body.SUN, Body.MOON);
        } catch (InputException noEphemeris) {
            return List.of();
        }
    }

    /** The size of the drift of the plane that {@link #rotation} leaves out, in rad/s. */
    double omitted(double motion) {
        return (bodies.isEmpty() ? 1 : 0.1) * TIDE / motion;
    }

    /** The small rotation, as a vector in rad, of an orbit with this normal and mean motion between two times. */
    Vector3D rotation(Vector3D normal, double motion, double from, double to) {
        return sinceStart(normal, to).subtract(sinceStart(normal, from)).scalarMultiply(1 / motion);
    }

    private Vector3D sinceStart(Vector3D normal, double time) {
        int k = Math.max(0, Math.min(integrals.length - 2, (int) (time / step)));
        double share = time / step - k;
        return new Vector3D(1 - share, atNode(normal, integrals[k]), share, atNode(normal, integrals[k + 1]));
    }

    private static Vector3D atNode(Vector3D normal, Vector3D[] rows) {
        Vector3D pull = new Vector3D(normal.getX(), rows[0], normal.getY(), rows[1], normal.getZ(), rows[2]);
        double trace = rows[0].getX() + rows[1].getY() + rows[2].getZ();
        return new Vector3D(1.5, pull, 1.5 * pull.dotProduct(normal) - trace, normal);
    }
}
