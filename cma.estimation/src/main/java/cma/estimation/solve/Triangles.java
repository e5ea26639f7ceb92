package cma.estimation.solve;

import cma.api.algebra.Matrix;
import cma.numerics.statistics.Vectors;

/** Sums of symmetric matrices. */
final class Triangles {

    private Triangles() {}

    /** Adds {@code factor} times the upper triangle of a matrix to that of another of the same size. */
    static void add(Matrix sum, double factor, Matrix term) {
        double[] sums = new double[sum.rows()];
        double[] terms = new double[sum.rows()];
        for (int j = 0; j < sum.columns(); j++) {
            sum.read(0, j, sums, 0, j + 1);
            term.read(0, j, terms, 0, j + 1);
            Vectors.add(sums, factor, terms, j + 1);
            sum.write(0, j, sums, 0, j + 1);
        }
    }
}
