package cma.formats.champ;

import cma.api.data.Accelerometry;
import cma.api.data.Attitude;
import cma.api.data.Source;
import cma.api.text.EpochOrder;
import cma.api.text.Lines;
import cma.api.text.Times;
import cma.api.time.Epoch;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Reads the keyword lines of one CHAMP file. Each {@code tim} opens an epoch. */
final class ChampRecords {
    private static final double MILLIMETRE = 1e-3;
    private static final int WIDTH = 14;

    /** Angular accelerations, thrusters and housekeeping. */
    private static final Set<String> UNUSED = Set.of("aca", "thr", "hka");

    private final Lines lines;
    private final EpochOrder<Accelerometry.Sample> accelerations =
            new EpochOrder<>("line", Accelerometry.Sample::epoch);
    private final EpochOrder<Attitude.Sample> attitude = new EpochOrder<>("line", Attitude.Sample::epoch);
    private int epochLine;
    private int carry;
    private Vector3D bias = Vector3D.ZERO;
    private Vector3D scale = new Vector3D(1, 1, 1);

    /** The open epoch's values, by keyword: {@code acl}, {@code att} and each correction. Empty where marked as missing. */
    private final Map<String, Optional<double[]>> values = new TreeMap<>();

    ChampRecords(Lines lines) {
        this.lines = lines;
    }

    boolean hasAccelerations() {
        return accelerations.size() > 0;
    }

    Accelerometry accelerations(Source source) {
        return new Accelerometry(accelerations.series(source::warn));
    }

    Attitude attitude(Source source) {
        return new Attitude(attitude.series(source::warn));
    }

    void read(Source source) throws IOException {
        header();
        Epoch epoch = open();
        Set<String> before = Set.of();
        Set<String> unknown = new TreeSet<>();
        boolean ended = false;
        while (!ended && lines.next()) {
            String key = lines.textAt(1, 3).toLowerCase(Locale.ROOT);
            if (key.equals("tim")) {
                before = Set.copyOf(values.keySet());
                close(epoch);
                epoch = open();
            } else if (lines.keyword().equals("%eof")) {
                ended = true;
            } else if (key.equals("acl") || key.equals("att") || key.equals("acc")) {
                record(key);
            } else if (!UNUSED.contains(key) && unknown.size() < 10 && unknown.add(key)) {
                source.warn("lines with the unknown keyword '" + key.replaceAll("\\p{Cc}", "?") + "' are left out");
            }
        }
        if (!ended) {
            if (values.isEmpty() || !values.keySet().containsAll(before)) {
                throw lines.error("the last epoch is not whole, and the file has no %eof. " + Lines.CUT);
            }
            source.warn("the file has no %eof, and may be cut short after " + epoch);
        } else if (lines.next()) {
            throw lines.error("more follows the line %eof. Keep each day in a file of its own.");
        }
        close(epoch);
    }

    private Epoch open() {
        Epoch epoch = Times.read(lines, 1).gps();
        epochLine = lines.lineNumber();
        carry = Times.carry(lines, 1);
        return epoch;
    }

    /** Leaves the lines at the first epoch. */
    private void header() throws IOException {
        while (lines.next()) {
            switch (lines.keyword()) {
                case "tim" -> {
                    return;
                }
                case "+acl_k0" -> bias = calibration();
                case "+acl_k1" -> scale = calibration();
                case "acl", "att" -> throw lines.expected("a line tim before the first values", lines.text());
                default -> {}
            }
        }
        throw lines.error("the file ends before its first epoch. " + Lines.CUT);
    }

    private Vector3D calibration() {
        return new Vector3D(lines.numberAt(13, 26, "x"), lines.numberAt(29, 42, "y"), lines.numberAt(45, 58, "z"));
    }

    private void record(String key) {
        String name = key;
        if (key.equals("acc")) {
            // Kind 1 corrects for the Lorentz force, kind 2 the radial axis. A 0 says that it is not yet applied.
            int kind = lines.integerAt(5, 6, "the kind of correction");
            if (lines.integerAt(8, 8, "whether the correction is applied") != 0 || kind < 1 || kind > 2) {
                return;
            }
            name = key + kind;
        }
        Optional<double[]> numbers = numbers(key.equals("att") ? 4 : 3);
        if (key.equals("att") && numbers.isPresent()) {
            double square = Arrays.stream(numbers.get()).map(q -> q * q).sum();
            if (square == 0) {
                numbers = Optional.empty();
            } else if (Math.abs(square - 1) > 1e-3) {
                throw lines.expected("a quaternion of length 1", "length " + Math.sqrt(square));
            }
        }
        if (values.put(name, numbers) != null) {
            throw lines.expected("a line tim before a second " + key, lines.text());
        }
    }

    /** By column, as the values can touch. Asterisks mark a gap. */
    private Optional<double[]> numbers(int count) {
        int last = 8 + count * WIDTH;
        if (lines.textAt(last, last).isEmpty()) {
            throw lines.expected(count + " values up to column " + last, lines.text());
        }
        if (lines.textAt(9, last).contains("***")) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, count)
                .mapToDouble(i -> lines.numberAt(9 + i * WIDTH, 8 + (i + 1) * WIDTH, "a value"))
                .toArray());
    }

    private void close(Epoch epoch) {
        values.getOrDefault("att", Optional.empty())
                .map(q -> new Attitude.Quaternion(q[3], q[0], q[1], q[2]))
                .ifPresent(q -> attitude.add(
                        new Attitude.Sample(epoch, q, 0), epochLine, carry, at -> new Attitude.Sample(at, q, 0)));
        values.remove("att");
        if (values.containsKey("acl") && values.values().stream().allMatch(Optional::isPresent)) {
            Vector3D a = values.values().stream()
                    .flatMap(Optional::stream)
                    .map(Vector3D::new)
                    .reduce(bias.negate(), Vector3D::add);
            // The body's x, y and z are the instrument's y, −z and −x.
            Vector3D body = new Vector3D(scale.getY() * a.getY(), -scale.getZ() * a.getZ(), -scale.getX() * a.getX());
            Function<Epoch, Accelerometry.Sample> sample =
                    at -> new Accelerometry.Sample(at, body.scalarMultiply(MILLIMETRE), 0);
            accelerations.add(sample.apply(epoch), epochLine, carry, sample);
        }
        values.clear();
    }
}
