package cma.api.estimation;

import cma.api.algebra.Matrix;

/**
 * The weighted products of one group of observations, with no constraints in them. For use by one thread at a time.
 *
 * @param matrix the upper triangle of [A l]ᵀ P [A l], where l is observed minus computed. So the last column holds the
 *     right-hand side, and its last element lᵀPl. The columns of A are an arc's parameters, if any, then the Stokes
 *     coefficients in {@link StokesOrder}
 * @param observations the number of rows of A, less the unknowns that were already eliminated
 */
public record NormalEquations(Matrix matrix, long observations) implements AutoCloseable {

    public int unknowns() {
        return matrix.columns() - 1;
    }

    /** lᵀPl. */
    public double squareSum() {
        return matrix.get(unknowns(), unknowns());
    }

    @Override
    public void close() {
        matrix.close();
    }
}
