package cma.formats.rows;

import cma.api.data.Source;
import cma.api.service.InputException;
import cma.api.text.Lines;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Collects the sound rows of a table with one row a day. It warns of the others, and of days without a row. */
public final class DatedRows<T> {
    private static final int MOST_DAYS = 100_000;

    private final Source source;
    private final Lines lines;
    private final Function<T, LocalDate> date;
    private final FlawedRows flawed;
    private final List<T> rows = new ArrayList<>();
    private Optional<InputException> firstGap = Optional.empty();
    private boolean afterFlaw;
    private int gaps;

    public DatedRows(Source source, Lines lines, Function<T, LocalDate> date) {
        this.source = source;
        this.lines = lines;
        this.date = date;
        flawed = new FlawedRows(source);
    }

    /** @param row reads the current line; empty for a date that is meant to have no values */
    public void read(Supplier<Optional<T>> row) {
        lines.requireRoom(rows.size(), MOST_DAYS, "days");
        try {
            row.get().ifPresent(this::add);
        } catch (InputException flaw) {
            flawed.add(flaw);
            afterFlaw = true;
        }
    }

    private void add(T row) {
        LocalDate day = date.apply(row);
        int last = rows.size() - 1;
        LocalDate before = last < 0 ? day.minusDays(1) : date.apply(rows.get(last));
        if (day.equals(before) && !row.equals(rows.get(last))) {
            rows.remove(last);
            throw lines.error(day + " stands twice, with different values. Remove the wrong row.");
        } else if (day.isBefore(before) && (last == 0 || day.isAfter(date.apply(rows.get(last - 1))))) {
            // This row fits the earlier ones, so the one above it is out of place.
            rows.remove(last);
            flawed.add(lines.error("the row above, of " + before + ", is out of order. Mend its date."));
        } else if (!day.isAfter(before)) {
            throw lines.expected("the day after " + before, day.toString());
        } else if (!afterFlaw && !day.equals(before.plusDays(1)) && gaps++ == 0) {
            firstGap = Optional.of(lines.error("the day after " + before + " has no row."));
        }
        rows.add(row);
        afterFlaw = false;
    }

    /** In rising order of day; at least one. */
    public List<T> all() {
        flawed.report(rows.size());
        if (rows.isEmpty()) {
            throw lines.error("the file ends before its first day. " + Lines.CUT);
        }
        firstGap.ifPresent(gap -> source.warn("The table has " + (gaps == 1 ? "a gap" : gaps + " gaps")
                + ", and a job that needs a missing day is refused. See "
                + String.valueOf(gap.getMessage()).replace(source.name() + ", ", "")));
        return rows;
    }
}
