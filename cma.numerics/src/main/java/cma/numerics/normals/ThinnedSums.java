package cma.numerics.normals;

import cma.api.algebra.Algebra;
import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import cma.api.estimation.TableEquations;
import cma.api.estimation.ThinnedRows;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Adds the products of thinned rows to a table's matrices; those of the Stokes columns in single precision. */
public final class ThinnedSums {

    /** Rows in a rank update: enough to hide the widening of its result. */
    private static final int ROWS = 768;

    private final Algebra algebra;
    private final Updates updates;
    private final Matrix mixed;
    private final Matrix field;
    private List<float[]> waiting = new ArrayList<>();

    /** @param field with the right-hand side as its last column */
    ThinnedSums(Algebra algebra, Updates updates, Matrix mixed, Matrix field) {
        this.algebra = algebra;
        this.updates = updates;
        this.mixed = mixed;
        this.field = field;
    }

    /** The same equations with no rows left apart. They share the matrices of the given ones. */
    public static TableEquations whole(Algebra algebra, TableEquations table) {
        try (Updates updates = new Updates(algebra, false);
                Scratch scratch = new Scratch(algebra, table.mixed().rows())) {
            ThinnedSums sums = new ThinnedSums(
                    algebra, updates, table.mixed(), table.field().matrix());
            table.apart().forEach(rows -> sums.add(rows, scratch));
            sums.flush();
            updates.finish();
        }
        return new TableEquations(table.blocks(), table.mixed(), table.field());
    }

    void add(ThinnedRows rows, Scratch scratch) {
        int[] unknowns = rows.own().unknowns();
        double[] exact = new double[mixed.rows()];
        int count = rows.stokes().length;
        Matrix room = scratch.columns(count + unknowns.length + 1);
        Matrix stokes = room.block(0, 0, exact.length, count);
        Matrix products = room.block(0, count, exact.length, unknowns.length + 1);
        try (Matrix own = algebra.ofColumns(unknowns.length + 1, rows.own().rows())) {
            for (int j = 0; j < stokes.columns(); j++) {
                widen(rows.stokes()[j], exact);
                stokes.write(0, j, exact, 0, exact.length);
            }
            algebra.multiply(1, stokes, Op.PLAIN, own, Op.TRANSPOSED, 0, products);
            TableSums.addMixed(unknowns, products, mixed, field);
        }
        Collections.addAll(waiting, rows.stokes());
        if (waiting.size() >= ROWS) {
            flush();
        }
    }

    void flush() {
        if (!waiting.isEmpty()) {
            List<float[]> full = waiting;
            waiting = new ArrayList<>();
            updates.submit(
                    field, () -> algebra.rankUpdateInSingle(full, field.block(0, 0, mixed.rows(), mixed.rows())));
        }
    }

    private static void widen(float[] row, double[] exact) {
        for (int i = 0; i < exact.length; i++) {
            exact[i] = row[i];
        }
    }
}
