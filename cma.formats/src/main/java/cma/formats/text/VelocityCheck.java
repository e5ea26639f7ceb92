package cma.formats.text;

import cma.api.data.Source;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Compares an orbit's velocities with the differences of its positions. */
public final class VelocityCheck {
    /** What takes one of km/s, m/s, dm/s, cm/s and mm/s to another. */
    private static final double[] FACTORS = {10, 0.1, 100, 0.01, 1e3, 1e-3, 1e4, 1e-4};

    /** In rad: over a longer step, the chord says too little about the velocity. */
    private static final double LARGEST_TURN = 1.2;

    /** In m: what positions from code may be off. */
    private static final double NOISE = 30;

    /** From the point with this index to the next: the mean velocity by the positions, and as stated. */
    private record Step(int index, Vector3D chord, Vector3D stated, double tolerance) {
        boolean agrees(double factor) {
            return chord.subtract(factor, stated).getNorm() <= tolerance;
        }
    }

    private VelocityCheck() {}

    /** @param points in rising order of time */
    public static List<Orbit.Point> checked(List<Orbit.Point> points, Frame frame, Source source) {
        List<Step> steps = IntStream.range(0, points.size() - 1)
                .mapToObj(i -> step(points, i))
                .flatMap(Optional::stream)
                .toList();
        DoublePredicate fits = factor -> steps.isEmpty()
                ? mostAreOrbits(points, frame, factor)
                : 2 * steps.stream().filter(step -> step.agrees(factor)).count() >= steps.size();
        double[] factors = fits.test(1)
                ? new double[] {1}
                : Arrays.stream(FACTORS).filter(fits).toArray();
        if (factors.length != 1) {
            source.warn(
                    "the velocities contradict the positions in any usual unit, and are left out. They may be in another frame");
            return points.stream().map(point -> with(point, Optional.empty())).toList();
        }
        double factor = factors[0];
        if (factor != 1) {
            source.warn("the velocities are not in the format's unit, as the positions show. They are multiplied by "
                    + BigDecimal.valueOf(factor).stripTrailingZeros().toPlainString());
        }
        // A velocity is wrong if no step to a neighbour bears it out.
        BitSet wrong = new BitSet();
        steps.stream().filter(step -> !step.agrees(factor)).forEach(step -> wrong.set(step.index(), step.index() + 2));
        if (factor == 1 && wrong.isEmpty()) {
            return points;
        }
        steps.stream().filter(step -> step.agrees(factor)).forEach(step -> wrong.clear(step.index(), step.index() + 2));
        if (!wrong.isEmpty()) {
            source.warn("velocities that contradict the positions around them are left out: " + wrong.cardinality()
                    + ", first at " + points.get(wrong.nextSetBit(0)).epoch());
        }
        return IntStream.range(0, points.size())
                .mapToObj(i -> with(
                        points.get(i),
                        points.get(i).velocity().filter(v -> !wrong.get(i)).map(v -> v.scalarMultiply(factor))))
                .toList();
    }

    private static Optional<Step> step(List<Orbit.Point> points, int index) {
        Orbit.Point from = points.get(index);
        Orbit.Point to = points.get(index + 1);
        if (from.velocity().isEmpty() || to.velocity().isEmpty()) {
            return Optional.empty();
        }
        double seconds = to.epoch().minus(from.epoch());
        double radius = Math.min(from.position().getNorm(), to.position().getNorm());
        double turn = seconds * (Math.sqrt(CentralField.GM / radius) / radius + CentralField.SPIN.getZ());
        if (turn > LARGEST_TURN) {
            return Optional.empty();
        }
        Vector3D chord = to.position().subtract(from.position()).scalarMultiply(1 / seconds);
        // On a circle, the trapezoidal rule is off by a twelfth of the turn squared. An ellipse needs more.
        double tolerance = (0.005 + turn * turn / 3) * chord.getNorm() + NOISE / seconds;
        return Optional.of(new Step(
                index,
                chord,
                new Vector3D(0.5, from.velocity().get(), 0.5, to.velocity().get()),
                tolerance));
    }

    private static boolean mostAreOrbits(List<Orbit.Point> points, Frame frame, double factor) {
        return points.stream()
                        .mapToInt(point -> point.velocity()
                                .map(v -> CentralField.isOrbit(point.position(), v.scalarMultiply(factor), frame)
                                        ? 1
                                        : -1)
                                .orElse(0))
                        .sum()
                >= 0;
    }

    private static Orbit.Point with(Orbit.Point point, Optional<Vector3D> velocity) {
        return new Orbit.Point(point.epoch(), point.position(), velocity, point.covariance());
    }
}
