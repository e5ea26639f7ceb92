package cma.api.estimation;

import cma.api.algebra.Matrix;
import java.util.List;

/**
 * The normal equations of one table in one arc, without constraints, in three parts.
 *
 * @param blocks their sum is the part of the arc's own unknowns, which is sparse
 * @param mixed the products between Stokes coefficients (rows) and all the arc's own unknowns (columns)
 * @param field the part of the Stokes coefficients, and lᵀPl
 */
public record TableEquations(List<Block> blocks, Matrix mixed, NormalEquations field) implements AutoCloseable {

    /**
     * The products of some rows that depend on few of the arc's unknowns: on any parameters, but on the states of one
     * {@link ArcEquations.Link} at most.
     *
     * @param unknowns their indices
     * @param products for each of them a row of the normal matrix, followed by its right-hand side
     */
    public record Block(int[] unknowns, double[][] products) {}

    @Override
    public void close() {
        mixed.close();
        field.close();
    }
}
