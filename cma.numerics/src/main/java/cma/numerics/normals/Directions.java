package cma.numerics.normals;

import cma.api.algebra.Algebra;
import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import cma.numerics.linear.Vectors;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An orthonormal Q for some rows, whose directions rise in frequency. It is found from random sums of the Stokes columns, and
 * tested on other sums. For use by one thread.
 */
final class Directions implements AutoCloseable {

    /** So many of each series are the longest waves, which orbits absorb. */
    private static final int LONG_WAVES = 4;

    private final int components;
    private final Matrix q;

    /** By band, and then for each k: the square sum of what the first k directions miss of the band's tests. */
    private final double[][] missed;

    /** @param components how many series in time the rows form */
    Directions(Algebra algebra, FactoredRows rows, Bands bands, int components, int size) {
        this.components = components;
        q = rows.combined(basis -> basis.sums(bands, components, size), size);

        algebra.orthonormalize(q);
        try (Matrix rest = rows.combined(basis -> basis.tests(bands), Bands.TESTS * bands.count());
                Matrix shares = algebra.zeros(size, rest.columns())) {
            algebra.multiply(1, q, Op.TRANSPOSED, rest, Op.PLAIN, 0, shares);
            algebra.multiply(-1, q, Op.PLAIN, shares, Op.PLAIN, 1, rest);
            missed = IntStream.range(0, bands.count())
                    .mapToObj(band -> missed(shares, rest, band))
                    .toArray(double[][]::new);
        }
    }

    int size() {
        return q.columns();
    }

    /** The first directions, as columns. */
    Matrix leading(int count) {
        return q.block(0, 0, q.rows(), count);
    }

    /**
     * How many directions each band needs; empty if these do not suffice.
     *
     * @param tolerance the share of a band that its directions may miss, without the longest waves
     */
    Optional<int[]> needed(double tolerance) {
        int least = Math.min(size(), LONG_WAVES * components);
        int[] needed = new int[missed.length];
        for (int band = 0; band < needed.length; band++) {
            int from = Math.max(least, band == 0 ? 0 : needed[band - 1]);
            needed[band] = first(band, from, tolerance * tolerance * missed[band][least]);
        }
        return needed[needed.length - 1] > size() ? Optional.empty() : Optional.of(needed);
    }

    /** @param rows those that the directions are of, each ending in its residual */
    Sensitivity sensitivity(double[][] rows, int waves) {
        int longWaves = Math.min(size(), waves * components);
        double[] residuals =
                Stream.of(rows).mapToDouble(row -> row[row.length - 1]).toArray();
        for (int k = 0; k < longWaves; k++) {
            double[] direction = q.column(k);
            Vectors.add(residuals, -Vectors.dot(direction, residuals), direction);
        }
        return new Sensitivity(
                waves,
                missedBy(Math.min(size(), 2 * LONG_WAVES * components)),
                missedBy(longWaves),
                Math.max(rows.length, Vectors.dot(residuals, residuals)));
    }

    /** What so many directions miss, over some square sums by band, in the band where that is most. */
    double missedBeside(int count, double[] squares) {
        return IntStream.range(0, missed.length)
                .mapToDouble(band -> missed[band][count] / squares[band])
                .max()
                .orElseThrow();
    }

    private double[] missedBy(int count) {
        return Stream.of(missed).mapToDouble(band -> band[count]).toArray();
    }

    private int first(int band, int from, double allowed) {
        int k = from;
        while (k <= size() && k != q.rows() && missed[band][k] > allowed) {
            k++;
        }
        return k;
    }

    private static double[] missed(Matrix shares, Matrix rest, int band) {
        double[] missed = new double[shares.rows() + 1];
        for (int test = Bands.TESTS * band; test < Bands.TESTS * (band + 1); test++) {
            double[] column = shares.column(test);
            double squares = Vectors.dot(rest.column(test), rest.column(test));
            for (int k = column.length; k >= 0; k--) {
                squares += k < column.length ? column[k] * column[k] : 0;
                missed[k] += squares;
            }
        }
        return missed;
    }

    @Override
    public void close() {
        q.close();
    }
}
