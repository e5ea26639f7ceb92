package cma.gnss.formats;

import cma.api.data.Source;
import cma.api.gnss.Antennas;
import cma.api.gnss.Carrier;
import cma.api.text.Lines;
import cma.api.text.Times;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Reads one antenna of an ANTEX file. */
final class AntexEntry {
    private static final String END = "END OF ANTENNA";
    private static final Epoch OPEN_START = Epoch.of(LocalDate.of(1978, 1, 1));
    private static final int WIDTH = 8;
    private static final int MOST_STEPS = 3600;

    private final Lines lines;
    private final Source source;
    private final Map<Carrier, Antennas.PhaseCentre> carriers = new EnumMap<>(Carrier.class);
    private String name = "";
    private String announced = "";
    private int frequencies;
    private Epoch from = OPEN_START;
    private Epoch until = Antex.OPEN_END;

    // The grid, in degrees.
    private int azimuths;
    private int columns;
    private double firstAngle;
    private double step;

    /** The lines stand at the antenna's start. */
    AntexEntry(Lines lines, Source source) {
        this.lines = lines;
        this.source = source;
    }

    /** Empty for a satellite of another system, and for an antenna without a GPS frequency. */
    Optional<Antennas.Antenna> read() throws IOException {
        for (next(); !Rinex.is(lines, END); next()) {
            take();
        }
        if (until.isBefore(from)) {
            throw lines.error("the validity of " + name + " ends before it starts. Mend the dates.");
        }
        if (!carriers.isEmpty() && announced.matches("\\d+") && Integer.parseInt(announced) != frequencies) {
            source.warn("line " + lines.lineNumber() + ": " + name + " announces " + announced
                    + " frequencies, but has " + frequencies);
        }
        boolean always = from.equals(OPEN_START) && until.equals(Antex.OPEN_END);
        return carriers.isEmpty() || (Antex.isSatellite(name) && !name.startsWith("G"))
                ? Optional.empty()
                : Optional.of(new Antennas.Antenna(
                        name, always ? Optional.empty() : Optional.of(new Span(from, until)), carriers));
    }

    private void take() throws IOException {
        if (is("TYPE / SERIAL NO") && name.isEmpty()) {
            String serial = lines.textAt(21, 40).toUpperCase(Locale.ROOT);
            String prn = serial.replaceFirst("^([A-Z]) ?(\\d)$", "$10$2");
            name = Antex.isSatellite(serial) || (Antex.isSatellite(prn) && lines.startsWith("BLOCK"))
                    ? prn
                    : (lines.textAt(1, 16) + " " + lines.textAt(17, 20)).strip();
        } else if (is("DAZI")) {
            double spacing = lines.number(0, "the step in azimuth");
            azimuths = spacing == 0 ? 0 : nodes(360, spacing);
        } else if (is("ZEN1 / ZEN2 / DZEN")) {
            firstAngle = lines.number(0, "the first angle");
            step = lines.number(2, "the step");
            columns = nodes(lines.number(1, "the last angle") - firstAngle, step);
        } else if (is("VALID FROM")) {
            from = Times.read(lines, 0).gps();
        } else if (is("VALID UNTIL")) {
            until = Times.read(lines, 0).gps();
        } else if (is("START OF FREQUENCY")) {
            frequency();
            frequencies++;
        } else if (is("# OF FREQUENCIES")) {
            announced = lines.textAt(1, 6);
        } else if (is("START OF FREQ RMS")) {
            while (!is("END OF FREQ RMS")) {
                next();
            }
        } else if (is("START OF ANTENNA") || is("END OF FREQUENCY") || is("TYPE / SERIAL NO")) {
            throw lines.expected("START OF FREQUENCY or " + END, lines.text());
        } else if (Stream.of("COMMENT", "METH / BY / # / DATE", "SINEX CODE").noneMatch(this::is)) {
            if (lines.unterminated() || lines.textAt(61, 80).chars().noneMatch(Character::isLetter)) {
                throw lines.expected("a record of an antenna, with its label", lines.text());
            }
            source.warn("the unknown record " + lines.textAt(61, 80) + " of " + name + " is left out");
        }
    }

    private void frequency() throws IOException {
        if (name.isEmpty() || columns == 0) {
            throw lines.expected("TYPE / SERIAL NO and ZEN1 / ZEN2 / DZEN before a frequency", lines.text());
        }
        String frequency = Rinex.satellite(lines.indented(), 3, lines);
        require("NORTH / EAST / UP");
        Vector3D offset =
                new Vector3D(lines.number(0, "an offset"), lines.number(1, "an offset"), lines.number(2, "an offset"));
        next();
        if (!lines.textAt(1, WIDTH).equalsIgnoreCase("NOAZI")) {
            throw lines.expected("the row NOAZI", lines.text());
        }
        double[][] variations = new double[Math.max(1, azimuths)][];
        variations[0] = row();
        for (int i = 0; i < azimuths; i++) {
            next();
            double azimuth = 360.0 * i / (azimuths - 1);
            if (Math.abs(lines.numberAt(1, WIDTH, "the azimuth") - azimuth) > 0.051) {
                throw lines.expected("the azimuth " + azimuth, lines.textAt(1, WIDTH));
            }
            variations[i] = row();
        }
        require("END OF FREQUENCY");
        for (Carrier carrier : Carrier.values()) {
            if (Antex.frequency(carrier).equals(frequency)) {
                carriers.put(
                        carrier,
                        new Antennas.PhaseCentre(
                                Antex.reordered(name, offset.scalarMultiply(Antex.MILLIMETRE)),
                                Math.toRadians(firstAngle),
                                Math.toRadians(step),
                                variations));
            }
        }
    }

    private double[] row() {
        double[] row = new double[columns];
        Arrays.setAll(row, i -> Antex.MILLIMETRE * lines.numberAt(WIDTH * (i + 1) + 1, WIDTH * (i + 2), "a variation"));
        int last = WIDTH * (columns + 1);
        if (lines.indented().length() != last) {
            throw lines.expected(columns + " variations that end in column " + last, lines.text());
        }
        return row;
    }

    private int nodes(double range, double spacing) {
        double steps = range / spacing;
        if (!(spacing > 0 && steps >= 0 && steps <= MOST_STEPS && Math.abs(steps - Math.rint(steps)) < 1e-6)) {
            throw lines.expected("a step that divides its range into at most " + MOST_STEPS + " parts", lines.text());
        }
        return (int) Math.rint(steps) + 1;
    }

    private void require(String label) throws IOException {
        next();
        if (!is(label)) {
            throw lines.expected(label, lines.text());
        }
    }

    private boolean is(String label) {
        return Rinex.is(lines, label);
    }

    private void next() throws IOException {
        Rinex.next(lines, END);
    }
}
