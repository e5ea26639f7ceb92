package cma.numerics.algebra;

import cma.api.algebra.Matrix;
import java.nio.DoubleBuffer;

/** A matrix off the heap. Pages that are never written, such as a lower triangle, take no memory. */
final class NativeStorage implements ColumnMatrix.Storage {

    /** A buffer holds 2 GiB at most, so a large matrix is seen through several. */
    private static final int DOUBLES_PER_BUFFER = 1 << 27;

    private final BlasRoutines routines;
    private final int stride;
    private volatile long address;
    private volatile DoubleBuffer[] columns;

    NativeStorage(BlasRoutines routines, int rows, int columnCount) {
        this.routines = routines;
        stride = Math.max(1, rows);
        long size = (long) stride * Math.max(1, columnCount);
        address = routines.allocate(size);
        if (address == 0) {
            throw new OutOfMemoryError("no room off the heap for a matrix of " + rows + " by " + columnCount + ", "
                    + size * Double.BYTES / 1_000_000 + " MB");
        }
        DoubleBuffer[] views = new DoubleBuffer[columnCount];
        int perBuffer = Math.max(1, DOUBLES_PER_BUFFER / stride);
        for (int first = 0; first < columnCount; first += perBuffer) {
            int count = Math.min(perBuffer, columnCount - first);
            DoubleBuffer buffer = routines.bytes(
                            address + (long) first * stride * Double.BYTES, count * stride * Double.BYTES)
                    .asDoubleBuffer();
            for (int j = 0; j < count; j++) {
                views[first + j] = buffer.slice(j * stride, stride);
            }
        }
        columns = views;
    }

    @Override
    public DoubleBuffer column(int index) {
        return columns[index];
    }

    /** Of the matrix's first element. */
    static long address(Matrix matrix) {
        ColumnMatrix<?> own = (ColumnMatrix<?>) matrix;
        long start = ((NativeStorage) own.storage).address;
        if (start == 0) {
            throw new IllegalStateException("The matrix is closed");
        }
        return start + ((long) own.left * stride(matrix) + own.top) * Double.BYTES;
    }

    static int stride(Matrix matrix) {
        return ((NativeStorage) ((ColumnMatrix<?>) matrix).storage).stride;
    }

    @Override
    public synchronized void free() {
        if (address != 0) {
            columns = new DoubleBuffer[0];
            routines.free(address);
            address = 0;
        }
    }
}
