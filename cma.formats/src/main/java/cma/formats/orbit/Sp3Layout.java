package cma.formats.orbit;

import cma.api.data.Source;
import cma.api.data.TimeSeries;
import cma.api.orbit.Frame;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import cma.api.text.TimeSystem;
import cma.api.text.Times;
import cma.api.time.Epoch;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What SP3 files of one satellite and of many have in common. */
final class Sp3Layout {
    /** The mark of a missing clock, in µs. */
    static final double NO_CLOCK = 999_999.999_999;

    private static final Pattern START =
            Pattern.compile("(?m)^\\uFEFF?#[a-dk ][pv ]\\d{4} .*\\s+^##(?:.*\\s+^\\+\\s+(\\d{1,3})\\s)?");

    /** Files from before SP3-a have no version letter, so only the whole time tells their first line from a comment. */
    private static final Pattern FIRST_LINE = Pattern.compile("(?i)#[a-dk][pv ]\\d{4}|# [pv ]\\d{4}( [ \\d]\\d){4} ");

    private static final Epoch GPS_ORIGIN = Epoch.of(LocalDate.of(1980, 1, 6));
    private static final int WEEK = 7 * Epoch.DAY;
    private static final int IDS_PER_LINE = 17;
    private static final int LEAST_LIST_LINES = 5;
    private static final int LEAST_COMMENTS = 4;
    private static final int WIDTH = 14;

    private Sp3Layout() {}

    /** How many satellites the header announces: 0 if the file is not SP3, and 1 if the number cannot be read. */
    static int satellites(Source source) {
        Matcher start = START.matcher(Encodings.head(source));
        if (!start.find()) {
            return 0;
        }
        return start.group(1) == null ? 1 : Math.max(1, Integer.parseInt(start.group(1)));
    }

    /** Moves to the first line of the header, past any text above it. */
    static void findHeader(Lines lines) throws IOException {
        do {
            nextInHeader(lines);
        } while (!FIRST_LINE.matcher(lines.indented()).lookingAt());
    }

    static void nextInHeader(Lines lines) throws IOException {
        if (!lines.next()) {
            throw lines.error("the file ends before its first epoch. " + Lines.CUT);
        }
    }

    /** The start that the first line states, if it is a date. */
    static Optional<Times.Reading> start(Lines lines) {
        return Times.parse(lines.textAt(4, 31));
    }

    /** Warns if the epochs begin more than a step away from the stated start. */
    static void checkStart(Optional<Epoch> stated, Epoch first, double step, Source source) {
        stated.filter(start -> Math.abs(first.minus(start)) > Math.max(1, step))
                .ifPresent(start ->
                        source.warn("the header announces a start at " + start + ", but the first epoch is " + first));
    }

    /** That of a line %c, which the oldest files leave blank. */
    static TimeSystem timeSystem(Lines lines) {
        return lines.textAt(10, 12).isEmpty() ? TimeSystem.GPS : TimeSystem.named(lines.textAt(10, 12), lines);
    }

    /** The frame that the first line names. */
    static Frame frame(Lines lines) {
        String name = lines.textAt(47, 51).toUpperCase(Locale.ROOT);
        if (name.matches("EME.*|J2.*|ECI.*|INER.*|TOD|MOD|TEME|CIS|CRF|CRS")) {
            throw lines.error(
                    "the frame is " + name + ", but an Earth-fixed one or the GCRF is needed. Convert the orbit.");
        }
        return name.startsWith("GCR") || name.startsWith("ICR") ? Frame.CELESTIAL : Frame.EARTH_FIXED;
    }

    /** The three values of a record P or V, by column, as they can touch. */
    static Vector3D vector(Lines lines) {
        if (lines.textAt(46, 46).isEmpty()) {
            throw lines.expected("three values up to column 46", lines.text());
        }
        return new Vector3D(lines.numberAt(5, 18, "x"), lines.numberAt(19, 32, "y"), lines.numberAt(33, 46, "z"));
    }

