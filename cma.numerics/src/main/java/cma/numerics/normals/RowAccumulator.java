package cma.numerics.normals;

import cma.api.algebra.Algebra;
import cma.api.algebra.Matrix;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Gathers rows that are zero before some coefficient, and adds their products to the normal matrix from there on. */
final class RowAccumulator implements AutoCloseable {

    /** Rows in a rank update: enough to hide the traffic of the normal matrix. */
    private static final int ROWS = 256;

    private final Algebra algebra;
    private final Updates updates;
    private final Matrix whole;
    private final Matrix corner;
    private final Queue<Matrix> free = new ConcurrentLinkedQueue<>();
    private Matrix current;
    private int filled;

    /** @param normals with the right-hand side as its last column */
    RowAccumulator(Algebra algebra, Updates updates, Matrix normals, int first) {
        this.algebra = algebra;
        this.updates = updates;
        whole = normals;
        int size = normals.rows() - 1 - first;
        corner = normals.block(first, first, size, size);
        current = algebra.zeros(size, ROWS);
    }

    /** Room for that many rows, as columns, to be written before the next call. */
    Matrix reserve(int count) {
        if (filled + count > current.columns()) {
            flush();
        }
        if (count > current.columns()) {
            current.close();
            current = algebra.zeros(corner.rows(), count);
        }
        filled += count;
        return current.block(0, filled - count, corner.rows(), count);
    }

    /** Copies rows, given as columns. */
    void add(Matrix transposed) {
        double[] row = new double[corner.rows()];
        for (int j = 0; j < transposed.columns(); j++) {
            transposed.read(0, j, row, 0, row.length);
            reserve(1).write(0, 0, row, 0, row.length);
        }
    }

    void flush() {
        if (filled > 0) {
            Matrix full = current;
            Matrix rows = full.block(0, 0, corner.rows(), filled);
            filled = 0;
            updates.submit(whole, () -> {
                algebra.rankUpdate(1, rows, Algebra.Op.PLAIN, corner);
                free.add(full);
            });
            current = Objects.requireNonNullElseGet(free.poll(), () -> algebra.zeros(corner.rows(), ROWS));
        }
    }

    @Override
    public void close() {
        current.close();
        free.forEach(Matrix::close);
    }
}
