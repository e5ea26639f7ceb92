package cma.numerics.harmonics;

import cma.api.gravity.Stokes;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The sums over the degrees of a series, for all orders at once. For use by one thread.
 *
 * <p>The compiler turns a loop into vector instructions only if it is short in text and takes all its arrays at the same
 * index. Hence each loop runs over the orders of one degree, and whatever stands at another index is copied first.
 */
final class OrderSums {
    private static final Map<Integer, Factors> BY_DEGREE = new ConcurrentHashMap<>();

    /** Those of {@link Recursion}, by n and then m, and d²A(n,m)/dt² = curvature·A(n,m+2). */
    private record Factors(double[] diagonal, double[][] a, double[][] b, double[][] slope, double[][] curvature) {
        static Factors of(int degree) {
            Recursion recursion = Recursion.of(degree);
            double[][] slope = byDegree(recursion.slope);
            double[][] curvature = new double[degree + 1][];
            for (int n = 0; n <= degree; n++) {
                double[] row = slope[n];
                curvature[n] = new double[n + 1];
                Arrays.setAll(curvature[n], m -> m + 1 < row.length ? row[m] * row[m + 1] : 0);
            }
            return new Factors(recursion.diagonal, byDegree(recursion.a), byDegree(recursion.b), slope, curvature);
        }

        private static double[][] byDegree(double[][] byOrder) {
            double[][] rows = new double[byOrder.length][];
            for (int n = 0; n < rows.length; n++) {
                rows[n] = new double[n + 1];
                for (int m = 0; m <= n; m++) {
                    rows[n][m] = byOrder[m][n];
                }
            }
            return rows;
        }
    }

    private final Factors factors;

    /** (R/r)ⁿ·A(n,m) of the last even and the last odd degree. */
    private final double[][] values;

    private final double[] shifted;
    private final double[] c;
    private final double[] s;
    private final double[][] sums;

    OrderSums(int degree) {
        factors = BY_DEGREE.computeIfAbsent(degree, Factors::of);
        values = new double[2][degree + 1];
        shifted = new double[degree + 1];
        c = new double[degree + 1];
        s = new double[degree + 1];
        sums = new double[10][degree + 1];
    }

    /**
     * @param ratio R/r
     * @param t the sine of the latitude
     * @param curved the highest degree of the sums that only the gradient needs
     */
    void sum(Stokes coefficients, int top, double ratio, double t, int curved) {
        for (double[] sum : sums) {
            Arrays.fill(sum, 0);
        }
        Arrays.fill(values[0], 0);
        Arrays.fill(values[1], 0);
        double radial = 1;
        for (int n = 0; n <= top; n++, radial *= ratio) {
            double[] row = values[n & 1];
            recur(n, factors.a[n], ratio * t, values[~n & 1], factors.b[n], ratio * ratio, row);
            row[n] = factors.diagonal[n] * radial;
            System.arraycopy(coefficients.packedC(), Stokes.index(n, 0), c, 0, n + 1);
            System.arraycopy(coefficients.packedS(), Stokes.index(n, 0), s, 0, n + 1);
            add(n + 1, row, c, sums[0], n + 1, sums[2]);
            add(n + 1, row, s, sums[1], n + 1, sums[3]);
            if (n > curved) {
                System.arraycopy(row, 1, shifted, 0, n);
                addBoth(n, shifted, factors.slope[n], c, sums[4], s, sums[5]);
                continue;
            }
            if (n > 0) {
                System.arraycopy(row, 1, shifted, 0, n);
                multiply(n, shifted, factors.slope[n]);
                add(n, shifted, c, sums[4], n + 1, sums[6]);
                add(n, shifted, s, sums[5], n + 1, sums[7]);
            }
            if (n > 1) {
                System.arraycopy(row, 2, shifted, 0, n - 1);
                addBoth(n - 1, shifted, factors.curvature[n], c, sums[8], s, sums[9]);
            }
        }
    }

    /** The sums of one order, each for C and then S: of A, (n+1)·A, A′, (n+1)·A′ and A″. */
    void get(int m, double[] ofOrder) {
        for (int i = 0; i < sums.length; i++) {
            ofOrder[i] = sums[i][m];
        }
    }

    private static void recur(
            int count, double[] a, double ratioT, double[] last, double[] b, double ratioSquared, double[] row) {
        for (int m = 0; m < count; m++) {
            row[m] = a[m] * ratioT * last[m] - b[m] * ratioSquared * row[m];
        }
    }

    private static void multiply(int count, double[] row, double[] by) {
        for (int m = 0; m < count; m++) {
            row[m] *= by[m];
        }
    }

    private static void add(
            int count, double[] row, double[] coefficients, double[] sum, double weight, double[] weighted) {
        for (int m = 0; m < count; m++) {
            double term = row[m] * coefficients[m];
            sum[m] += term;
            weighted[m] += weight * term;
        }
    }

    private static void addBoth(
            int count, double[] row, double[] by, double[] c, double[] withC, double[] s, double[] withS) {
        for (int m = 0; m < count; m++) {
            double value = row[m] * by[m];
            withC[m] += value * c[m];
            withS[m] += value * s[m];
        }
    }
}
