package cma.numerics.statistics;

import java.util.Arrays;
import org.hipparchus.util.KthSelector;

/**
 * The centre and the scatter of values, in a way that outliers do not sway.
 *
 * @param sigma the median distance from the median, scaled to the standard deviation of a normal distribution
 */
public record Spread(double median, double sigma) {

    /** Of at least one value. */
    public static Spread of(double[] values) {
        double median = median(values.clone());
        return new Spread(
                median,
                1.4826
                        * median(Arrays.stream(values)
                                .map(value -> Math.abs(value - median))
                                .toArray()));
    }

    /** The mean of the values within eight robust sigmas; zero if there are no values. */
    public static double trimmedMean(double[] values) {
        if (values.length == 0) {
            return 0;
        }
        Spread spread = of(values);
        return spread.median
                + Arrays.stream(values)
                        .filter(value -> !spread.excludes(value, 8))
                        .map(value -> value - spread.median)
                        .average()
                        .orElse(0);
    }

    /** Whether a value lies beyond that many sigmas. Where most values are the same, none does. */
    public boolean excludes(double value, double sigmas) {
        return sigma > 0 && Math.abs(value - median) > sigmas * sigma;
    }

    /** By selection, which takes a fraction of a sort's time. It reorders the values. */
    private static double median(double[] values) {
        KthSelector selector = new KthSelector();
        double upper = selector.select(values, null, values.length / 2);
        return values.length % 2 == 1
                ? upper
                : (Arrays.stream(values, 0, values.length / 2).max().orElseThrow() + upper) / 2;
    }
}
