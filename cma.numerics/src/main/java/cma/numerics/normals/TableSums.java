package cma.numerics.normals;

import cma.api.algebra.Algebra;
import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import cma.api.estimation.NormalEquations;
import cma.api.estimation.StokesOrder;
import cma.api.estimation.TableEquations;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Sums up one table's normal equations from batches of weighted rows. The columns of the Stokes coefficients are gathered
 * in a panel for the rank update, so no whole design matrix is ever held. For use by one thread.
 */
public final class TableSums implements AutoCloseable {

    /** Rows in a rank update: enough to hide the traffic of the normal matrix. */
    private static final int PANEL = 768;

    private final Algebra algebra;
    private final int coefficients;
    private final List<TableEquations.Block> blocks = new ArrayList<>();
    private final Matrix mixed;
    private final Matrix field;
    private Matrix panel;
    private int filled;
    private long observations;
    private boolean finished;

    /**
     * @param ownUnknowns how many the arc has
     * @param degree of the Stokes coefficients; 0 for none
     */
    public TableSums(Algebra algebra, int ownUnknowns, int degree) {
        this.algebra = algebra;
        coefficients = StokesOrder.count(degree);
        mixed = algebra.zeros(coefficients, ownUnknowns);
        field = algebra.zeros(coefficients + 1, coefficients + 1);
        panel = algebra.zeros(coefficients, coefficients == 0 ? 0 : PANEL);
    }

    /**
     * Adds a batch of rows that are already weighted.
     *
     * @param unknowns the indices of the arc's unknowns that the rows depend on
     * @param rows each with the derivatives by those unknowns, followed by observed minus computed
     * @param stokes overwrites a matrix with the derivatives by the Stokes coefficients: a column for each of the rows.
     *     Not called if there are no coefficients
     */
    public void add(int[] unknowns, double[][] rows, Consumer<Matrix> stokes) {
        int width = unknowns.length + 1;
        try (Matrix own = algebra.ofColumns(width, rows);
                Matrix gram = algebra.zeros(width, width)) {
            algebra.multiply(1, own, Op.PLAIN, own, Op.TRANSPOSED, 0, gram);
            blocks.add(new TableEquations.Block(
                    unknowns,
                    IntStream.range(0, unknowns.length).mapToObj(gram::column).toArray(double[][]::new)));
            field.add(coefficients, coefficients, gram.get(width - 1, width - 1));
            if (coefficients > 0) {
                Matrix transposed = reserve(rows.length);
                stokes.accept(transposed);
                addMixed(unknowns, own, transposed);
            }
        }
        observations += rows.length;
    }

    /** The sums, which the caller closes. */
    public TableEquations finish() {
        flush();
        finished = true;
        return new TableEquations(List.copyOf(blocks), mixed, new NormalEquations(field, observations));
    }

    @Override
    public void close() {
        panel.close();
        if (!finished) {
            mixed.close();
            field.close();
        }
    }

    private void addMixed(int[] unknowns, Matrix own, Matrix transposed) {
        try (Matrix products = algebra.zeros(coefficients, own.rows())) {
            algebra.multiply(1, transposed, Op.PLAIN, own, Op.TRANSPOSED, 0, products);
            for (int i = 0; i < unknowns.length; i++) {
                Matrices.add(mixed.block(0, unknowns[i], coefficients, 1), 1, products.block(0, i, coefficients, 1));
            }
            Matrices.add(
                    field.block(0, coefficients, coefficients, 1),
                    1,
                    products.block(0, unknowns.length, coefficients, 1));
        }
    }

    private Matrix reserve(int count) {
        if (filled + count > panel.columns()) {
            flush();
        }
        if (count > panel.columns()) {
            panel.close();
            panel = algebra.zeros(coefficients, count);
        }
        filled += count;
        return panel.block(0, filled - count, coefficients, count);
    }

    private void flush() {
        algebra.rankUpdate(
                1, panel.block(0, 0, coefficients, filled), Op.PLAIN, field.block(0, 0, coefficients, coefficients));
        filled = 0;
    }
}
