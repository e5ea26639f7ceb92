package cma.numerics.normals;

import cma.api.algebra.Algebra;
import cma.api.algebra.Matrix;

/** Columns that are used again and again, since fresh pages are slow. For use by one thread. */
final class Scratch implements AutoCloseable {
    private final Algebra algebra;
    private Matrix matrix;

    Scratch(Algebra algebra, int rows) {
        this.algebra = algebra;
        matrix = algebra.zeros(rows, 0);
    }

    /** A view with any content, which lasts until the next call. */
    Matrix columns(int count) {
        int rows = matrix.rows();
        if (matrix.columns() < count) {
            matrix.close();
            matrix = algebra.zeros(rows, count + count / 4);
        }
        return matrix.block(0, 0, rows, count);
    }

    @Override
    public void close() {
        matrix.close();
    }
}
