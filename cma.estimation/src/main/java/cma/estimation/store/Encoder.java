package cma.estimation.store;

import cma.api.algebra.Matrix;
import cma.api.estimation.Parameter;
import cma.api.gravity.GravityField;
import cma.api.parameters.SharedParameter;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/** Writes a stored file: a line that names its kind, a format version, big-endian values, and the CRC-32C of all that. */
final class Encoder {

    private final CheckedOutputStream checked;
    private final DataOutputStream out;
    private ByteBuffer buffer = ByteBuffer.allocate(0);

    Encoder(OutputStream stream, StoredKind kind) throws IOException {
        checked = new CheckedOutputStream(stream, new CRC32C());
        out = new DataOutputStream(new BufferedOutputStream(checked, 1 << 18));
        out.write(kind.mark());
        out.writeInt(kind.version());
    }

    /** Writes one element of a list. */
    @FunctionalInterface
    interface Part<T> {
        void write(T value) throws IOException;
    }

    void whole(long value) throws IOException {
        out.writeLong(value);
    }

    void number(double value) throws IOException {
        out.writeDouble(value);
    }

    void text(String value) throws IOException {
        out.writeUTF(value);
    }

    <T> void list(Collection<T> values, Part<T> part) throws IOException {
        whole(values.size());
        for (T value : values) {
            part.write(value);
        }
    }

    void indices(int[] values) throws IOException {
        list(Arrays.stream(values).boxed().toList(), out::writeInt);
    }

    void numbers(double[] values) throws IOException {
        numbers(values, values.length);
    }

    void singles(float[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length);
        bytes.asFloatBuffer().put(values);
        whole(values.length);
        out.write(bytes.array());
    }

    void bytes(byte[] values, int length) throws IOException {
        out.write(values, 0, length);
    }

    void rows(double[][] values) throws IOException {
        list(Arrays.asList(values), this::numbers);
    }

    /** Column by column; of a triangle only down to the diagonal. */
    void matrix(Matrix matrix, boolean triangle) throws IOException {
        double[] column = new double[matrix.rows()];
        whole(matrix.columns());
        for (int j = 0; j < matrix.columns(); j++) {
            int length = triangle ? j + 1 : column.length;
            matrix.read(0, j, column, 0, length);
            numbers(column, length);
        }
    }

    void epoch(Epoch epoch) throws IOException {
        whole(epoch.seconds());
        number(epoch.fraction());
    }

    void span(Span span) throws IOException {
        epoch(span.start());
        epoch(span.end());
    }

    <T> void map(Map<String, T> values, Part<T> part) throws IOException {
        list(values.entrySet(), entry -> {
            text(entry.getKey());
            part.write(entry.getValue());
        });
    }

    void parameter(Parameter parameter) throws IOException {
        text(parameter.group());
        text(parameter.owner().kind().name());
        list(parameter.owner().names(), this::text);
        text(parameter.name());
        span(parameter.span());
        text(parameter.piece().name());
        number(parameter.value());
        number(parameter.sigma());
        number(parameter.error());
    }

    <T> void optional(Optional<T> value, Part<T> part) throws IOException {
        list(value.stream().toList(), part);
    }

    void shared(SharedParameter parameter) throws IOException {
        text(parameter.name());
        text(parameter.unit());
        number(parameter.apriori());
        optional(parameter.validity(), this::span);
        number(parameter.sigma());
    }

    /** Without its sigmas. */
    void field(GravityField field) throws IOException {
        text(field.name());
        number(field.scale().gm());
        number(field.scale().radius());
        text(field.tideSystem().name());
        whole(field.degree());
        numbers(field.coefficients().packedC());
        numbers(field.coefficients().packedS());
    }

    void finish() throws IOException {
        out.flush();
        out.writeInt((int) checked.getChecksum().getValue());
        out.flush();
    }

    private void numbers(double[] values, int length) throws IOException {
        if (buffer.capacity() < Double.BYTES * length) {
            buffer = ByteBuffer.allocate(Double.BYTES * values.length);
        }
        whole(length);
        buffer.asDoubleBuffer().put(values, 0, length);
        out.write(buffer.array(), 0, Double.BYTES * length);
    }
}
