package cma.analysis.grid;

import java.util.Arrays;

/** The weights by degree of Jekeli's Gaussian mean on the sphere (Wahr et al. 1998). */
final class GaussianFilter {
    /** Beyond this sharpness the sphere is as good as flat. */
    private static final double FLAT = 1e8;

    private GaussianFilter() {}

    /** @param angle in rad, at which the kernel has fallen to half; 0 for no filter */
    static double[] weights(double angle, int degree) {
        double b = Math.log(2) / (2 * Math.pow(Math.sin(angle / 2), 2));
        double[] weights = new double[degree + 1];
        if (b > FLAT) {
            Arrays.setAll(weights, n -> Math.exp(-n * (n + 1.0) / (2 * b)));
            return weights;
        }
        // W(n+1) = W(n−1) − (2n+1)/b·W(n) blows up when run upwards, so the ratios W(n)/W(n−1) are run downwards.
        double ratio = 0;
        for (int n = degree + 20 + (int) (7 * Math.sqrt(b)); n > 0; n--) {
            ratio = 1 / ((2 * n + 1) / b + ratio);
            if (n <= degree) {
                weights[n] = ratio;
            }
        }
        weights[0] = 1;
        Arrays.parallelPrefix(weights, (below, step) -> below * step);
        return weights;
    }
}
