package cma.api.estimation;

import cma.api.algebra.Matrix;
import java.util.List;

/**
 * The normal equations of one table in one arc, without constraints, in three parts.
 *
 * @param blocks the part of the arc's own unknowns, which is sparse. If there are any, they hold all rows
 * @param mixed the products between Stokes coefficients (rows) and all the arc's own unknowns (columns)
 * @param field the part of the Stokes coefficients, and lᵀPl
 * @param apart rows whose products with the Stokes columns are still to be added to both. Only {@link Estimator#storedNormals}
 *     gives any, and then the matrices hold nothing but lᵀPl
 */
public record TableEquations(List<Block> blocks, Matrix mixed, NormalEquations field, List<ThinnedRows> apart)
        implements AutoCloseable {

    public TableEquations(List<Block> blocks, Matrix mixed, NormalEquations field) {
        this(blocks, mixed, field, List.of());
    }

    /**
     * Weighted rows that depend on few of the arc's unknowns: on any parameters, but on the states of a few
     * successive {@link ArcEquations.Link}s at most. They may be replaced by fewer rows with the same products, such as the R of their QR
     * decomposition. The products themselves would lose what positions tell beside ranging.
     *
     * @param unknowns their indices
     * @param rows each with the derivatives by those, followed by observed minus computed
     */
    public record Block(int[] unknowns, double[][] rows) {}

    @Override
    public void close() {
        mixed.close();
        field.close();
    }
}
