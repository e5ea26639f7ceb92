package cma.numerics.algebra;

import java.nio.DoubleBuffer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;

/** A matrix off the heap. Pages that are never written, such as a lower triangle, take no memory. */
final class NativeStorage implements ColumnMatrix.Storage {

    /** A buffer holds 2 GiB at most, so a large matrix is seen through several. */
    private static final int DOUBLES_PER_BUFFER = 1 << 27;

    final int stride;
    private final DoublePointer memory;
    private volatile DoubleBuffer[] columns;

    NativeStorage(int rows, int columnCount) {
        stride = Math.max(1, rows);
        long size = (long) stride * Math.max(1, columnCount);
        Pointer allocated = Pointer.calloc(size, Double.BYTES);
        if (allocated == null || allocated.isNull()) {
            throw new OutOfMemoryError("no room off the heap for a matrix of " + rows + " by " + columnCount + ", "
                    + size * Double.BYTES / 1_000_000 + " MB");
        }
        memory = new DoublePointer(allocated);
        DoubleBuffer[] views = new DoubleBuffer[columnCount];
        int perBuffer = Math.max(1, DOUBLES_PER_BUFFER / stride);
        for (int first = 0; first < columnCount; first += perBuffer) {
            int count = Math.min(perBuffer, columnCount - first);
            DoubleBuffer buffer = memory.getPointer((long) first * stride)
                    .capacity((long) count * stride)
                    .asBuffer();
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

    DoublePointer at(int row, int column) {
        if (memory.isNull()) {
            throw new IllegalStateException("The matrix is closed");
        }
        return new DoublePointer(memory).position((long) column * stride + row);
    }

    @Override
    public synchronized void free() {
        if (!memory.isNull()) {
            columns = new DoubleBuffer[0];
            Pointer.free(memory);
            memory.setNull();
        }
    }
}
