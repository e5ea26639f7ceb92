package cma.estimation.celestial.orbitfit;

import cma.api.orbit.Orbit;
import cma.api.time.Epoch;
import cma.numerics.dynamics.Guide;
import cma.numerics.interpolation.Lagrange;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Interpolates the observed positions, except across gaps. */
final class ObservedPath implements Guide {
    private static final int POINTS = 8;

    /** In seconds. Over a longer run of points, the polynomial may miss a low orbit by a metre. */
    private static final double LONGEST = 900;

    private final List<Orbit> orbits;
    private final double[][] times;

    /** @param orbits by satellite, in the celestial frame */
    ObservedPath(List<Orbit> orbits, Epoch origin) {
        this.orbits = orbits;
        times = orbits.stream()
                .map(orbit -> orbit.points().stream()
                        .mapToDouble(point -> point.epoch().minus(origin))
                        .toArray())
                .toArray(double[][]::new);
    }

    @Override
    public Optional<Vector3D> position(int satellite, double t) {
        double[] at = times[satellite];
        if (at.length < POINTS || t < at[0] || t > at[at.length - 1]) {
            return Optional.empty();
        }
        int first = Lagrange.first(at, POINTS, t);
        if (at[first + POINTS - 1] - at[first] > LONGEST) {
            return Optional.empty();
        }
        double[] weights = Lagrange.weights(at, first, POINTS, t);
        Vector3D sum = Vector3D.ZERO;
        for (int i = 0; i < POINTS; i++) {
            sum = sum.add(
                    weights[i], orbits.get(satellite).points().get(first + i).position());
        }
        return Optional.of(sum);
    }
}
