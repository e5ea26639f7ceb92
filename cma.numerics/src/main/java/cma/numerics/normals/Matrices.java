package cma.numerics.normals;

import cma.api.algebra.Matrix;
import cma.numerics.statistics.Vectors;
import java.util.function.IntUnaryOperator;

/** Sums of matrices of one size. */
public final class Matrices {

    private static final int PIECE = 1024;

    private Matrices() {}

    /** sum += factor·term. */
    public static void add(Matrix sum, double factor, Matrix term) {
        add(sum, factor, term, j -> sum.rows());
    }

    /** sum += factor·term, in the upper triangle. */
    public static void addTriangle(Matrix sum, double factor, Matrix term) {
        add(sum, factor, term, j -> j + 1);
    }

    private static void add(Matrix sum, double factor, Matrix term, IntUnaryOperator height) {
        double[] sums = new double[Math.min(PIECE, sum.rows())];
        double[] terms = new double[sums.length];
        for (int j = 0; j < sum.columns(); j++) {
            for (int row = 0; row < height.applyAsInt(j); row += PIECE) {
                int length = Math.min(PIECE, height.applyAsInt(j) - row);
                sum.read(row, j, sums, 0, length);
                term.read(row, j, terms, 0, length);
                Vectors.add(sums, factor, terms, length);
                sum.write(row, j, sums, 0, length);
            }
        }
    }
}
