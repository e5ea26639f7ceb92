package cma.numerics.statistics;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A stationary process x(t) = Σ φ(k) x(t − k) + e(t) with white e (Brockwell and Davis 1991, chapters 3 and 8). Immutable. */
public final class Autoregression {
    /** A partial autocorrelation counts beyond this many of its sigmas: of 100 true zeros, one does in 5 % of all fits. */
    private static final double SIGNIFICANT = 3.5;

    private final double variance;
    private final double[] partials;

    /**
     * @param variance of x
     * @param partials the partial autocorrelations from lag 1, each between −1 and 1
     */
    public Autoregression(double variance, double[] partials) {
        this.variance = variance;
        this.partials = partials.clone();
    }

    /** The inverse of {@link #toArray}. */
    public static Autoregression ofArray(double[] values) {
        return new Autoregression(values[0], Arrays.copyOfRange(values, 1, values.length));
    }

    /** The variance, then the partial autocorrelations. */
    public double[] toArray() {
        return DoubleStream.concat(DoubleStream.of(variance), Arrays.stream(partials))
                .toArray();
    }

    public int order() {
        return partials.length;
    }

    /** From lag 1 to the order. */
    public double[] partialAutocorrelation() {
        return partials.clone();
    }

    /** The fit of a lower order to the same data. */
    public Autoregression toOrder(int order) {
        return new Autoregression(variance, Arrays.copyOf(partials, order));
    }

    /** The last lag whose partial autocorrelation stands out from the scatter that this many samples leave. */
    public int significantOrder(long samples) {
        int order = partials.length;
        while (order > 0 && Math.abs(partials[order - 1]) * Math.sqrt((double) samples) < SIGNIFICANT) {
            order--;
        }
        return order;
    }

    /** The filter 1, −φ(1), …, −φ(order), which turns x into e. */
    public double[] filter() {
        double[] filter = {1};
        for (double partial : partials) {
            filter = extended(filter, partial);
        }
        return filter;
    }

    /** The variance of e. */
    public double innovationVariance() {
        return Arrays.stream(partials).reduce(variance, (left, partial) -> left * (1 - partial * partial));
    }

    /** From lag 0 to the given one, in samples. */
    public double[] autocovariance(int lastLag) {
        double[] covariance = new double[lastLag + 1];
        covariance[0] = variance;
        double[] filter = {1};
        for (int lag = 1; lag <= lastLag; lag++) {
            if (lag <= partials.length) {
                filter = extended(filter, partials[lag - 1]);
            }
            for (int k = 1; k < filter.length; k++) {
                covariance[lag] -= filter[k] * covariance[lag - k];
            }
        }
        return covariance;
    }

    /** The power at a frequency in cycles per sample; its mean over all frequencies is the variance. */
    public double spectrum(double frequency) {
        double[] filter = filter();
        double real = 0;
        double imaginary = 0;
        for (int k = 0; k < filter.length; k++) {
            real += filter[k] * Math.cos(2 * Math.PI * frequency * k);
            imaginary += filter[k] * Math.sin(2 * Math.PI * frequency * k);
        }
        return innovationVariance() / (real * real + imaginary * imaginary);
    }

    /** Levinson's step to the filter of the next order. */
    static double[] extended(double[] filter, double partial) {
        double[] next = Arrays.copyOf(filter, filter.length + 1);
        for (int k = 1; k < next.length; k++) {
            next[k] -= partial * filter[filter.length - k];
        }
        return next;
    }
}
