package cma.estimation.celestial.data;

import cma.api.observation.Weights;
import cma.api.orbit.Orbits;
import cma.api.time.Epoch;
import cma.numerics.linear.Vectors;
import cma.numerics.statistics.Spread;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Pre-eliminates the offset that all observations of one epoch share. */
record ReceiverClock(Weights single, List<Epoch> epochs) implements Weights {
    @Override
    public int blockEnd(int first) {
        int end = first + 1;
        while (end < epochs.size() && epochs.get(end).equals(epochs.get(first))) {
            end++;
        }
        return end;
    }

    /** One row less than there are observations: the reflection that turns the clock's column into the first row, without it. */
    @Override
    public double[][] root(int[] used, Orbits orbits) {
        double[] roots = Arrays.stream(used).mapToDouble(i -> root(i, orbits)).toArray();
        double length = Math.sqrt(Vectors.dot(roots, roots));
        double[] normal = roots.clone();
        normal[0] += length;
        double[][] root = new double[used.length - 1][used.length];
        for (int i = 1; i < used.length; i++) {
            for (int j = 0; j < used.length; j++) {
                root[i - 1][j] = ((i == j ? 1 : 0) - normal[i] * normal[j] / (length * normal[0])) * roots[j];
            }
        }
        return root;
    }

    /** The root of one observation's own weight. */
    double root(int index, Orbits orbits) {
        return single.root(new int[] {index}, orbits)[0][0];
    }

    /**
     * Takes each epoch's clock off the residuals. Where all were rejected it is their median, so that the good ones come back.
     *
     * @param offset the index of the epoch of the first residual
     */
    void remove(double[] residuals, int offset, IntPredicate isUsed, Orbits orbits) {
        for (int first = offset, end; first < offset + residuals.length; first = end) {
            end = blockEnd(first);
            double sum = 0;
            double weights = 0;
            for (int i = first; i < end; i++) {
                if (isUsed.test(i)) {
                    double root = root(i, orbits);
                    sum += root * root * residuals[i - offset];
                    weights += root * root;
                }
            }
            double clock = weights > 0
                    ? sum / weights
                    : Spread.of(Arrays.copyOfRange(residuals, first - offset, end - offset))
                            .median();
            for (int i = first; i < end; i++) {
                residuals[i - offset] -= clock;
            }
        }
    }
}
