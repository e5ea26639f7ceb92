package cma.numerics.normals;

import cma.api.algebra.Algebra;
import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import cma.api.estimation.TableEquations;
import cma.api.estimation.ThinnedRows;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reduces batches of rows to their longest waves, where stronger rows show that this is harmless. For use by one thread. */
final class RowThinning {

    /** The mean square of the weighted signal that may be dropped. It adds to the variance factor. */
    private static final double DROPPED_SIGNAL = 0.01;

    /** What is rounded to single precision may be this many times what the stronger rows tell. Its long waves are large. */
    private static final double LARGEST_ROUNDED = 100;

    private final Algebra algebra;
    private final Scratch scratch;

    /** The square sum of the weighted signal that may still be dropped. */
    private double allowance;

    RowThinning(Algebra algebra, Scratch scratch) {
        this.algebra = algebra;
        this.scratch = scratch;
    }

    /**
     * @param directions of the rows, as many as are to stay
     * @return empty if the rows must stay whole
     */
    Optional<ThinnedRows> of(
            TableEquations.Block own, FactoredRows stokes, Directions directions, Sensitivity stronger) {
        int size = directions.size();
        double left = allowance
                + DROPPED_SIGNAL * own.rows().length
                - directions.missedBeside(size, stronger.shortWaves()) * stronger.residuals();
        if (!(left >= 0 && directions.missedBeside(0, stronger.kept()) <= LARGEST_ROUNDED)) {
            return Optional.empty();
        }
        allowance = left;
        Matrix q = directions.leading(size);
        Matrix projected = scratch.columns(size);
        stokes.project(q, projected);
        try (Matrix rows = algebra.ofColumns(own.unknowns().length + 1, own.rows());
                Matrix shares = algebra.zeros(rows.rows(), size)) {
            algebra.multiply(1, rows, Op.PLAIN, q, Op.PLAIN, 0, shares);
            return Optional.of(new ThinnedRows(
                    new TableEquations.Block(
                            own.unknowns(),
                            IntStream.range(0, size).mapToObj(shares::column).toArray(double[][]::new)),
                    inSingle(projected)));
        }
    }

    private static float[][] inSingle(Matrix transposed) {
        double[] exact = new double[transposed.rows()];
        float[][] rows = new float[transposed.columns()][exact.length];
        for (int j = 0; j < rows.length; j++) {
            transposed.read(0, j, exact, 0, exact.length);
            for (int i = 0; i < exact.length; i++) {
                rows[j][i] = (float) exact[i];
            }
        }
        return rows;
    }
}
