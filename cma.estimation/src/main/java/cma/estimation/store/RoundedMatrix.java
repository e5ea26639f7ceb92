package cma.estimation.store;

import cma.api.algebra.Matrix;
import cma.api.estimation.TableEquations;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A stored matrix of whole numbers. An element is its number times the scale of its row and that of its column. Normal equations
 * need just that: an error that is small beside the diagonal. A float's error grows with the element, and is a hundred times
 * larger where it matters.
 */
final class RoundedMatrix {

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private RoundedMatrix() {}

    /** The roots of the diagonal of some tables' sum, or 1 for a coefficient that they do not depend on. */
    static double[] scales(Collection<TableEquations> tables) {
        return IntStream.range(0, tables.iterator().next().field().unknowns())
                .mapToDouble(k -> tables.stream()
                        .mapToDouble(table -> table.field().matrix().get(k, k))
                        .sum())
                .map(square -> square > 0 ? Math.sqrt(square) : 1)
                .toArray();
    }

    /**
     * Columns that repeat an earlier one but for the sign are stored once. A satellite's positions have such pairs for the mean
     * and the half-difference.
     *
     * @param bytes of a number, 4 or 5
     * @param scales of the rows, all above zero
     * @param triangle whether only the upper one counts. Its last column holds the right-hand side, and is not rounded
     */
    static void write(Matrix matrix, boolean triangle, double[] scales, int bytes, Encoder out) throws IOException {
        out.whole(matrix.columns());
        out.whole(bytes);
        out.numbers(scales);
        double[] inverse = Arrays.stream(scales).map(scale -> 1 / scale).toArray();
        double[] column = new double[matrix.rows()];
        byte[] packed = new byte[bytes * column.length + Long.BYTES];
        int rounded = matrix.columns() - (triangle ? 1 : 0);
        Map<Double, Integer> earlier = new HashMap<>();
        for (int j = 0; j < rounded; j++) {
            int length = triangle ? j + 1 : column.length;
            matrix.read(0, j, column, 0, length);
            double unit = largest(column, inverse, length) / ((1L << (Byte.SIZE * bytes - 1)) - 1);
            Integer twin = triangle ? null : earlier.putIfAbsent(unit, j);
            double sign = twin == null ? 0 : sign(column, matrix.column(twin));
            out.whole(length);
            out.whole(twin == null || sign == 0 ? 0 : j - twin);
            out.number(sign == 0 ? unit : sign);
            if (sign == 0) {
                pack(column, inverse, unit == 0 ? 0 : 1 / unit, length, bytes, packed);
                out.bytes(packed, bytes * length);
            }
        }
        if (triangle) {
            out.numbers(matrix.column(rounded));
        }
    }

    /** Gives the columns one after the other, each in a new array. */
    static final class Columns implements StoredColumns {

        private final Decoder in;
        private final boolean triangle;
        private final int count;
        private final int bytes;
        private final double[] scales;
        private final List<Column> earlier = new ArrayList<>();
        private int done;

        private record Column(byte[] packed, double unit) {}

        Columns(Decoder in, boolean triangle) throws IOException {
            this.in = in;
            this.triangle = triangle;
            count = in.count();
            bytes = in.count();
            scales = in.numbers();
        }

        @Override
        public int count() {
            return count;
        }

        @Override
        public double[] next() throws IOException {
            if (++done == count && triangle) {
                return in.numbers();
            }
            int length = in.count();
            int back = in.count();
            double factor = in.number();
            Column column = back == 0
                    ? new Column(in.bytes(bytes * length), factor)
                    : new Column(
                            earlier.get(earlier.size() - back).packed,
                            factor * earlier.get(earlier.size() - back).unit);
            if (!triangle) {
                earlier.add(column);
            }
            ByteBuffer packed = ByteBuffer.wrap(column.packed);
            double[] values = new double[length];
            for (int i = 0; i < length; i++) {
                long number = packed.getInt(bytes * i);
                if (bytes > Integer.BYTES) {
                    number = number << Byte.SIZE | Byte.toUnsignedInt(packed.get(bytes * i + Integer.BYTES));
                }
                values[i] = (double) number * column.unit * scales[i];
            }
            return values;
        }
    }

    private static double largest(double[] column, double[] inverse, int length) {
        double largest = 0;
        for (int i = 0; i < length; i++) {
            double size = Math.abs(column[i] * inverse[i]);
            if (size > largest) {
                largest = size;
            }
        }
        return largest;
    }

    /** 1 or −1 if the columns are equal or opposite, else 0. */
    private static double sign(double[] column, double[] other) {
        return DoubleStream.of(1, -1)
                .filter(sign -> IntStream.range(0, column.length).allMatch(i -> column[i] == sign * other[i]))
                .findFirst()
                .orElse(0);
    }

    private static void pack(double[] column, double[] inverse, double factor, int length, int bytes, byte[] into) {
        int shift = Long.SIZE - Byte.SIZE * bytes;
        for (int i = 0; i < length; i++) {
            // The sum has the rounded number in its low bits. Each overwrites the spare bytes of the one before.
            LONGS.set(into, bytes * i, Double.doubleToRawLongBits(column[i] * inverse[i] * factor + 0x1.8p52) << shift);
        }
    }
}
