package cma.estimation.solve;

import cma.api.algebra.Algebra;
import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import cma.api.estimation.ArcEquations;
import cma.api.estimation.NormalEquations;
import cma.api.estimation.Parameter;
import cma.api.service.InputException;
import java.util.List;
import java.util.OptionalInt;

/**
 * One arc's normal equations with its own parameters constrained and pre-eliminated (Beutler et al. 2010a, eq. 24). It
 * works in the memory of the equations that it is given, and closes them.
 */
public final class Elimination implements AutoCloseable {

    private final Algebra algebra;
    private final Matrix matrix;
    private final int own;
    private final long observations;

    /**
     * @throws InputException naming a parameter that the data and constraints do not determine
     */
    public Elimination(Algebra algebra, ArcEquations equations) {
        this.algebra = algebra;
        List<Parameter> parameters = equations.parameters();
        List<NormalEquations> tables = List.copyOf(equations.tables().values());
        matrix = tables.get(0).matrix();
        own = parameters.size();
        for (NormalEquations table : tables.subList(1, tables.size())) {
            Triangles.add(matrix, 1, table.matrix());
            table.close();
        }
        observations = tables.stream().mapToLong(NormalEquations::observations).sum() + constrain(parameters) - own;

        int rest = matrix.columns() - own;
        OptionalInt undetermined = Pivots.factor(algebra, matrix.block(0, 0, own, own));
        if (undetermined.isPresent()) {
            matrix.close();
            throw new InputException("The data do not determine the parameter "
                    + parameters.get(undetermined.getAsInt()).label()
                    + ". Constrain it with a sigma, set up fewer parameters, or supply data for that time.");
        }
        algebra.solveTriangular(matrix.block(0, 0, own, own), Op.TRANSPOSED, matrix.block(0, own, own, rest));
        algebra.rankUpdate(-1, matrix.block(0, own, own, rest), Op.TRANSPOSED, matrix.block(own, own, rest, rest));
    }

    /** The equations of the Stokes coefficients alone: a view that lasts until this is closed. */
    public NormalEquations reduced() {
        int rest = matrix.columns() - own;
        return new NormalEquations(matrix.block(own, own, rest, rest), observations);
    }

    /** The corrections to the arc's parameters if the field stays as it is. */
    public double[] corrections() {
        try (Matrix x = algebra.zeros(own, 1)) {
            x.write(0, 0, matrix.column(matrix.columns() - 1), 0, own);
            algebra.solveTriangular(matrix.block(0, 0, own, own), Op.PLAIN, x);
            return x.column(0);
        }
    }

    @Override
    public void close() {
        matrix.close();
    }

    /** Adds the observation "the total is zero" for each constrained parameter, and returns their number. */
    private int constrain(List<Parameter> parameters) {
        int last = matrix.columns() - 1;
        int count = 0;
        for (int i = 0; i < own; i++) {
            Parameter parameter = parameters.get(i);
            if (Double.isFinite(parameter.sigma())) {
                double weight = 1 / (parameter.sigma() * parameter.sigma());
                matrix.add(i, i, weight);
                matrix.add(i, last, -weight * parameter.value());
                matrix.add(last, last, weight * parameter.value() * parameter.value());
                count++;
            }
        }
        return count;
    }
}
