package cma.gnss.kinematic;

import cma.api.orbit.Orbit;
import cma.numerics.interpolation.Lagrange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Velocities from positions, by a polynomial through seven of them (Jäggi et al. 2006, section 4.2). */
public final class Velocities {
    public static final int POINTS = 7;

    /** In s. Closer points raise the noise, and wider ones miss the short waves of the field. */
    private static final double SPACING = 30;

    /** The points may lie across a gap of up to so many steps. */
    private static final double BRIDGED = 3.5;

    private Velocities() {}

    /**
     * One for each position. Near a gap the points lie to one side.
     *
     * @param fewest with fewer positions between two gaps, those get none
     */
    public static List<Optional<Vector3D>> of(List<Orbit.Point> points, int fewest) {
        double[] times = points.stream()
                .mapToDouble(point -> point.epoch().minus(points.get(0).epoch()))
                .toArray();
        double step = ContinuousInterval.step(times);
        List<Optional<Vector3D>> velocities = new ArrayList<>();
        for (ContinuousInterval stretch : ContinuousInterval.split(times, BRIDGED)) {
            int count = Math.min(POINTS, stretch.size());
            int stride = Math.max(1, Math.min((int) Math.rint(SPACING / step), (stretch.size() - 1) / (POINTS - 1)));
            for (int i = stretch.first(); i < stretch.end(); i++) {
                int first = Math.max(
                        stretch.first(), Math.min(i - count / 2 * stride, stretch.end() - 1 - (count - 1) * stride));
                velocities.add(
                        count < fewest
                                ? Optional.empty()
                                : Optional.of(Lagrange.velocity(points, points.get(i), first, count, stride)));
            }
        }
        return velocities;
    }
}
