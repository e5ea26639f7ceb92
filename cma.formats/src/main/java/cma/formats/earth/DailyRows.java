package cma.formats.earth;

import cma.api.data.Source;
import cma.api.earth.EarthOrientation;
import cma.api.service.InputException;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import cma.formats.rows.DatedRows;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Collects the rows of an Earth orientation file: one a day, and at the end perhaps dates without values. */
final class DailyRows {
    static final double ARCSECOND = Math.PI / 648_000;

    /** dX stays within a few milliarcseconds; dPsi of IAU 1980 has been beyond this since the 1990s. */
    private static final double LARGEST_OFFSET = 0.025 * ARCSECOND;

    private static final int NOON = Epoch.DAY / 2;

    private final Lines lines;
    private final DatedRows<EarthOrientation.Day> days;
    private final List<InputException> oldNutation = new ArrayList<>();
    private int rows;
    private int secondOfDay = -1;

    DailyRows(Source source, Lines lines) {
        this.lines = lines;
        days = new DatedRows<>(source, lines, EarthOrientation.Day::date);
    }

    /** Whether no row has been met yet. */
    boolean isEmpty() {
        return rows == 0;
    }

    /** @param row reads the current line; empty for a date without values */
    void read(Supplier<Optional<EarthOrientation.Day>> row) {
        rows++;
        days.read(() -> row.get().map(this::plausible));
    }

    private EarthOrientation.Day plausible(EarthOrientation.Day day) {
        require(Math.hypot(day.pole().x(), day.pole().y()) / ARCSECOND, 2, "the pole", "arcseconds");
        require(day.ut1MinusUtc(), 2, "UT1-UTC", "s");
        require(day.lengthOfDay(), 0.02, "the excess length of day", "s");
        return day;
    }

    private void require(double value, double most, String what, String unit) {
        if (Math.abs(value) > most) {
            throw lines.expected(what + " within " + most + " " + unit + " of zero", Double.toString(value));
        }
    }

    /** The MJD of a row, which must be that of its date: at 0 h or at 12 h, as in the first row. */
    int mjd(LocalDate date, double stated) {
        long mjd = Epoch.of(date).mjd();
        double second = (stated - (double) mjd) * Epoch.DAY;
        if (secondOfDay < 0 && (second == 0 || second == NOON)) {
            secondOfDay = (int) second;
        }
        if (second != Math.max(secondOfDay, 0)) {
            throw lines.expected(
                    "the MJD " + mjd + (secondOfDay == NOON ? ".5 of " + date + " at 12" : " of " + date + " at 0")
                            + " h UTC",
                    Double.toString(stated));
        }
        return (int) mjd;
    }

    /** Counts a row that seems to be of the edition for IAU 1980. */
    InputException oldNutation(String message) {
        InputException flaw = lines.error(message);
        oldNutation.add(flaw);
        return flaw;
    }

    /** A celestial pole offset in rad. Forecasts beyond some months have none, and get zero. */
    double offset(String text, double unit, boolean predicted, String what) {
        double offset = text.isEmpty() && predicted ? 0 : unit * lines.numberOf(text, what);
        if (Math.abs(offset) > LARGEST_OFFSET) {
            throw oldNutation(text + " is too large for " + what
                    + ": the file seems to give dPsi and dEps. Use the IAU 2000 edition, such as finals2000A.");
        }
        return offset;
    }

    /** In s. The rapid series leaves it blank on its last measured day and in forecasts; rotation does not use it. */
    double lengthOfDay(String text, double unit) {
        return text.isEmpty() ? 0 : unit * lines.numberOf(text, "the length of day");
    }

    EarthOrientation table() {
        // A stray row is damage. More are another edition, whose small values are not dX and dY either.
        if (100 * oldNutation.size() > rows) {
            throw oldNutation.get(0);
        }
        return new EarthOrientation(days.all(), secondOfDay);
    }
}
