package cma.estimation.solve;

import cma.api.algebra.Algebra;
import cma.api.algebra.Matrix;
import java.util.Arrays;
import java.util.OptionalInt;

/** The Cholesky decomposition, with a test for unknowns that the data do not determine. */
final class Pivots {

    /**
     * A squared pivot below this share of its diagonal element is rounding noise. The test is the same as on columns
     * scaled to unit length, and so are the rounding errors of the decomposition.
     */
    private static final double SINGULAR = 1e-14;

    private Pivots() {}

    /** Replaces the matrix by its factor. Returns the first unknown that depends on those before it, if one does. */
    static OptionalInt factor(Algebra algebra, Matrix matrix) {
        double[] diagonal = new double[matrix.columns()];
        Arrays.setAll(diagonal, i -> matrix.get(i, i));
        OptionalInt failed = algebra.cholesky(matrix);
        for (int i = 0; i < failed.orElse(diagonal.length); i++) {
            double pivot = matrix.get(i, i);
            if (!(pivot * pivot > SINGULAR * diagonal[i])) {
                return OptionalInt.of(i);
            }
        }
        return failed;
    }
}
