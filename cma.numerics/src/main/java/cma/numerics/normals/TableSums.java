package cma.numerics.normals;

import cma.api.algebra.Algebra;
import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import cma.api.estimation.NormalEquations;
import cma.api.estimation.StokesOrder;
import cma.api.estimation.TableEquations;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Sums up one table's normal equations from batches of weighted rows. The columns of the Stokes coefficients are gathered
 * in a panel for the rank update, so no whole design matrix is ever held. For use by one thread.
 */
public final class TableSums implements AutoCloseable {

    /** Rows in a rank update: enough to hide the traffic of the normal matrix. */
    private static final int PANEL = 768;

    /** Compression is tried only if it may get below this share of the rows. */
    private static final double WORTH = 1.1;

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
        addOwn(unknowns, rows, (own, products) -> addPlain(stokes, own, products));
    }

    /**
     * The same for rows in factored form, which are compressed before the rank update where a test shows that it is safe.
     *
     * @param directions how many the Stokes columns of the rows should span at most; 0 keeps all rows
     */
    public void add(int[] unknowns, double[][] rows, FactoredRows stokes, int directions) {
        addOwn(unknowns, rows, (own, products) -> {
            if (directions > 0
                    && directions < WORTH * rows.length
                    && directions < coefficients / 2
                    && stokes.compress(directions, q -> stokes.combine(q, Op.PLAIN, reserve(q.columns())))) {
                stokes.combine(own, Op.TRANSPOSED, products);
            } else {
                addPlain(stokes::expand, own, products);
            }
        });
    }

    /** @param stokes adds the coefficients' own products, and writes those with the rows' other columns, given as a matrix */
    private void addOwn(int[] unknowns, double[][] rows, BiConsumer<Matrix, Matrix> stokes) {
        int width = unknowns.length + 1;
        try (Matrix own = algebra.ofColumns(width, rows);
                Matrix gram = algebra.zeros(width, width);
                Matrix products = algebra.zeros(coefficients, width)) {
            algebra.multiply(1, own, Op.PLAIN, own, Op.TRANSPOSED, 0, gram);
            blocks.add(new TableEquations.Block(
                    unknowns,
                    IntStream.range(0, unknowns.length).mapToObj(gram::column).toArray(double[][]::new)));
            field.add(coefficients, coefficients, gram.get(width - 1, width - 1));
            if (coefficients > 0) {
                stokes.accept(own, products);
                for (int i = 0; i < width; i++) {
                    Matrix sum = i < unknowns.length
                            ? mixed.block(0, unknowns[i], coefficients, 1)
                            : field.block(0, coefficients, coefficients, 1);
                    Matrices.add(sum, 1, products.block(0, i, coefficients, 1));
                }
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

    private void addPlain(Consumer<Matrix> stokes, Matrix own, Matrix products) {
        Matrix transposed = reserve(own.columns());
        stokes.accept(transposed);
        algebra.multiply(1, transposed, Op.PLAIN, own, Op.TRANSPOSED, 0, products);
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
