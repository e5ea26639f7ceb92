package cma.estimation.celestial;

import cma.api.algebra.Algebra;
import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The parts of one table's normal equations that involve Stokes coefficients. Rows are gathered in a panel for the rank
 * update, so no whole design matrix is ever held.
 */
final class FieldSums implements AutoCloseable {

    /** Rows in a rank update: enough to hide the traffic of the normal matrix. */
    private static final int PANEL = 768;

    /** The products of the coefficients' columns with those by α, over the chunks with that many finished unknowns. */
    private record Stretch(int finished, Matrix products) {}

    private final Algebra algebra;
    private final Matrix normals;
    private final int own;
    private final int coefficients;
    private final List<Stretch> stretches = new ArrayList<>();
    private Matrix panel;
    private int filled;

    /** @param own how many of the leading unknowns are the arc's */
    FieldSums(Algebra algebra, Matrix normals, int own) {
        this.algebra = algebra;
        this.normals = normals;
        this.own = own;
        coefficients = normals.columns() - own - 1;
        panel = algebra.zeros(coefficients, PANEL);
    }

    /** Takes the chunks in order of time. */
    void add(Chunk chunk, ArcDesign design, FieldQuadrature quadrature) {
        int count = design.rows().length;
        Matrix transposed = reserve(count);
        quadrature.design(chunk, design, transposed);
        int stateSize = design.stateSize();
        int[] live = design.live();
        if (stretches.isEmpty() || stretches.get(stretches.size() - 1).finished() != design.finished()) {
            stretches.add(new Stretch(design.finished(), algebra.zeros(stateSize, coefficients)));
        }
        try (Matrix columns = Panels.transposed(algebra, design.rows(), stateSize + live.length + 1)) {
            algebra.multiply(
                    1,
                    columns.block(0, 0, stateSize, count),
                    Op.PLAIN,
                    transposed,
                    Op.TRANSPOSED,
                    1,
                    stretches.get(stretches.size() - 1).products());
            for (int first = 0, end = 1; first < live.length; end++) {
                if (end == live.length || live[end] != live[end - 1] + 1) {
                    algebra.multiply(
                            1,
                            columns.block(stateSize + first, 0, end - first, count),
                            Op.PLAIN,
                            transposed,
                            Op.TRANSPOSED,
                            1,
                            normals.block(live[first], own, end - first, coefficients));
                    first = end;
                }
            }
            algebra.multiply(
                    1,
                    transposed,
                    Op.PLAIN,
                    columns.block(stateSize + live.length, 0, 1, count),
                    Op.TRANSPOSED,
                    1,
                    normals.block(own, own + coefficients, coefficients, 1));
        }
    }

    /**
     * Completes the sums after the last chunk.
     *
     * @param alphas by unknown, as from {@link Linearization#finalAlphas()}
     */
    void finish(double[][] alphas) {
        flush();
        int stateSize = alphas[0].length;
        try (Matrix constants = Panels.transposed(algebra, alphas, stateSize);
                Matrix identity = Panels.transposed(algebra, Arrays.copyOf(alphas, stateSize), stateSize)) {
            for (int i = stretches.size() - 1; i >= 0; i--) {
                Matrix later = stretches.get(i).products();
                int first = i == 0 ? 0 : stretches.get(i - 1).finished();
                int count = stretches.get(i).finished() - first;
                algebra.multiply(
                        1,
                        constants.block(0, first, stateSize, count),
                        Op.TRANSPOSED,
                        later,
                        Op.PLAIN,
                        1,
                        normals.block(first, own, count, coefficients));
                if (i > 0) {
                    algebra.multiply(
                            1,
                            identity,
                            Op.PLAIN,
                            later,
                            Op.PLAIN,
                            1,
                            stretches.get(i - 1).products());
                }
            }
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
                1,
                panel.block(0, 0, coefficients, filled),
                Op.PLAIN,
                normals.block(own, own, coefficients, coefficients));
        filled = 0;
    }

    @Override
    public void close() {
        panel.close();
        stretches.forEach(stretch -> stretch.products().close());
    }
}
