package cma.numerics.normals;

import cma.api.algebra.Algebra;
import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The Stokes columns A of some weighted rows, as combinations of a few vectors over the coefficients, such as their
 * accelerations at some nodes. For use by one thread.
 *
 * <p>The columns are band-limited in time. For an orthonormal Q whose directions rise in frequency, QᵀA therefore has the
 * form of a staircase: each band of degrees is zero from some row on. Those zeros cost nothing in the normal equations.
 */
public final class FactoredRows implements AutoCloseable {

    /** About the ratio of the largest to the least noise amplitude of ranging. */
    private static final double FILTER_GAIN = 30;

    private final Algebra algebra;
    private final List<Basis> bases;
    private final Matrix kernel;

    /**
     * @param bases each with a row for each coefficient, and a column for each vector
     * @param rows each with its factors of all vectors of the bases, in their order
     */
    public FactoredRows(Algebra algebra, List<Matrix> bases, double[][] rows) {
        this(algebra, rows, bases.stream().map(Basis::new).toList());
    }

    /** The same with bases that other rows share. */
    public FactoredRows(Algebra algebra, double[][] rows, List<Basis> bases) {
        this.algebra = algebra;
        this.bases = bases;
        kernel = algebra.ofColumns(rows[0].length, rows);
    }

    /**
     * The same rows in a basis of their own.
     *
     * @param vectors which the caller closes
     * @param rows each with its factors of those
     */
    public record Condensed(Matrix vectors, double[][] rows) {}

    /** Writes the rows as the columns of a matrix. */
    public void expand(Matrix transposed) {
        apply(0, kernel, transposed);
    }

    /**
     * With as few vectors as hold the rows well enough for a filter, and at most one for each.
     *
     * @param components how many series in time the rows form; 0 for one vector each
     * @param filtered the rows after that filter, each ending in its residual
     */
    public Condensed condensed(Bands bands, int components, double[][] filtered) {
        int count = kernel.columns();
        int coefficients = bases.get(0).vectors().rows();
        int size = bands.directions(components);
        if (size > 0 && size < count && coefficients >= 2 * size) {
            try (Directions directions = new Directions(algebra, this, bands, components, size)) {
                Optional<int[]> needed = directions.needed(TableSums.tolerance(filtered, FILTER_GAIN));
                if (needed.isPresent()) {
                    Matrix q = directions.leading(needed.get()[bands.count() - 1]);
                    Matrix vectors = algebra.zeros(coefficients, q.columns());
                    project(bands, needed.get(), q, vectors);
                    return new Condensed(vectors, table(count, q.columns(), q::get));
                }
            }
        }
        Matrix vectors = algebra.zeros(coefficients, count);
        expand(vectors);
        return new Condensed(vectors, table(count, count, (i, j) -> i.equals(j) ? 1 : 0));
    }

    /** The rows' values of some leading sums of the coefficients, given those of each basis. The caller closes them. */
    Matrix combined(Function<Basis, double[][]> sums, int count) {
        Matrix combined = algebra.zeros(kernel.columns(), count);
        try (Matrix all = algebra.ofColumns(
                count, bases.stream().map(sums).flatMap(Stream::of).toArray(double[][]::new))) {
            algebra.multiply(1, kernel, Op.TRANSPOSED, all, Op.TRANSPOSED, 0, combined);
        }
        return combined;
    }

    /** Writes AᵀQ. */
    void project(Matrix q, Matrix projected) {
        try (Matrix factors = algebra.zeros(kernel.rows(), q.columns())) {
            algebra.multiply(1, kernel, Op.PLAIN, q, Op.PLAIN, 0, factors);
            apply(0, factors, projected);
        }
    }

    /** Writes AᵀQ, in each band for the directions that it needs. */
    void project(Bands bands, int[] needed, Matrix q, Matrix projected) {
        try (Matrix factors = algebra.zeros(kernel.rows(), q.columns())) {
            algebra.multiply(1, kernel, Op.PLAIN, q, Op.PLAIN, 0, factors);
            for (int band = 0; band < needed.length; band++) {
                apply(
                        bands.start(band),
                        factors.block(0, 0, factors.rows(), needed[band]),
                        projected.block(bands.start(band), 0, bands.start(band + 1) - bands.start(band), needed[band]));
            }
        }
    }

    private static double[][] table(int rows, int columns, ToDoubleBiFunction<Integer, Integer> element) {
        return IntStream.range(0, rows)
                .mapToObj(i -> IntStream.range(0, columns)
                        .mapToDouble(j -> element.applyAsDouble(i, j))
                        .toArray())
                .toArray(double[][]::new);
    }

    private void apply(int firstCoefficient, Matrix factors, Matrix combinations) {
        int first = 0;
        for (Basis each : bases) {
            Matrix basis = each.vectors();
            algebra.multiply(
                    1,
                    basis.block(firstCoefficient, 0, combinations.rows(), basis.columns()),
                    Op.PLAIN,
                    factors.block(first, 0, basis.columns(), factors.columns()),
                    Op.PLAIN,
                    first == 0 ? 0 : 1,
                    combinations);
            first += basis.columns();
        }
    }

    @Override
    public void close() {
        kernel.close();
    }
}
