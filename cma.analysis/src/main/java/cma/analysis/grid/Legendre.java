package cma.analysis.grid;

import java.util.Arrays;

/** Fully normalised associated Legendre functions of one order. */
final class Legendre {
    private final int order;
    private final double diagonal;
    /** sin φ·P(n,m) = step(n+1)·P(n+1,m) + step(n)·P(n−1,m) */
    private final double[] step;

    Legendre(int m, int degree) {
        order = m;
        double product = m == 0 ? 1 : Math.sqrt(2);
        for (int k = 1; k <= m; k++) {
            product *= Math.sqrt((2 * k + 1) / (2.0 * k));
        }
        diagonal = product;
        step = new double[degree + 2];
        Arrays.setAll(step, n -> n <= m ? 0 : Math.sqrt((n - m) * (double) (n + m) / (4.0 * n * n - 1)));
    }

    /** By degree, with zeros below the order, at a latitude in rad. */
    double[] at(double latitude) {
        double[] values = new double[step.length - 1];
        double t = Math.sin(latitude);
        double legendre = diagonal * Math.pow(Math.cos(latitude), order);
        double below = 0;
        for (int n = order; n < values.length; n++) {
            values[n] = legendre;
            legendre = (t * legendre - step[n] * below) / step[n + 1];
            below = values[n];
        }
        return values;
    }
}
