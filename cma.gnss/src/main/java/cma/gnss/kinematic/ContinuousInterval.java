package cma.gnss.kinematic;

import cma.numerics.statistics.Spread;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The indices from {@code first} up to {@code end} of a series, between two of its gaps. */
public record ContinuousInterval(int first, int end) {
    public int size() {
        return end - first;
    }

    /** The median spacing of rising times; 0 for fewer than two. */
    public static double step(double[] times) {
        return times.length < 2
                ? 0
                : Spread.of(IntStream.range(1, times.length)
                                .mapToDouble(i -> times[i] - times[i - 1])
                                .toArray())
                        .median();
    }

    /** @param steps a spacing of more than so many usual ones is a gap */
    public static List<ContinuousInterval> split(double[] times, double steps) {
        double longest = steps * step(times);
        List<ContinuousInterval> stretches = new ArrayList<>();
        for (int first = 0, end = 1; first < times.length; end++) {
            if (end == times.length || times[end] - times[end - 1] > longest) {
                stretches.add(new ContinuousInterval(first, end));
                first = end;
            }
        }
        return stretches;
    }
}
