package cma.formats.table;

import static cma.formats.table.Column.COV_XX;
import static cma.formats.table.Column.COV_XY;
import static cma.formats.table.Column.COV_XZ;
import static cma.formats.table.Column.COV_YY;
import static cma.formats.table.Column.COV_YZ;
import static cma.formats.table.Column.COV_ZZ;
import static cma.formats.table.Column.GPS_SECONDS_2000;
import static cma.formats.table.Column.GPS_WEEK;
import static cma.formats.table.Column.MJD;
import static cma.formats.table.Column.SECOND_OF_DAY;
import static cma.formats.table.Column.SECOND_OF_WEEK;
import static cma.formats.table.Column.SIGMA;
import static cma.formats.table.Column.SIGMA_X;
import static cma.formats.table.Column.SIGMA_Y;
import static cma.formats.table.Column.SIGMA_Z;

import cma.api.orbit.Orbit;
import cma.api.service.InputException;
import cma.api.service.Keys;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The current line of a table, read by the names of its columns. */
final class TableRow {
    private static final Pattern ABSENT = Pattern.compile("(?i)|-|nan|#?n/?a|#nv|null");
    private static final double LEAST_RADIUS = 6.3e6;
    private static final double GREATEST_RADIUS = 2e9;
    /** Its square is still a number. */
    private static final double GREATEST_VALUE = 1e100;

    private static final long MJD_OF_1970 = 40_587;
    private static final long MJD_OF_WEEK_ZERO = 44_244;

    private final Lines lines;
    private final Layout layout;
    private final Conventions conventions;
    private final List<String> cells;

    TableRow(Lines lines, Layout layout, Conventions conventions, List<String> cells) {
        this.lines = lines;
        this.layout = layout;
        this.conventions = conventions;
        this.cells = cells;
    }

    /** Empty for a position of zeros or of empty cells, which marks a gap. */
    Optional<Orbit.Point> point() {
        Epoch epoch = epoch();
        if (!lines.unterminated()
                && Stream.of(Column.X, Column.Y, Column.Z)
                        .allMatch(axis -> ABSENT.matcher(cell(axis)).matches())) {
            return Optional.empty();
        }
        Vector3D position = vector(Column.X, Column.Y, Column.Z);
        double radius = position.getNorm();
        if (radius == 0) {
            return Optional.empty();
        }
        if (radius < LEAST_RADIUS || radius > GREATEST_RADIUS) {
            throw lines.error(String.format(
                    Locale.ROOT,
                    "the position is %.1f km from the Earth's centre, where no satellite flies. Check the format's unit and columns, or remove the row.",
                    radius / 1000));
        }
        Optional<Vector3D> velocity =
                layout.has(Column.VX) ? Optional.of(vector(Column.VX, Column.VY, Column.VZ)) : Optional.empty();
        return Optional.of(new Orbit.Point(epoch, position, velocity, covariance()));
    }

    private Epoch epoch() {
        if (layout.has(GPS_SECONDS_2000)) {
            BigDecimal seconds = decimal(GPS_SECONDS_2000, -2_000_000_000L, 4_000_000_000L);
            return Epoch.ofSeconds(seconds.longValue()).plus(fraction(seconds).doubleValue());
        } else if (layout.has(GPS_WEEK)) {
            BigDecimal seconds = decimal(SECOND_OF_WEEK, 0, 7L * Epoch.DAY);
            return Epoch.ofMjd(MJD_OF_WEEK_ZERO + 7 * whole(GPS_WEEK, 0, 9999), seconds.intValue())
                    .plus(fraction(seconds).doubleValue());
        } else if (layout.has(SECOND_OF_DAY)) {
            return at(
                    LocalDate.ofEpochDay(whole(MJD, 30_000, 99_999) - MJD_OF_1970),
                    decimal(SECOND_OF_DAY, 0, Epoch.DAY + 1L).doubleValue());
        } else if (layout.has(MJD)) {
            // Day and fraction apart, as one double would be 5 mm along track.
            BigDecimal mjd = decimal(MJD, 30_000, 99_999);
            return at(
                    LocalDate.ofEpochDay(mjd.longValue() - MJD_OF_1970),
                    fraction(mjd).multiply(BigDecimal.valueOf(Epoch.DAY)).doubleValue());
        }
        return stamp(layout.stamp(cells));
    }

