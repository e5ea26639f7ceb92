package cma.numerics.statistics;

import cma.api.observation.Weights;
import cma.api.orbit.Orbits;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * Weights of errors whose covariance depends on the lag alone, within blocks of time. The covariance is taken at the
 * epochs that are there, so gaps need no care. Components are independent of each other. For use by one thread.
 */
public final class StationaryWeights implements Weights {
    /** In seconds. Time tags may be off the whole second by a receiver's clock error. */
    private static final double SLACK = 1e-3;

    /** How many numbers the kept roots may hold. */
    private static final long CACHE = 8_000_000;

    private final double step;
    private final List<DoubleUnaryOperator> covariances;
    private final long[] ticks;
    private final long[] blocks;
    private final Map<List<Long>, double[][]> roots = new HashMap<>();
    private long cached;

    /**
     * @param origin from which the blocks are counted
     * @param length of a block, in seconds
     * @param step in seconds; the time from one epoch to the next is taken to a whole number of these, at least one
     * @param covariances of each component, by the lag in seconds
     */
    public StationaryWeights(
            List<Epoch> epochs, Epoch origin, double length, double step, List<DoubleUnaryOperator> covariances) {
        this.step = step;
        this.covariances = covariances;
        blocks =
                epochs.stream().mapToLong(epoch -> block(epoch, origin, length)).toArray();
        ticks = new long[epochs.size()];
        for (int i = 1; i < ticks.length; i++) {
            ticks[i] = ticks[i - 1] + Math.max(1, Math.round(epochs.get(i).minus(epochs.get(i - 1)) / step));
        }
    }

    /** The number of the block of that length in seconds that holds an epoch. */
    public static long block(Epoch epoch, Epoch origin, double length) {
        return (long) Math.floor((epoch.minus(origin) + SLACK) / length);
    }

    @Override
    public int blockEnd(int first) {
        int end = first + 1;
        while (end < blocks.length && blocks[end] == blocks[first]) {
            end++;
        }
        return end;
    }

    @Override
    public double[][] root(int[] epochs, Orbits orbits) {
        List<Long> pattern =
                Arrays.stream(epochs).mapToObj(i -> ticks[i] - ticks[epochs[0]]).toList();
        double[][] root = roots.get(pattern);
        if (root == null) {
            root = factor(pattern);
            if (cached > CACHE) {
                roots.clear();
                cached = 0;
            }
            roots.put(pattern, root);
            cached += (long) root.length * root.length;
        }
        return root;
    }

    private double[][] factor(List<Long> pattern) {
        int count = pattern.size();
        int width = covariances.size();
        double[][] root = new double[count * width][count * width];
        for (int c = 0; c < width; c++) {
            double[][] covariance = new double[count][count];
            for (int i = 0; i < count; i++) {
                for (int j = 0; j <= i; j++) {
                    covariance[i][j] =
                            covariances.get(c).applyAsDouble(step * (double) (pattern.get(i) - pattern.get(j)));
                }
            }
            double[][] part = Whitening.of(covariance)
                    .orElseThrow(() -> new InputException("The errors of " + count
                            + " successive epochs are too closely correlated to be weighted. Set a longer sampling."));
            for (int i = 0; i < count; i++) {
                for (int j = 0; j <= i; j++) {
                    root[i * width + c][j * width + c] = part[i][j];
                }
            }
        }
        return root;
    }
}