    /** In SI units; empty for the marks of a missing value, 0 0 0 and 999999.999999. */
    static Optional<Vector3D> known(Vector3D value, double unit) {
        boolean missing = value.getNormInf() == 0 || Math.floor(value.getNormInf()) == Math.floor(NO_CLOCK);
        return missing ? Optional.empty() : Optional.of(value.scalarMultiply(unit));
    }

    /** The header of an Earth-fixed SP3-d file in GPS time. */
    static String header(TimeSeries series, List<String> ids, boolean velocities, List<String> comments) {
        List<Epoch> epochs = series.epochs();
        Epoch start = epochs.get(0);
        long seconds = start.seconds() - GPS_ORIGIN.seconds();
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT, "#d%s%s %7d ORBIT ITRF  FIT CMA ", velocities ? "V" : "P", time(start), epochs.size()));
        lines.add(String.format(
                Locale.ROOT,
                "## %4d %15.8f %14.8f %5d %15.13f",
                seconds / WEEK,
                (double) (seconds % WEEK) + start.fraction(),
                series.sampling(),
                start.mjd(),
                start.secondOfDay() / Epoch.DAY));
        int listLines = Math.max(LEAST_LIST_LINES, (ids.size() + IDS_PER_LINE - 1) / IDS_PER_LINE);
        String list = String.join("", ids) + "  0".repeat(listLines * IDS_PER_LINE - ids.size());
        for (int i = 0; i < listLines; i++) {
            lines.add(String.format(
                    Locale.ROOT,
                    "+  %3s   %s",
                    i == 0 ? Integer.toString(ids.size()) : "",
                    list.substring(3 * IDS_PER_LINE * i, 3 * IDS_PER_LINE * (i + 1))));
        }
        lines.addAll(Collections.nCopies(listLines, "++       " + "  0".repeat(IDS_PER_LINE)));
        char system = ids.get(0).charAt(0);
        lines.add("%c " + (ids.stream().allMatch(id -> id.charAt(0) == system) ? system : 'M')
                + "  cc GPS ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc");
        lines.add("%c cc cc ccc ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc");
        lines.addAll(Collections.nCopies(2, "%f  0.0000000  0.000000000  0.00000000000  0.000000000000000"));
        lines.addAll(Collections.nCopies(2, "%i    0    0    0    0      0      0      0      0         0"));
        comments.forEach(comment -> lines.add("/* " + comment));
        lines.addAll(Collections.nCopies(Math.max(0, LEAST_COMMENTS - comments.size()), "/* "));
        return String.join("\n", lines) + "\n";
    }

    /** The line that opens an epoch, to 10 ns. */
    static String epoch(Epoch epoch) {
        return "*  " + time(epoch) + "\n";
    }

    /**
     * A line P or V, from values in the file's units.
     *
     * @param decimals of the vector: 6, or 7 as in the Swarm variant where the columns have room
     */
    static String record(String start, Vector3D vector, int decimals, double clock) {
        if (!(vector.getNormInf() < 999_999) || !(Math.abs(clock) <= NO_CLOCK)) {
            throw new IllegalArgumentException(
                    "The value " + Arrays.toString(vector.toArray()) + " or its clock does not fit into SP3");
        }
        StringBuilder line = new StringBuilder(start);
        for (double value : vector.toArray()) {
            line.append(column(value, Math.abs(value) < 99_999 ? decimals : 6));
        }
        return line.append(column(clock, 6)).append('\n').toString();
    }

    private static String column(double value, int decimals) {
        String digits = BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                .toPlainString();
        return " ".repeat(WIDTH - digits.length()) + digits;
    }

    private static String time(Epoch epoch) {
        LocalDateTime time = epoch.plus(5e-9).dateTime();
        return String.format(
                Locale.ROOT,
                "%4d %2d %2d %2d %2d %2d.%08d",
                time.getYear(),
                time.getMonthValue(),
                time.getDayOfMonth(),
                time.getHour(),
                time.getMinute(),
                time.getSecond(),
                time.get(ChronoField.NANO_OF_SECOND) / 10);
    }
}
