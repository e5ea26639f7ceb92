package cma.formats.table;

import static cma.formats.table.Column.COV_XX;
import static cma.formats.table.Column.COV_XY;
import static cma.formats.table.Column.COV_XZ;
import static cma.formats.table.Column.COV_YY;
import static cma.formats.table.Column.COV_YZ;
import static cma.formats.table.Column.COV_ZZ;
import static cma.formats.table.Column.DATE;
import static cma.formats.table.Column.GPS_SECONDS_2000;
import static cma.formats.table.Column.GPS_WEEK;
import static cma.formats.table.Column.ISO;
import static cma.formats.table.Column.MJD;
import static cma.formats.table.Column.SECOND_OF_DAY;
import static cma.formats.table.Column.SECOND_OF_WEEK;
import static cma.formats.table.Column.SIGMA;
import static cma.formats.table.Column.SIGMA_X;
import static cma.formats.table.Column.SIGMA_Y;
import static cma.formats.table.Column.SIGMA_Z;
import static cma.formats.table.Column.SKIP;
import static cma.formats.table.Column.TIME;

import cma.api.orbit.Orbit;
import cma.api.service.InputException;
import cma.api.service.Keys;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The current line of a table, read by the names of its columns. */
final class Row {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eEdD][-+]?\\d{1,3})?");
    private static final Pattern STAMP =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[T ]([01]\\d|2[0-3]):([0-5]\\d):((?:[0-5]\\d|60)(?:\\.\\d+)?)(Z?)");
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final long MJD_OF_1970 = 40_587;
    private static final long MJD_OF_WEEK_ZERO = 44_244;

    private final Lines lines;
    private final Layout layout;
    private final boolean utc;
    private final String[] cells;

    Row(Lines lines, Layout layout, boolean utc) {
        this.lines = lines;
        this.layout = layout;
        this.utc = utc;
        String text = lines.text().replace("\"", "");
        cells = text.contains(";")
                ? text.split(";", -1)
                : text.contains(",") ? text.split(",", -1) : BLANKS.split(text, -1);
    }

    /** Whether none of the named columns holds a number. A damaged first row has some, and so is not passed over. */
    boolean isTitle() {
        return layout.columns().stream()
                .filter(column -> column != SKIP)
                .noneMatch(column -> NUMBER.matcher(cell(column)).matches());
    }

    Epoch epoch() {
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
        return stamp(layout.has(ISO) ? cell(ISO) : cell(DATE) + "T" + cell(TIME));
    }

    Vector3D vector(Column x, Column y, Column z, double unit) {
        return new Vector3D(unit * number(x), unit * number(y), unit * number(z));
    }

    Optional<Orbit.Covariance> covariance(double unit) {
        double square = unit * unit;
        if (layout.has(COV_XX)) {
            Vector3D mixed = layout.has(COV_XY) ? vector(COV_XY, COV_XZ, COV_YZ, square) : Vector3D.ZERO;
            return Optional.of(new Orbit.Covariance(
                    square * positive(COV_XX),
                    square * positive(COV_YY),
                    square * positive(COV_ZZ),
                    mixed.getX(),
                    mixed.getY(),
                    mixed.getZ()));
        }
        if (!layout.has(SIGMA) && !layout.has(SIGMA_X)) {
            return Optional.empty();
        }
        double[] variances = Stream.of(SIGMA_X, SIGMA_Y, SIGMA_Z)
                .mapToDouble(column -> Math.pow(unit * positive(layout.has(SIGMA) ? SIGMA : column), 2))
                .toArray();
        return Optional.of(new Orbit.Covariance(variances[0], variances[1], variances[2], 0, 0, 0));
    }

    private Epoch stamp(String text) {
        Matcher parts = STAMP.matcher(text);
        String wanted = "a time such as 2008-08-01T00:00:10";
        if (!parts.matches()) {
            throw lines.expected(wanted, text);
        }
        if (!utc && !parts.group(5).isEmpty()) {
            throw lines.error("the Z of " + text + " means UTC. Add time-scale = \"utc\" to the format.");
        }
        try {
            return at(
                            LocalDate.parse(parts.group(1)),
                            3600.0 * Integer.parseInt(parts.group(2)) + 60.0 * Integer.parseInt(parts.group(3)))
                    .plus(Double.parseDouble(parts.group(4)));
        } catch (DateTimeException e) {
            throw lines.expected(wanted, text);
        }
    }

    private Epoch at(LocalDate day, double seconds) {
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
        double value = NUMBER.matcher(cell(column)).matches() ? Double.parseDouble(digits(column)) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw refused(column, "a number");
        }
        return value;
    }

    private String digits(Column column) {
        return cell(column).replace('D', 'e').replace('d', 'e');
    }

    private InputException refused(Column column, String wanted) {
        return lines.expected(
                Keys.of(column) + " in column " + (layout.columns().indexOf(column) + 1) + ", " + wanted, cell(column));
    }

    private String cell(Column column) {
        int index = layout.columns().indexOf(column);
        return index < cells.length ? cells[index].strip() : "";
    }
}
