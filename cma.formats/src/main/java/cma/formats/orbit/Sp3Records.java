package cma.formats.orbit;

import cma.api.data.Source;
import cma.api.data.TimeSeries;
import cma.api.orbit.Orbit;
import cma.api.text.Lines;
import cma.api.text.Times;
import cma.api.time.Epoch;
import cma.formats.text.OrbitRecords;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Reads the epochs of one SP3 file. */
final class Sp3Records {
    static final double KILOMETRE = 1000;
    static final double DECIMETRE = 0.1;
    static final double MILLIMETRE = 1e-3;
    static final double CORRELATION = 1e-7;

    /** After the 80 columns of a record EP, this word leads the sigmas with their decimals. */
    static final String FINE_SIGMAS = "CMA";

    private final Sp3Header header;
    private final Lines lines;
    private final Source source;
    private final OrbitRecords points;
    private int epochLine;
    private int carry;
    private Optional<Vector3D> position = Optional.empty();
    private Optional<Vector3D> velocity = Optional.empty();
    private Optional<Orbit.Covariance> covariance = Optional.empty();
    private boolean epochIsWhole;

    /** The width of the latest record EP, and whether this epoch's is narrower or has not come yet. */
    private int covarianceWidth;

    private boolean covarianceIsDue;

    Sp3Records(Sp3Header header, Lines lines, Source source) {
        this.source = source;
        points = new OrbitRecords(source);
        this.header = header;
        this.lines = lines;
    }

    /** The lines stand at the first epoch. */
    List<Orbit.Point> read() throws IOException {
        Epoch first = open();
        Epoch epoch = first;
        int epochs = 1;
        boolean ended = false;
        while (!ended && lines.next()) {
            if (lines.startsWith("*")) {
                close(epoch);
                epoch = open();
                epochs++;
            } else if (is("EOF")) {
                ended = true;
            } else {
                record();
            }
        }
        boolean cut = !ended && (!epochIsWhole || (covarianceIsDue && position.isPresent()));
        String count = "the header announces " + header.epochs() + " epochs, but the file holds "
                + (cut ? epochs - 1 : epochs);
        if (cut) {
            throw lines.error(count + " and has no EOF. " + Lines.CUT);
        }
        if (epochs != header.epochs()) {
            source.warn(!ended && epochs < header.epochs() ? count + " and has no EOF. " + Lines.CUT : count);
        }
        if (ended && lines.next() && lines.startsWith("#")) {
            throw lines.error("a second SP3 file follows the line EOF. Keep each in a file of its own.");
        }
        close(epoch);
        List<Orbit.Point> read = points.points(header.frame());
        double step =
                TimeSeries.of(read.stream().map(Orbit.Point::epoch).toList()).sampling();
        Sp3Layout.checkStart(
                header.start().map(time -> header.clock().epoch(time, lines.leapSeconds())), first, step, source);
        return read;
    }

    private Epoch open() {
        Epoch epoch = header.clock().epoch(Times.read(lines, 1), lines.leapSeconds());
        epochLine = lines.lineNumber();
        carry = Times.carry(lines, 1);
        return epoch;
    }

    private boolean is(String key) {
        return lines.textAt(1, key.length()).equalsIgnoreCase(key);
    }

    private void record() {
        if (is("EP")) {
            covarianceIsDue = lines.text().length() < covarianceWidth;
            covarianceWidth = lines.text().length();
        }
        if (is("P")) {
            if (position.isPresent()) {
                throw lines.expected("an epoch line * before a second position", lines.text());
            }
            position = vector(KILOMETRE);
            epochIsWhole = !header.velocities();
        } else if (is("V")) {
            velocity = vector(DECIMETRE);
            epochIsWhole = true;
        } else if (is("EPx")) {
            covariance = covarianceInFields(1, 2, 3, 5, 6, 8);
        } else if (is("EP") && lines.textAt(82, 84).equalsIgnoreCase(FINE_SIGMAS)) {
            covariance = covarianceInFields(12, 13, 14, 5, 6, 8);
        } else if (is("EP")) {
            covariance = covariance(
                    orZero(5, 8), orZero(10, 13), orZero(15, 18), orZero(28, 35), orZero(37, 44), orZero(55, 62));
        } else if (!is("EV") && !lines.startsWith("/*")) {
            throw lines.expected("a record *, P, V, EP, EV or EOF", lines.text());
        }
    }

    private void close(Epoch epoch) {
        position.ifPresent(known -> points.add(new Orbit.Point(epoch, known, velocity, covariance), epochLine, carry));
        position = Optional.empty();
        velocity = Optional.empty();
        covarianceIsDue = covariance.isPresent();
        covariance = Optional.empty();
        epochIsWhole = false;
    }

    private Optional<Vector3D> vector(double unit) {
        if (!lines.textAt(2, 4).equalsIgnoreCase(header.id())) {
            throw lines.expected("the header's satellite " + header.id(), lines.textAt(2, 4));
        }
        return Sp3Layout.known(Sp3Layout.vector(lines), unit);
    }

    private Optional<Orbit.Covariance> covarianceInFields(int... fields) {
        return covariance(IntStream.of(fields)
                .mapToDouble(field -> lines.number(field, "a sigma or a correlation"))
                .toArray());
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
