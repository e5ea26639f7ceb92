package cma.estimation.celestial.weights;

import cma.estimation.celestial.data.ObservationGroup;
import cma.numerics.dynamics.Trajectories;
import cma.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;

/** The variance factor of each table in an arc: its weighted square sum over its redundancy (Koch and Kusche 2002). */
final class VarianceComponents {
    /** Each is a linear fit. With p parameters, the redundancy is good to about √(2p / this). */
    private static final int PROBES = 3;

    private VarianceComponents() {}

    /** vᵀPv with the weights in use, for residuals by component and then by epoch from the group's first. */
    static double squareSum(ObservationGroup group, Trajectories orbits, double[][] residuals) {
        double sum = 0;
        for (int first = group.first(), next; first < group.end(); first = next) {
            next = group.blockEnd(first);
            int[] used = group.used(first, next);
            if (used.length > 0) {
                double[] block = new double[used.length * residuals.length];
                Arrays.setAll(block, i -> residuals[i % residuals.length][used[i / residuals.length] - group.first()]);
                for (double[] row : group.weights().root(used, orbits)) {
                    sum += Math.pow(Vectors.dot(row, block), 2);
                }
            }
        }
        return sum;
    }

    /**
     * The trace of the table's part of the matrix that turns observations into residuals, from random signs
     * (Hutchinson 1990). The signs are the same in each pass, so that the passes can settle.
     *
     * @param refit the table's residuals in a linear fit, after something was added to its observations
     */
    static double redundancy(ObservationGroup group, double[][] residuals, UnaryOperator<double[][]> refit) {
        Random random = new Random(1);
        // Signs of the residuals' own size keep the most digits in the difference.
        double size = Math.max(1e-12, group.report(residuals).rms());
        int[] used = group.used(group.first(), group.end());
        double sum = 0;
        for (int probe = 0; probe < PROBES; probe++) {
            double[][] signs = new double[residuals.length][residuals[0].length];
            for (double[] component : signs) {
                Arrays.setAll(component, i -> random.nextBoolean() ? size : -size);
            }
            double[][] changed = refit.apply(signs);
            for (int c = 0; c < signs.length; c++) {
                for (int epoch : used) {
                    int i = epoch - group.first();
                    sum += signs[c][i] * (changed[c][i] - residuals[c][i]);
                }
            }
        }
        return sum / (PROBES * size * size);
    }
}
