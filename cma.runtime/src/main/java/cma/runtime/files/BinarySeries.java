package cma.runtime.files;

import cma.api.data.Accelerometry;
import cma.api.data.Attitude;
import cma.api.data.Dataset;
import cma.api.data.Ranging;
import cma.api.gravity.Dealiasing;
import cma.api.gravity.Stokes;
import cma.api.orbit.Orbit;
import cma.api.time.Epoch;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The bulky time series of the API as bare numbers, bit for bit, for a scratch file of this process. */
final class BinarySeries {
    /** An epoch, and the flags or tags of a record. */
    private static final int FRAME = Long.BYTES + Double.BYTES + Integer.BYTES;

    private static final int MOST_BYTES = 1 << 30;

    /** Holds the few facts that are not in the bytes, and never the records. */
    interface Decoder {
        Dataset decode(ByteBuffer bytes);
    }

    record Encoded(ByteBuffer bytes, Decoder decoder) {}

    private BinarySeries() {}

    static boolean takes(Dataset content) {
        return content instanceof Accelerometry
                || content instanceof Attitude
                || content instanceof Ranging
                || content instanceof Orbit
                || content instanceof Dealiasing;
    }

    /** @throws IOException if the series is too long for one buffer */
    static Encoded encode(Dataset content) throws IOException {
        if (content instanceof Accelerometry series) {
            Optional<String> satellite = series.satellite();
            return encode(
                    series.samples(),
                    3,
                    BinarySeries::putAcceleration,
                    BinarySeries::acceleration,
                    samples -> new Accelerometry(samples, satellite));
        } else if (content instanceof Attitude series) {
            Optional<String> satellite = series.satellite();
            return encode(
                    series.samples(),
                    4,
                    BinarySeries::putAttitude,
                    BinarySeries::attitude,
                    samples -> new Attitude(samples, satellite));
        } else if (content instanceof Ranging series) {
            return encode(series.samples(), 9, BinarySeries::putRanging, BinarySeries::ranging, Ranging::new);
        } else if (content instanceof Orbit orbit) {
            Orbit empty = orbit.with(List.of());
            return encode(orbit.points(), 12, BinarySeries::putPoint, BinarySeries::point, empty::with);
        }
        Dealiasing series = (Dealiasing) content;
        int degree = series.degree();
        OptionalInt release = series.release();
        int numbers = series.snapshots().stream()
                .mapToInt(snapshot -> 1 + 2 * snapshot.coefficients().packedC().length)
                .max()
                .orElse(0);
        return encode(
                series.snapshots(),
                numbers,
                BinarySeries::putSnapshot,
                BinarySeries::snapshot,
                snapshots -> new Dealiasing(degree, snapshots, release));
    }

    /** @param numbers the most that a record has beside its frame */
    private static <R> Encoded encode(
            List<R> records,
            int numbers,
            BiConsumer<ByteBuffer, R> put,
            Function<ByteBuffer, R> get,
            Function<List<R>, Dataset> join)
            throws IOException {
        int count = records.size();
        long size = count * (FRAME + (long) numbers * Double.BYTES);
        if (size > MOST_BYTES) {
            throw new IOException("too long for a scratch file");
        }
        ByteBuffer out = ByteBuffer.allocate((int) size);
        records.forEach(record -> put.accept(out, record));
        return new Encoded(out.flip(), in -> {
            List<R> restored = new ArrayList<>(count);
            while (in.hasRemaining()) {
                restored.add(get.apply(in));
            }
            return join.apply(restored);
        });
    }

    private static void putAcceleration(ByteBuffer out, Accelerometry.Sample sample) {
        putVector(putEpoch(out, sample.epoch()), sample.linear()).putInt(sample.flags());
    }

    private static Accelerometry.Sample acceleration(ByteBuffer in) {
        return new Accelerometry.Sample(epoch(in), vector(in), in.getInt());
    }

