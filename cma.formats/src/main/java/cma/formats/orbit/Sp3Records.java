package cma.formats.orbit;

import cma.api.data.Source;
import cma.api.orbit.Orbit;
import cma.api.time.Epoch;
import cma.formats.text.Lines;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Reads the epochs of one SP3 file. */
final class Sp3Records {
    private static final double KILOMETRE = 1000;
    private static final double DECIMETRE = 0.1;
    private static final double MILLIMETRE = 1e-3;
    private static final double CORRELATION = 1e-7;

    /** The whole part of 999999.999999, which marks a missing value as 0 0 0 does. */
    private static final double MISSING = 999_999;

    private final Sp3Header header;
    private final Lines lines;
    private final List<Orbit.Point> points = new ArrayList<>();
    private Optional<Vector3D> position = Optional.empty();
    private Optional<Vector3D> velocity = Optional.empty();
    private Optional<Orbit.Covariance> covariance = Optional.empty();
    private boolean epochIsWhole;

    Sp3Records(Sp3Header header, Lines lines) {
        this.header = header;
        this.lines = lines;
    }

    /** The lines stand at the first epoch. */
    List<Orbit.Point> read(Source source) throws IOException {
        Epoch epoch = epoch();
        int epochs = 1;
        boolean ended = false;
        while (!ended && lines.next()) {
            if (lines.startsWith("*")) {
                close(epoch);
                epoch = epoch();
                epochs++;
            } else if (lines.startsWith("EOF")) {
                ended = true;
            } else {
                record();
            }
        }
        int whole = ended || epochIsWhole ? epochs : epochs - 1;
        String count = "the header announces " + header.epochs() + " epochs, but the file holds " + whole;
        if (!ended && (whole < header.epochs() || !epochIsWhole)) {
            throw lines.error(count + " and has no EOF. " + Lines.CUT);
        }
        if (whole != header.epochs()) {
            source.warn(count);
        }
        if (ended && lines.next() && lines.startsWith("#")) {
            throw lines.error("a second SP3 file follows the line EOF. Keep each in a file of its own.");
        }
        close(epoch);
        return points;
    }

    private void record() {
        if (lines.startsWith("P")) {
            position = vector(KILOMETRE);
            epochIsWhole = !header.velocities();
        } else if (lines.startsWith("V")) {
            velocity = vector(DECIMETRE);
            epochIsWhole = true;
        } else if (lines.startsWith("EPx")) {
            covariance = covariance(IntStream.of(1, 2, 3, 5, 6, 8)
                    .mapToDouble(field -> lines.number(field, "a sigma or a correlation"))
                    .toArray());
        } else if (lines.startsWith("EP")) {
            covariance = covariance(
                    orZero(5, 8), orZero(10, 13), orZero(15, 18), orZero(28, 35), orZero(37, 44), orZero(55, 62));
        } else if (!lines.startsWith("EV") && !lines.startsWith("/*")) {
            throw lines.expected("a record *, P, V, EP, EV or EOF", lines.text());
        }
    }

    private void close(Epoch epoch) {
        position.ifPresent(known -> points.add(new Orbit.Point(epoch, known, velocity, covariance)));
        position = Optional.empty();
        velocity = Optional.empty();
        covariance = Optional.empty();
        epochIsWhole = false;
    }

    private Epoch epoch() {
        LocalDate day =
                lines.date(lines.integer(1, "the year"), lines.integer(2, "the month"), lines.integer(3, "the day"));
        int minutes = 60 * lines.integer(4, "an hour", 0, 24) + lines.integer(5, "a minute", 0, 60);
        double seconds = lines.number(6, "the second");
        if (seconds < 0 || seconds >= 61) {
            throw lines.expected("a second from 0 to 60", lines.word(6, "the second"));
        }
        return header.clock().epoch(day, 60 * minutes, seconds);
    }

    /** By column, as the values can touch. */
    private Optional<Vector3D> vector(double unit) {
        if (!lines.textAt(2, 4).equals(header.id())) {
            throw lines.expected("the header's satellite " + header.id(), lines.textAt(2, 4));
        }
        if (lines.textAt(46, 46).isEmpty()) {
            throw lines.expected("three values up to column 46", lines.text());
        }
        Vector3D value =
                new Vector3D(lines.numberAt(5, 18, "x"), lines.numberAt(19, 32, "y"), lines.numberAt(33, 46, "z"));
        boolean missing = value.getNormInf() == 0 || Math.floor(value.getNormInf()) == MISSING;
        return missing ? Optional.empty() : Optional.of(value.scalarMultiply(unit));
    }

    private double orZero(int first, int last) {
        return lines.textAt(first, last).isEmpty() ? 0 : lines.numberAt(first, last, "a sigma or a correlation");
    }

    /** From the sigmas of x, y and z and the correlations xy, xz and yz. A sigma of zero means none is known. */
    private static Optional<Orbit.Covariance> covariance(double... values) {
        double x = MILLIMETRE * values[0];
        double y = MILLIMETRE * values[1];
        double z = MILLIMETRE * values[2];
        if (x <= 0 || y <= 0 || z <= 0) {
            return Optional.empty();
        }
        return Optional.of(new Orbit.Covariance(
                x * x,
                y * y,
                z * z,
                CORRELATION * values[3] * x * y,
                CORRELATION * values[4] * x * z,
                CORRELATION * values[5] * y * z));
    }
}
