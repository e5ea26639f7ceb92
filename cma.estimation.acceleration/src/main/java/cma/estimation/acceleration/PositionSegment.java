package cma.estimation.acceleration;

import cma.api.orbit.Axis;
import cma.api.orbit.State;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Evenly spaced positions without a gap.
 *
 * @param step in seconds
 */
record PositionSegment(List<Sample> samples, double step) {

    /**
     * @param index among the table's epochs
     * @param state with a rough velocity, good for directions and for drag
     * @param sigmas of the position in m, by {@link Axis}
     */
    record Sample(int index, State state, double[] sigmas) {}

    int size() {
        return samples.size();
    }

    State state(int i) {
        return samples.get(i).state();
    }

    /** A filter whose taps add up to zero, on the positions from one on. */
    Vector3D filtered(double[] taps, int first) {
        Vector3D middle = state(first + taps.length / 2).position();
        Vector3D sum = Vector3D.ZERO;
        for (int j = 0; j < taps.length; j++) {
            sum = sum.add(taps[j], state(first + j).position().subtract(middle));
        }
        return sum;
    }

    /** Cut into pieces of about that length, which overlap so that each window lies in exactly one. */
    List<PositionSegment> blocks(double length, int window) {
        int rows = size() - window + 1;
        int count = (int) Math.max(1, Math.min(rows, Math.round(rows * step / length)));
        return IntStream.range(0, count)
                .mapToObj(b -> new PositionSegment(
                        samples.subList((int) ((long) b * rows / count), (int) ((b + 1L) * rows / count) + window - 1),
                        step))
                .toList();
    }
}
