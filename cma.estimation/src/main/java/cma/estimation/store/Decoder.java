package cma.estimation.store;

import cma.api.algebra.Matrix;
import cma.api.estimation.Owner;
import cma.api.estimation.Parameter;
import cma.api.force.Piece;
import cma.api.gravity.GravityField;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.parameters.SharedParameter;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads what an {@link Encoder} wrote, from a file that has passed {@link StoredKind#verify}. */
final class Decoder implements AutoCloseable {

    /** No list or array is longer: a column at degree 2,000. */
    private static final int LONGEST = 1 << 22;

    private final DataInputStream in;
    private final int version;
    private ByteBuffer buffer = ByteBuffer.allocate(0);

    Decoder(InputStream stream, StoredKind kind) throws IOException {
        in = new DataInputStream(new BufferedInputStream(stream, 1 << 18));
        if (!Arrays.equals(in.readNBytes(kind.mark().length), kind.mark())) {
            in.close();
            throw new IOException("it is packed, or has changed; unpack it");
        }
        version = in.readInt();
    }

    int version() {
        return version;
    }

    /** Reads one element of a list. */
    @FunctionalInterface
    interface Part<T> {
        T read() throws IOException;
    }

    long whole() throws IOException {
        return in.readLong();
    }

    int count() throws IOException {
        long count = whole();
        if (count < 0 || count > LONGEST) {
            throw new IOException("it holds a list of " + count + " elements");
        }
        return (int) count;
    }

    double number() throws IOException {
        return in.readDouble();
    }

    String text() throws IOException {
        return in.readUTF();
    }

    <T> List<T> list(Part<T> part) throws IOException {
        List<T> values = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            values.add(part.read());
        }
        return values;
    }

    /** In the order written. */
    <T> Map<String, T> map(Part<T> part) throws IOException {
        Map<String, T> map = new LinkedHashMap<>();
        list(() -> Map.entry(text(), part.read())).forEach(entry -> map.put(entry.getKey(), entry.getValue()));
        return map;
    }

    int[] indices() throws IOException {
        return list(in::readInt).stream().mapToInt(index -> index).toArray();
    }

    double[] numbers() throws IOException {
        double[] values = new double[count()];
        if (buffer.capacity() < Double.BYTES * values.length) {
            buffer = ByteBuffer.allocate(2 * Double.BYTES * values.length);
        }
        in.readFully(buffer.array(), 0, Double.BYTES * values.length);
        buffer.asDoubleBuffer().get(values);
        return values;
    }

    float[] singles() throws IOException {
        float[] values = new float[count()];
        ByteBuffer.wrap(bytes(Float.BYTES * values.length)).asFloatBuffer().get(values);
        return values;
    }

    double[][] rows() throws IOException {
        return list(this::numbers).toArray(double[][]::new);
    }

    byte[] bytes(int count) throws IOException {
        byte[] values = new byte[count];
        in.readFully(values);
        return values;
    }

    Epoch epoch() throws IOException {
        return new Epoch(whole(), number());
    }

    Span span() throws IOException {
        return new Span(epoch(), epoch());
    }

    Parameter parameter() throws IOException {
        return new Parameter(
                text(),
                new Owner(Owner.Kind.valueOf(text()), list(this::text)),
                text(),
                span(),
                Piece.valueOf(text()),
                number(),
                number(),
                number());
    }

    <T> Optional<T> optional(Part<T> part) throws IOException {
        return list(part).stream().findFirst();
    }

    SharedParameter shared() throws IOException {
        return new SharedParameter(text(), text(), number(), optional(this::span), number());
    }

    /** Into a matrix of zeros of the size that was written. */
    void matrix(Matrix into) throws IOException {
        int columns = count();
        for (int j = 0; j < columns; j++) {
            double[] column = numbers();
            into.write(0, j, column, 0, column.length);
        }
    }

    GravityField field() throws IOException {
        String name = text();
        Scale scale = new Scale(number(), number());
        TideSystem system = TideSystem.valueOf(text());
        Stokes stokes = new Stokes(count());
        for (double[] packed : List.of(stokes.packedC(), stokes.packedS())) {
            System.arraycopy(numbers(), 0, packed, 0, packed.length);
        }
        return new GravityField(name, scale, system, stokes, Optional.empty());
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
