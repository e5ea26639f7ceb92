package cma.integrators;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The weights of 13 equally spaced accelerations in the Gauss-Jackson formulas (Berry and Healy 2004), at one node. With
 * the second sum X and the trapezoidal first sum V, the solution there is x = X + h²·Σ position·a and v = V + h·Σ
 * velocity·a. The weights follow from the Euler-Maclaurin formula, applied to the Lagrange polynomials.
 */
final class Ordinates {
    static final int ORDER = 12;

    /** B(2k) / 2k for k from 1, with Bernoulli's numbers B. */
    private static final double[] BERNOULLI = {1. / 12, -1. / 120, 1. / 252, -1. / 240, 1. / 132, -691. / 32760, 1. / 12
    };

    private static final List<Ordinates> BY_NODE =
            IntStream.rangeClosed(0, ORDER).mapToObj(Ordinates::new).toList();

    private static final double[] NEXT =
            Stream.of(new Ordinates(ORDER + 1).lagrange).mapToDouble(p -> p[0]).toArray();

    /** Each node's Lagrange polynomial, in rising powers of the steps since this node. */
    private final double[][] lagrange = new double[ORDER + 1][ORDER + 2];

    private final double[] position = new double[ORDER + 1];
    private final double[] velocity = new double[ORDER + 1];

    private Ordinates(int node) {
        for (int j = 0; j <= ORDER; j++) {
            // Whole numbers, and thus exact, up to the division.
            double[] p = lagrange[j];
            p[0] = 1;
            double denominator = 1;
            for (int other = 0; other <= ORDER; other++) {
                if (other != j) {
                    for (int k = ORDER; k >= 0; k--) {
                        p[k] = p[k] * (node - other) + (k > 0 ? p[k - 1] : 0);
                    }
                    denominator *= j - other;
                }
            }
            for (int k = 0; k <= ORDER; k++) {
                p[k] /= denominator;
            }
            for (int k = 0; k < BERNOULLI.length; k++) {
                position[j] += BERNOULLI[k] * p[2 * k];
                velocity[j] -= BERNOULLI[k] * p[2 * k + 1];
            }
        }
    }

    /** Nodes 0 to 11 give the mid-correctors, and 12 the corrector. */
    static Ordinates at(int node) {
        return BY_NODE.get(node);
    }

    /** The next acceleration of component i. With it, the corrector of the next window is the predictor of this one. */
    static double extrapolated(double[][] window, int i) {
        return window[ORDER][i] + excess(NEXT, window, i);
    }

    /** x − X of component i. */
    double position(double[][] window, int i, double h) {
        return h * h * (window[ORDER][i] / 12 + excess(position, window, i));
    }

    /** v − V of component i. */
    double velocity(double[][] window, int i, double h) {
        return h * excess(velocity, window, i);
    }

    /** Writes what the accelerations add to coordinates and velocities within {@code tau} steps after this node. */
    void integrate(double[][] window, double h, double tau, double[] dx, double[] dv) {
        double[] once = new double[ORDER + 1];
        double[] twice = new double[ORDER + 1];
        for (int j = 0; j <= ORDER; j++) {
            for (int k = ORDER; k >= 0; k--) {
                once[j] = once[j] * tau + lagrange[j][k] / (k + 1);
                twice[j] = twice[j] * tau + lagrange[j][k] / ((k + 1) * (k + 2));
            }
        }
        double elapsed = tau * h;
        for (int i = 0; i < dx.length; i++) {
            dv[i] = elapsed * (window[ORDER][i] + excess(once, window, i));
            dx[i] = elapsed * elapsed * (window[ORDER][i] / 2 + excess(twice, window, i));
        }
    }

    /** Weighs the accelerations less the last, so that the rounding of the weights acts on small numbers alone. */
    private static double excess(double[] weights, double[][] window, int i) {
        double sum = 0;
        for (int j = 0; j < ORDER; j++) {
            sum += weights[j] * (window[j][i] - window[ORDER][i]);
        }
        return sum;
    }
}
