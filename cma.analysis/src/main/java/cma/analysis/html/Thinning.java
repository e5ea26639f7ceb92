package cma.analysis.html;

import java.util.stream.IntStream;

/** Shortens a series for drawing, so that its outline stays. */
final class Thinning {
    private static final int KEPT_OF_A_RUN = 3;

    private Thinning() {}

    /** At most so many indices, in order: of each run of neighbours the lowest, the highest and the first NaN. */
    static int[] keep(double[] values, int most) {
        if (values.length <= most) {
            return IntStream.range(0, values.length).toArray();
        }
        int runs = most / KEPT_OF_A_RUN;
        return IntStream.range(0, runs)
                .flatMap(run -> outline(
                        values, (int) ((long) run * values.length / runs), (int) ((run + 1L) * values.length / runs)))
                .toArray();
    }

    private static IntStream outline(double[] values, int from, int to) {
        int lowest = -1;
        int highest = -1;
        int gap = -1;
        for (int i = from; i < to; i++) {
            if (Double.isNaN(values[i])) {
                gap = gap < 0 ? i : gap;
            } else {
                lowest = lowest < 0 || values[i] < values[lowest] ? i : lowest;
                highest = highest < 0 || values[i] > values[highest] ? i : highest;
            }
        }
        return IntStream.of(lowest, highest, gap).filter(i -> i >= 0).distinct().sorted();
    }
}
