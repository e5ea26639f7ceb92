package cma.numerics.filters;

import cma.numerics.interpolation.Lagrange;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A value and its derivatives at any time, from the least-squares polynomial through the nearest samples. Unlike {@link
 * SavitzkyGolay} it takes uneven times. Safe for all threads.
 */
public final class SlidingPolynomial {
    private static final int DERIVATIVES = 2;

    private final double[] times;
    private final int points;
    private final int degree;

    /** The polynomial around one time, for any series on the samples. */
    public static final class Fit {
        private final int first;
        private final double[][] weights;

        private Fit(int first, double[][] weights) {
            this.first = first;
            this.weights = weights;
        }

        /**
         * @param order 0 for the value, up to 2
         * @param series the value at each index of the times
         */
        public double derivative(int order, IntToDoubleFunction series) {
            double sum = 0;
            for (int i = 0; i < weights[order].length; i++) {
                sum += weights[order][i] * series.applyAsDouble(first + i);
            }
            return sum;
        }
    }

    /**
     * @param times rising, at least one
     * @param points in one fit; fewer if there are no more
     * @param degree lowered to what the points determine
     */
    public SlidingPolynomial(double[] times, int points, int degree) {
        this.times = times.clone();
        this.points = Math.min(points, times.length);
        this.degree = Math.min(degree, this.points - 1);
    }

    /** Near an end the samples lie to one side, and beyond it the polynomial is extrapolated. */
    public Fit at(double t) {
        int first = Lagrange.first(times, points, t);
        double[][] weights = new double[DERIVATIVES + 1][points];
        // The polynomials that are orthogonal on the samples (Forsythe 1957): their values there, then their
        // derivatives at t.
        double[] current = new double[points + DERIVATIVES + 1];
        double[] lower = new double[current.length];
        Arrays.fill(current, 0, points + 1, 1);
        double lowerNorm = 1;
        for (int k = 0; k <= degree; k++) {
            double norm = 0;
            double moment = 0;
            for (int i = 0; i < points; i++) {
                norm += current[i] * current[i];
                moment += current[i] * current[i] * (times[first + i] - t);
            }
            double[] next = new double[current.length];
            for (int i = 0; i < next.length; i++) {
                double timesX = i < points
                        ? (times[first + i] - t) * current[i]
                        : (i - points) * current[Math.max(points, i - 1)];
                next[i] = timesX - moment / norm * current[i] - norm / lowerNorm * lower[i];
            }
            for (int order = 0; order <= DERIVATIVES; order++) {
                for (int i = 0; i < points; i++) {
                    weights[order][i] += current[points + order] / norm * current[i];
                }
            }
            lower = current;
            current = next;
            lowerNorm = norm;
        }
        return new Fit(first, weights);
    }
}
