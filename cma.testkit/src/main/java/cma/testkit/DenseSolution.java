package cma.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.algebra.Algebra;
import cma.api.algebra.Matrix;
import cma.api.estimation.ArcEquations;
import cma.api.estimation.Parameter;
import cma.api.estimation.StokesOrder;
import cma.api.estimation.TableEquations;
import java.util.Arrays;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Solves the normal equations of one small arc as one dense system. */
final class DenseSolution {
    private DenseSolution() {}

    /** The corrections to the Stokes coefficients, in {@link StokesOrder}. */
    static double[] of(ArcEquations equations) {
        int own = equations.ownUnknowns();
        int stokes = StokesOrder.count(equations.degree());
        int parameters = equations.parameters().size();
        RealMatrix map = substitution(equations, stokes);
        RealMatrix reduced =
                map.transposeMultiply(normals(equations, own, stokes)).multiply(map);
        int n = parameters + stokes;
        for (int i = 0; i < parameters; i++) {
            Parameter parameter = equations.parameters().get(i);
            double weight = 1 / (parameter.sigma() * parameter.sigma());
            reduced.addToEntry(i, i, weight);
            reduced.addToEntry(i, n, -weight * parameter.value());
        }
        Algebra algebra = new TestAlgebra();
        Matrix whole = algebra.ofColumns(n + 1, reduced.transpose().getData());
        Matrix factor = whole.block(0, 0, n, n);
        Matrix solution = whole.block(0, n, n, 1);
        assertThat(algebra.cholesky(factor))
                .as("the first unknown that the normal equations leave singular")
                .isEmpty();
        algebra.solveTriangular(factor, Algebra.Op.TRANSPOSED, solution);
        algebra.solveTriangular(factor, Algebra.Op.PLAIN, solution);
        return Arrays.copyOfRange(solution.column(0), parameters, n);
    }

    /** Of the arc's own unknowns, the Stokes coefficients and the observations, in this order. */
    private static RealMatrix normals(ArcEquations equations, int own, int stokes) {
        int last = own + stokes;
        RealMatrix sum = MatrixUtils.createRealMatrix(last + 1, last + 1);
        for (TableEquations table : equations.tables().values()) {
            assertThat(table.field().unknowns())
                    .as("the number of Stokes coefficients")
                    .isEqualTo(stokes);
            for (TableEquations.Block block : table.blocks()) {
                int[] at = block.unknowns();
                for (int i = 0; i < at.length; i++) {
                    for (int j = 0; j <= at.length; j++) {
                        for (double[] row : block.rows()) {
                            sum.addToEntry(at[i], j < at.length ? at[j] : last, row[i] * row[j]);
                        }
                    }
                }
            }
            for (int j = 0; j <= stokes; j++) {
                for (int i = 0; i <= j; i++) {
                    sum.addToEntry(own + i, own + j, table.field().matrix().get(i, j));
                }
                for (int i = 0; i < own && j < stokes; i++) {
                    sum.addToEntry(i, own + j, table.mixed().get(j, i));
                }
            }
        }
        for (int j = 0; j <= last; j++) {
            for (int i = 0; i < j; i++) {
                sum.setEntry(j, i, sum.getEntry(i, j));
            }
        }
        return sum;
    }

    /** Those rows as functions of the same without the states of the links. */
    private static RealMatrix substitution(ArcEquations equations, int stokes) {
        int parameters = equations.parameters().size();
        int own = equations.ownUnknowns();
        RealMatrix map = MatrixUtils.createRealMatrix(own + stokes + 1, parameters + stokes + 1);
        for (int j = 0; j < map.getColumnDimension(); j++) {
            map.setEntry(j < parameters ? j : j + own - parameters, j, 1);
        }
        int state = parameters;
        for (ArcEquations.Link link : equations.links()) {
            for (double[] factors : link.factors()) {
                RealVector row = new ArrayRealVector(map.getColumnDimension());
                row.setSubVector(
                        parameters, new ArrayRealVector(equations.linkField().column(state - parameters)));
                for (int k = 0; k < factors.length; k++) {
                    row.combineToSelf(1, factors[k], map.getRowVector(link.unknowns()[k]));
                }
                map.setRowVector(state++, row);
            }
        }
        return map;
    }
}
