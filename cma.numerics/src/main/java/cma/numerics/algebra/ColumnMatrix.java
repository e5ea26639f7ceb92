package cma.numerics.algebra;

import cma.api.algebra.Matrix;
import java.nio.DoubleBuffer;
import java.util.Objects;

/** A rectangle within storage that is reached column by column. */
final class ColumnMatrix<S extends ColumnMatrix.Storage> implements Matrix {

    /** The memory of a whole matrix. */
    interface Storage {

        /** Shared between threads, so only its absolute methods may be used. */
        DoubleBuffer column(int index);

        void free();
    }

    final S storage;
    final int top;
    final int left;
    private final int rows;
    private final int columns;
    private final boolean owner;

    ColumnMatrix(S storage, int rows, int columns) {
        this(storage, 0, 0, rows, columns, true);
    }

    private ColumnMatrix(S storage, int top, int left, int rows, int columns, boolean owner) {
        this.storage = storage;
        this.top = top;
        this.left = left;
        this.rows = rows;
        this.columns = columns;
        this.owner = owner;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public double get(int row, int column) {
        return buffer(column).get(top + Objects.checkIndex(row, rows));
    }

    @Override
    public void set(int row, int column, double value) {
        buffer(column).put(top + Objects.checkIndex(row, rows), value);
    }

    @Override
    public void read(int row, int column, double[] into, int offset, int length) {
        buffer(column).get(top + Objects.checkFromIndexSize(row, length, rows), into, offset, length);
    }

    @Override
    public void write(int row, int column, double[] from, int offset, int length) {
        buffer(column).put(top + Objects.checkFromIndexSize(row, length, rows), from, offset, length);
    }

    @Override
    public Matrix block(int row, int column, int blockRows, int blockColumns) {
        Objects.checkFromIndexSize(row, blockRows, rows);
        Objects.checkFromIndexSize(column, blockColumns, columns);
        return new ColumnMatrix<>(storage, top + row, left + column, blockRows, blockColumns, false);
    }

    @Override
    public void close() {
        if (owner) {
            storage.free();
        }
    }

    private DoubleBuffer buffer(int column) {
        return storage.column(left + Objects.checkIndex(column, columns));
    }
}
