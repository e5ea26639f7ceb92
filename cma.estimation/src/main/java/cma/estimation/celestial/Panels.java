package cma.estimation.celestial;

import cma.api.algebra.Algebra;
import cma.api.algebra.Matrix;

/** Moves small matrices from the heap to the algebra. */
final class Panels {

    private Panels() {}

    /** A new matrix whose columns are the leading elements of the given rows. */
    static Matrix transposed(Algebra algebra, double[][] rows, int width) {
        Matrix matrix = algebra.zeros(width, rows.length);
        for (int j = 0; j < rows.length; j++) {
            matrix.write(0, j, rows[j], 0, width);
        }
        return matrix;
    }
}