    private static void putAttitude(ByteBuffer out, Attitude.Sample sample) {
        Attitude.Quaternion q = sample.quaternion();
        putEpoch(out, sample.epoch());
        out.putDouble(q.q0()).putDouble(q.q1()).putDouble(q.q2()).putDouble(q.q3());
        out.putInt(sample.flags());
    }

    private static Attitude.Sample attitude(ByteBuffer in) {
        return new Attitude.Sample(
                epoch(in),
                new Attitude.Quaternion(in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble()),
                in.getInt());
    }

    private static void putRanging(ByteBuffer out, Ranging.Sample sample) {
        putEpoch(out, sample.epoch());
        for (Ranging.Range range : List.of(sample.measured(), sample.lightTime(), sample.antenna())) {
            out.putDouble(range.value()).putDouble(range.rate()).putDouble(range.acceleration());
        }
        out.putInt(sample.flags());
    }

    private static Ranging.Sample ranging(ByteBuffer in) {
        return new Ranging.Sample(epoch(in), range(in), range(in), range(in), in.getInt());
    }

    private static Ranging.Range range(ByteBuffer in) {
        return new Ranging.Range(in.getDouble(), in.getDouble(), in.getDouble());
    }

    private static void putPoint(ByteBuffer out, Orbit.Point point) {
        putVector(putEpoch(out, point.epoch()), point.position());
        out.putChar(point.velocity().isPresent() ? 'v' : '-');
        point.velocity().ifPresent(velocity -> putVector(out, velocity));
        out.putChar(point.covariance().isPresent() ? 'c' : '-');
        point.covariance().ifPresent(c -> {
            out.putDouble(c.xx()).putDouble(c.yy()).putDouble(c.zz());
            out.putDouble(c.xy()).putDouble(c.xz()).putDouble(c.yz());
        });
    }

    private static Orbit.Point point(ByteBuffer in) {
        return new Orbit.Point(
                epoch(in),
                vector(in),
                in.getChar() == 'v' ? Optional.of(vector(in)) : Optional.empty(),
                in.getChar() == 'c' ? Optional.of(covariance(in)) : Optional.empty());
    }

    private static Orbit.Covariance covariance(ByteBuffer in) {
        return new Orbit.Covariance(
                in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble());
    }

    private static void putSnapshot(ByteBuffer out, Dealiasing.Snapshot snapshot) {
        Stokes stokes = snapshot.coefficients();
        putEpoch(out, snapshot.epoch()).putInt(snapshot.part().ordinal()).putInt(stokes.degree());
        for (int n = 0; n <= stokes.degree(); n++) {
            for (int m = 0; m <= n; m++) {
                out.putDouble(stokes.c(n, m)).putDouble(stokes.s(n, m));
            }
        }
    }

    private static Dealiasing.Snapshot snapshot(ByteBuffer in) {
        Epoch epoch = epoch(in);
        Dealiasing.Part part = Dealiasing.Part.values()[in.getInt()];
        Stokes stokes = new Stokes(in.getInt());
        for (int n = 0; n <= stokes.degree(); n++) {
            for (int m = 0; m <= n; m++) {
                stokes.set(n, m, in.getDouble(), in.getDouble());
            }
        }
        return new Dealiasing.Snapshot(epoch, part, stokes);
    }

    private static ByteBuffer putEpoch(ByteBuffer out, Epoch epoch) {
        return out.putLong(epoch.seconds()).putDouble(epoch.fraction());
    }

    private static Epoch epoch(ByteBuffer in) {
        return new Epoch(in.getLong(), in.getDouble());
    }

    private static ByteBuffer putVector(ByteBuffer out, Vector3D vector) {
        return out.putDouble(vector.getX()).putDouble(vector.getY()).putDouble(vector.getZ());
    }

    private static Vector3D vector(ByteBuffer in) {
        return new Vector3D(in.getDouble(), in.getDouble(), in.getDouble());
    }
}
