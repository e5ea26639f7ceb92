package cma.slr.validation;

import cma.api.orbit.Orbit;
import cma.api.orbit.State;
import cma.api.time.Epoch;
import cma.numerics.interpolation.Lagrange;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** An orbit between its points, by Lagrange's polynomial through ten of them. None reaches across a gap or beyond an end. */
final class InterpolatedOrbit {

    private static final int POINTS = 10;

    /** In seconds, for the velocity. */
    private static final double DIFFERENCE = 0.05;

    /** In seconds: light time may take an epoch this far beyond an end. */
    private static final double SLACK = 1;

    private final List<Orbit.Point> points;
    private final Epoch origin;
    private final double[] times;
    private final double sampling;

    /** @param orbit in the celestial frame, with at least one point */
    InterpolatedOrbit(Orbit orbit) {
        points = orbit.points();
        origin = points.get(0).epoch();
        times = points.stream()
                .mapToDouble(point -> point.epoch().minus(origin))
                .toArray();
        sampling = orbit.sampling();
    }

    boolean covers(Epoch epoch) {
        double t = epoch.minus(origin);
        if (times.length < POINTS || t < -SLACK || t > times[times.length - 1] + SLACK) {
            return false;
        }
        int first = Lagrange.first(times, POINTS, t);
        return times[first + POINTS - 1] - times[first] < (POINTS - 0.5) * sampling;
    }

    State state(Epoch epoch) {
        double t = epoch.minus(origin);
        int first = Lagrange.first(times, POINTS, t);
        return new State(
                epoch,
                position(first, t),
                position(first, t + DIFFERENCE)
                        .subtract(position(first, t - DIFFERENCE))
                        .scalarMultiply(0.5 / DIFFERENCE));
    }

    private Vector3D position(int first, double t) {
        double[] weights = Lagrange.weights(times, first, POINTS, t);
        Vector3D sum = Vector3D.ZERO;
        for (int i = 0; i < POINTS; i++) {
            sum = sum.add(weights[i], points.get(first + i).position());
        }
        return sum;
    }
}
