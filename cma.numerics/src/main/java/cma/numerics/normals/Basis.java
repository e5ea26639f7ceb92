package cma.numerics.normals;

import cma.api.algebra.Matrix;
import cma.api.estimation.StokesOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Vectors over the Stokes coefficients of which many rows of a design matrix are combinations, such as the coefficients'
 * accelerations at some nodes. For use by one thread.
 */
public final class Basis {

    private final Matrix vectors;
    private final double[] scales;
    private final Map<Integer, double[][]> sketches = new HashMap<>();

    /**
     * @param vectors a row for each coefficient
     * @param scales from {@link #scales}
     */
    public Basis(Matrix vectors, double[] scales) {
        this.vectors = vectors;
        this.scales = scales;
    }

    /** Seeded factors that undo the coefficients' fading with height, at a ratio of orbit radius to reference radius. */
    public static double[] scales(int degree, double ratio) {
        SplittableRandom random = new SplittableRandom(1);
        double[] scales = new double[StokesOrder.count(degree)];
        for (int n = 2; n <= degree; n++) {
            for (int k = StokesOrder.count(n - 1); k < StokesOrder.count(n); k++) {
                scales[k] = Math.pow(ratio, n) * (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.5, 1.5);
            }
        }
        return scales;
    }

    public Matrix vectors() {
        return vectors;
    }

    /** Each vector for that many made-up coefficients. Those are random sums, and each true one is in one of them. */
    double[][] sketch(int size) {
        return sketches.computeIfAbsent(size, key -> {
            double[][] sums = new double[vectors.columns()][size];
            double[] column = new double[vectors.rows()];
            for (int j = 0; j < sums.length; j++) {
                vectors.read(0, j, column, 0, column.length);
                double[] sum = sums[j];
                for (int first = 0; first < column.length; first += size) {
                    int count = Math.min(size, column.length - first);
                    for (int i = 0; i < count; i++) {
                        sum[i] += scales[first + i] * column[first + i];
                    }
                }
            }
            return sums;
        });
    }
}
