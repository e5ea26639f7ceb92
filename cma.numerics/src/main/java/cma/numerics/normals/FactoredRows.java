package cma.numerics.normals;

import cma.api.algebra.Algebra;
import cma.api.algebra.Matrix;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The Stokes columns of some weighted rows, as combinations of the vectors of some bases. For use by one thread.
 *
 * <p>Those columns are band-limited in time, so they often span far fewer directions than there are rows. With an
 * orthonormal Q for these directions, AᵀA = (QᵀA)ᵀ(QᵀA) up to the square of what Q misses.
 */
public final class FactoredRows implements AutoCloseable {

    /** The share of a column that Q may miss, measured against what is left of the columns without their longest waves. */
    private static final double TOLERANCE = 1e-6;

    /** Columns of the sketch that are not used for Q, and so test it. */
    private static final int SPARE = 8;

    private final Algebra algebra;
    private final List<Basis> bases;
    private final Matrix kernel;

    /** @param rows each with its factors of all vectors of the bases, in their order */
    public FactoredRows(Algebra algebra, List<Basis> bases, double[][] rows) {
        this.algebra = algebra;
        this.bases = bases;
        kernel = algebra.ofColumns(rows[0].length, rows);
    }

    /** Writes the rows as the columns of a matrix. */
    public void expand(Matrix transposed) {
        apply(kernel, transposed);
    }

    /** Writes Aᵀ·op(weights): a combination of the rows for each column of op(weights). */
    void combine(Matrix weights, Algebra.Op op, Matrix combinations) {
        try (Matrix factors = algebra.zeros(kernel.rows(), combinations.columns())) {
            algebra.multiply(1, kernel, Algebra.Op.PLAIN, weights, op, 0, factors);
            apply(factors, combinations);
        }
    }

    /**
     * Finds Q from a sketch of the columns, and hands it over if it passes the test on the rest of the sketch.
     *
     * @param most the directions worth trying
     * @return whether it did
     */
    boolean compress(int most, Consumer<Matrix> directions) {
        int size = Math.min(most + SPARE, kernel.columns());
        try (Matrix sketch = algebra.ofColumns(
                        size,
                        bases.stream()
                                .flatMap(basis -> Stream.of(basis.sketch(size)))
                                .toArray(double[][]::new));
                Matrix q = algebra.zeros(kernel.columns(), size)) {
            algebra.multiply(1, kernel, Algebra.Op.TRANSPOSED, sketch, Algebra.Op.TRANSPOSED, 0, q);
            double[] missed = missed(algebra.orthonormalize(q));
            OptionalInt rank = IntStream.rangeClosed(size / 8, size - SPARE)
                    .filter(k -> missed[k] <= TOLERANCE * missed[size / 8])
                    .findFirst();
            rank.ifPresent(k -> directions.accept(q.block(0, 0, q.rows(), k)));
            return rank.isPresent();
        }
    }

    /** For each k, the most that the first k directions miss of any column of Q·R. */
    private static double[] missed(double[][] r) {
        double[] missed = new double[r.length];
        for (double[] column : r) {
            double squares = 0;
            for (int k = column.length - 1; k >= 0; k--) {
                squares += column[k] * column[k];
                missed[k] = Math.max(missed[k], Math.sqrt(squares));
            }
        }
        return missed;
    }

    private void apply(Matrix factors, Matrix combinations) {
        int first = 0;
        for (Basis basis : bases) {
            int count = basis.vectors().columns();
            algebra.multiply(
                    1,
                    basis.vectors(),
                    Algebra.Op.PLAIN,
                    factors.block(first, 0, count, factors.columns()),
                    Algebra.Op.PLAIN,
                    first == 0 ? 0 : 1,
                    combinations);
            first += count;
        }
    }

    @Override
    public void close() {
        kernel.close();
    }
}
