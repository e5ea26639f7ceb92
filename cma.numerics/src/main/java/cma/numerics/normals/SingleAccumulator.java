package cma.numerics.normals;

import cma.api.algebra.Algebra;
import cma.api.algebra.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Gathers rows in single precision, and adds their products to the normal matrix. */
final class SingleAccumulator {

    /** Rows in a rank update: enough to hide the widening of its result. */
    private static final int ROWS = 768;

    private final Algebra algebra;
    private final Updates updates;
    private final Matrix whole;
    private final Queue<float[]> free = new ConcurrentLinkedQueue<>();
    private List<float[]> rows = new ArrayList<>();

    /** @param normals with the right-hand side as its last column */
    SingleAccumulator(Algebra algebra, Updates updates, Matrix normals) {
        this.algebra = algebra;
        this.updates = updates;
        whole = normals;
    }

    /** Copies rows, given as columns. */
    void add(Matrix transposed) {
        double[] exact = new double[transposed.rows()];
        for (int j = 0; j < transposed.columns(); j++) {
            transposed.read(0, j, exact, 0, exact.length);
            float[] row = Objects.requireNonNullElseGet(free.poll(), () -> new float[exact.length]);
            for (int i = 0; i < row.length; i++) {
                row[i] = (float) exact[i];
            }
            rows.add(row);
        }
        if (rows.size() >= ROWS) {
            flush();
        }
    }

    void flush() {
        if (!rows.isEmpty()) {
            List<float[]> full = rows;
            rows = new ArrayList<>();
            updates.submit(whole, () -> {
                algebra.rankUpdateInSingle(full, whole.block(0, 0, whole.rows() - 1, whole.rows() - 1));
                free.addAll(full);
            });
        }
    }
}
