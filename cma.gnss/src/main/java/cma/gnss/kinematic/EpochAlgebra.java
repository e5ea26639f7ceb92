package cma.gnss.kinematic;

import cma.numerics.linear.Vectors;
import cma.numerics.statistics.Whitening;
import java.util.Optional;

/** Algebra on the few unknowns of one epoch. */
public final class EpochAlgebra {
    private EpochAlgebra() {}

    /** Of a symmetric matrix; empty unless it is positive definite. */
    public static Optional<double[][]> inverse(double[][] normal) {
        return Whitening.of(normal).map(root -> {
            double[][] inverse = new double[root.length][root.length];
            for (double[] row : root) {
                addProduct(inverse, 1, row);
            }
            return inverse;
        });
    }

    public static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = Vectors.dot(matrix[i], vector);
        }
        return product;
    }

    /** sum += weight·row·rowᵀ. */
    public static void addProduct(double[][] sum, double weight, double[] row) {
        for (int i = 0; i < row.length; i++) {
            Vectors.add(sum[i], weight * row[i], row);
        }
    }
}