    private Vector3D vector(Column x, Column y, Column z) {
        return new Vector3D(
                conventions.metres(x) * number(x),
                conventions.metres(y) * number(y),
                conventions.metres(z) * number(z));
    }

    private Optional<Orbit.Covariance> covariance() {
        if (layout.has(COV_XX)) {
            boolean mixed = layout.has(COV_XY);
            return Optional.of(new Orbit.Covariance(
                    square(COV_XX) * positive(COV_XX),
                    square(COV_YY) * positive(COV_YY),
                    square(COV_ZZ) * positive(COV_ZZ),
                    mixed ? square(COV_XY) * number(COV_XY) : 0,
                    mixed ? square(COV_XZ) * number(COV_XZ) : 0,
                    mixed ? square(COV_YZ) * number(COV_YZ) : 0));
        }
        if (!layout.has(SIGMA) && !layout.has(SIGMA_X)) {
            return Optional.empty();
        }
        double[] variances = Stream.of(SIGMA_X, SIGMA_Y, SIGMA_Z)
                .map(column -> layout.has(SIGMA) ? SIGMA : column)
                .mapToDouble(column -> Math.pow(conventions.metres(column) * positive(column), 2))
                .toArray();
        return Optional.of(new Orbit.Covariance(variances[0], variances[1], variances[2], 0, 0, 0));
    }

    private double square(Column column) {
        return conventions.metres(column) * conventions.metres(column);
    }

    private Epoch stamp(String text) {
        Stamp stamp = Stamp.of(text)
                .orElseThrow(() -> Stamp.isAmbiguous(text)
                        ? lines.error("the date does not tell its day from its month. Write it as in 2008-08-01.")
                        : lines.expected("a time such as 2008-08-01T00:00:10", text));
        if (stamp.utc() && !conventions.utc() && !conventions.followsFile()) {
            throw lines.error("the end of " + text + " means UTC. Add time-scale = \"utc\" to the format.");
        }
        return at(stamp.day(), 60.0 * stamp.minute(), stamp.utc() || conventions.utc())
                .plus(stamp.second());
    }

    private Epoch at(LocalDate day, double seconds) {
        return at(day, seconds, conventions.utc());
    }

    private Epoch at(LocalDate day, double seconds, boolean utc) {
        return utc ? lines.leapSeconds().fromUtc(day, seconds) : Epoch.of(day).plus(seconds);
    }

    private static BigDecimal fraction(BigDecimal value) {
        return value.subtract(BigDecimal.valueOf(value.longValue()));
    }

    private long whole(Column column, long min, long max) {
        BigDecimal value = decimal(column, min, max);
        if (fraction(value).signum() != 0) {
            throw refused(column, "a whole number");
        }
        return value.longValue();
    }

    private BigDecimal decimal(Column column, long min, long max) {
        double value = number(column);
        if (value < min || value > max) {
            throw refused(column, "from " + min + " to " + max);
        }
        return new BigDecimal(digits(column));
    }

    private double positive(Column column) {
        double value = number(column);
        if (value <= 0) {
            throw refused(column, "above zero");
        }
        return value;
    }

    private double number(Column column) {
        double value = Double.parseDouble(digits(column));
        if (Math.abs(value) > GREATEST_VALUE) {
            throw refused(column, "a number");
        }
        return value;
    }

    private String digits(Column column) {
        return conventions
                .mark()
                .digits(cell(column), conventions.thousands())
                .orElseThrow(() -> refused(
                        column,
                        DecimalMark.isNumber(cell(column))
                                ? "a number with a decimal " + Keys.of(conventions.mark()) + " like the others"
                                : "a number"));
    }

    private InputException refused(Column column, String wanted) {
        return lines.expected(
                Keys.of(column) + " in column " + (layout.columns().indexOf(column) + 1) + ", " + wanted, cell(column));
    }

    private String cell(Column column) {
        return layout.cell(column, cells);
    }
}
