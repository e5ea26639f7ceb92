package cma.estimation.celestial;

import cma.api.orbit.Orbit;
import cma.api.time.Epoch;
import cma.numerics.dynamics.Guide;
import java.util.Arrays;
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
        int found = Arrays.binarySearch(at, t);
        int first = Math.min(Math.max(0, (found < 0 ? -found - 1 : found) - POINTS / 2), at.length - POINTS);
        if (first < 0 || t < at[0] || t > at[at.length - 1] || at[first + POINTS - 1] - at[first] > LONGEST) {
            return Optional.empty();
        }
        Vector3D sum = Vector3D.ZERO;
        for (int i = first; i < first + POINTS; i++) {
            double above = 1;
            double below = 1;
            for (int j = first; j < first + POINTS; j++) {
                if (j != i) {
                    above *= t - at[j];
                    below *= at[i] - at[j];
                }
            }
            sum = sum.add(above / below, orbits.get(satellite).points().get(i).position());
        }
        return Optional.of(sum);
    }
}
