package cma.integrators;

import cma.api.integration.Step;
import cma.numerics.quadrature.GaussRule;

/**
 * The polynomial of one step, given by the state at its start and the accelerations at the nodes.
 *
 * @param reference an acceleration near those of the step, which is integrated in closed form. The rounding of the
 *     weights then acts on the small excess alone, and does not make the orbit drift
 * @param excess the accelerations less the reference, by node
 */
record CollocationStep(
        GaussRule rule, double start, double end, double[] x0, double[] v0, double[] reference, double[][] excess)
        implements Step {

    @Override
    public void interpolate(double t, double[] x, double[] v) {
        double tau = (t - start) / (end - start);
        evaluate(tau, rule.integral(tau), rule.doubleIntegral(tau), x, v);
    }

    /** The solution at the fraction {@code tau} of the step, whose weights are given. */
    void evaluate(double tau, double[] once, double[] twice, double[] x, double[] v) {
        increments(tau, once, twice, x, v);
        double elapsed = tau * (end - start);
        for (int i = 0; i < x.length; i++) {
            x[i] = x0[i] + (elapsed * v0[i] + x[i]);
            v[i] += v0[i];
        }
    }

    /**
     * The most that one of the two highest Legendre terms of the acceleration adds to a coordinate, in m. One term alone
     * could vanish by symmetry. Integrated twice over the step, P(k) stays below about h² / 4k².
     */
    double highestTerms(int coordinates) {
        double largest = 0;
        for (int k = rule.size() - 2; k < rule.size(); k++) {
            double[] weights = rule.legendreCoefficient(k);
            for (int i = 0; i < coordinates; i++) {
                double coefficient = 0;
                for (int j = 0; j < weights.length; j++) {
                    coefficient += weights[j] * excess[j][i];
                }
                largest = Math.max(largest, Math.abs(coefficient) / (4 * k * k));
            }
        }
        return largest * (end - start) * (end - start);
    }

    /** What the acceleration adds to coordinates and velocities. */
    void increments(double tau, double[] once, double[] twice, double[] dx, double[] dv) {
        double h = end - start;
        for (int i = 0; i < dx.length; i++) {
            double single = 0;
            double twofold = 0;
            for (int j = 0; j < excess.length; j++) {
                single += once[j] * excess[j][i];
                twofold += twice[j] * excess[j][i];
            }
            dv[i] = h * (tau * reference[i] + single);
            dx[i] = h * h * (tau * tau / 2 * reference[i] + twofold);
        }
    }
}
