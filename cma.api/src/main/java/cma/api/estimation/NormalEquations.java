package cma.api.estimation;

import cma.api.algebra.Matrix;

/**
 * Normal equations of Stokes coefficients. For use by one thread at a time.
 *
 * @param matrix the upper triangle of [A l]ᵀ P [A l], where the columns of A are in {@link StokesOrder} and l is observed
 *     minus computed. So the last column holds the right-hand side, and its last element lᵀPl
 * @param observations the number of rows of A, less the unknowns that were already eliminated
 */
public record NormalEquations(Matrix matrix, long observations) implements AutoCloseable {

    public int unknowns() {
        return matrix.columns() - 1;
    }

    @Override
    public void close() {
        matrix.close();
    }
}
