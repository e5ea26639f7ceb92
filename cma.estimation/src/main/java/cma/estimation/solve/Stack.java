package cma.estimation.solve;

import cma.api.algebra.Algebra;
import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import cma.api.estimation.NormalEquations;
import cma.api.estimation.Solution;
import cma.api.estimation.StokesOrder;
import cma.api.gravity.GravityField;
import cma.api.gravity.Stokes;
import cma.api.service.InputException;
import cma.numerics.normals.Matrices;
import cma.numerics.statistics.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The sum of reduced normal equations that refer to one field, and their solution. For use by one thread. */
public final class Stack implements AutoCloseable {

    private final Algebra algebra;
    private final int degree;
    private final Matrix matrix;
    private long observations;

    public Stack(Algebra algebra, int degree) {
        this.algebra = algebra;
        this.degree = degree;
        matrix = algebra.zeros(StokesOrder.count(degree) + 1, StokesOrder.count(degree) + 1);
    }

    public void add(NormalEquations equations) {
        Matrices.addTriangle(matrix, 1, equations.matrix());
        observations += equations.observations();
    }

    /**
     * Solves for the corrections and adds them to the field. This uses up the sum.
     *
     * @throws InputException naming a coefficient that the data do not determine
     */
    public Solution solve(GravityField field) {
        int size = StokesOrder.count(degree);
        Matrix factor = matrix.block(0, 0, size, size);
        Matrix vector = matrix.block(0, size, size, 1);
        OptionalInt undetermined = factor(factor);
        long redundancy = observations - size;
        if (undetermined.isPresent() || redundancy <= 0) {
            throw new InputException("The data of all arcs together do not determine the coefficient "
                    + StokesOrder.name(undetermined.orElse(size - 1)) + ". Lower estimate.degree, now " + degree
                    + ", or add days.");
        }
        algebra.solveTriangular(factor, Op.TRANSPOSED, vector);
        double[] half = vector.column(0);
        double varianceFactor = Math.max(0, matrix.get(size, size) - Vectors.dot(half, half)) / (double) redundancy;
        algebra.solveTriangular(factor, Op.PLAIN, vector);

        Stokes coefficients = field.coefficients().toDegree(Math.max(degree, field.degree()));
        coefficients.add(1, StokesOrder.unpack(vector.column(0), degree));
        double[] sigmas = Arrays.stream(cofactors(factor))
                .map(q -> Math.sqrt(varianceFactor * q))
                .toArray();
        Stokes errors = StokesOrder.unpack(sigmas, degree).toDegree(coefficients.degree());
        return new Solution(
                new GravityField(field.name(), field.scale(), field.tideSystem(), coefficients, Optional.of(errors)),
                degree,
                varianceFactor,
                redundancy);
    }

    /**
     * Replaces the matrix by its Cholesky factor, and returns the first unknown that depends on those before it, if one
     * does. The test is the same as on columns scaled to unit length, and so are the rounding errors.
     */
    private OptionalInt factor(Matrix square) {
        double[] diagonal = IntStream.range(0, square.columns())
                .mapToDouble(i -> square.get(i, i))
                .toArray();
        OptionalInt failed = algebra.cholesky(square);
        OptionalInt lost = IntStream.range(0, failed.orElse(diagonal.length))
                .filter(i -> !(Math.pow(square.get(i, i), 2) > Front.SINGULAR * diagonal[i]))
                .findFirst();
        return lost.isPresent() ? lost : failed;
    }

    /** The diagonal of the inverse normal matrix: the squared lengths of the rows of U⁻¹. */
    private double[] cofactors(Matrix factor) {
        algebra.invertTriangular(factor);
        double[] cofactors = new double[factor.rows()];
        double[] column = new double[factor.rows()];
        for (int j = 0; j < cofactors.length; j++) {
            factor.read(0, j, column, 0, j + 1);
            for (int i = 0; i <= j; i++) {
                cofactors[i] += column[i] * column[i];
            }
        }
        return cofactors;
    }

    @Override
    public void close() {
        matrix.close();
    }
}
