package cma.formats.table;

import cma.api.data.Source;
import cma.api.orbit.Orbit;
import cma.api.service.Keys;
import cma.api.text.Lines;
import cma.formats.text.VelocityCheck;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Walks once through the rows of a table, and accounts for each line. */
final class TableReader {
    private static final int MOST_LINES_OF_A_CELL = 20;

    private final Source source;
    private final Lines lines;
    private final Dialect dialect;
    private final Layout layout;
    private final Conventions conventions;
    private final PositionTable.Options options;
    private final List<Orbit.Point> points = new ArrayList<>();
    private final Map<String, Finding> findings = new LinkedHashMap<>();
    private int number;
    private boolean started;
    private boolean inQuotes;
    private List<String> before = List.of();
    private boolean fixedDecimals = true;

    /** How often an oddity was met, and where first. */
    private record Finding(int count, int line) {}

    TableReader(Source source, Lines lines, Dialect dialect, PositionTable.Options options) {
        this.source = source;
        this.lines = lines;
        this.dialect = dialect;
        this.options = options;
        layout = dialect.layout();
        conventions = Conventions.of(dialect, options);
    }

    Orbit read() throws IOException {
        // These come first, as they may explain an error in a row.
        conventions.doubts().forEach(source::warn);
        if (dialect.guessesEmptyCells()) {
            source.warn("two tabs in a row are taken to enclose an empty cell. A header line would make that certain.");
        }
        for (int index = 0; next(); index++) {
            String line = lines.indented();
            if (Dialect.holdsNothing(line)) {
                continue;
            }
            if (index >= dialect.top()) {
                take(line);
            } else if (layout.fits(dialect.separator().split(line))) {
                note("rows of numbers that header-lines passes over");
            }
        }
        if (!started) {
            throw lines.error(
                    "the file has no row of numbers. Check the path, and the format's columns and header-lines.");
        }
        findings.forEach((what, found) -> source.warn(what + ": " + found.count()
                + (found.count() == 1 ? ", in line " : ", the first in line ") + found.line() + "."));
        Orbit orbit = new Orbit("unnamed", conventions.frame(), options.kind(), points);
        if (orbit.points().size() < points.size()) {
            source.warn("rows that repeat an epoch are left out: "
                    + (points.size() - orbit.points().size()));
        }
        return orbit.with(VelocityCheck.checked(orbit.points(), orbit.frame(), source));
    }

    private boolean next() throws IOException {
        while (lines.nextEvenIfBlank()) {
            number++;
            if (lines.fields() > 0) {
                return true;
            }
        }
        return false;
    }

    private void take(String line) throws IOException {
        List<String> cells = dialect.separator().split(line);
        boolean fits = layout.fits(cells);
        if (inQuotes && !fits && layout.fitting(cells) < 2) {
            // The rest of a note that has a line break.
            inQuotes = !opensQuotes(line);
            return;
        }
        String text = line;
        for (int more = 0;
                !fits && started(cells) && opensQuotes(text) && more < MOST_LINES_OF_A_CELL && next();
                more++) {
            if (layout.fits(dialect.separator().split(lines.indented()))) {
                throw lines.error("a quote above this row is not closed. Close it, or remove it.");
            }
            text += " " + lines.indented();
            cells = dialect.separator().split(text);
            fits = layout.fits(cells);
        }
        inQuotes = opensQuotes(text);
        if (!fits) {
            Optional<List<String>> otherwise = withOtherSeparator(text, cells);
            if (otherwise.isPresent()) {
                note("rows that are not divided by " + Keys.of(dialect.separator()) + " like the others");
                cells = otherwise.get();
            } else if (!started(cells) || Header.of(text, dialect.separator()).isPresent()) {
                requireSameHeader(text);
                return;
            }
        }
        started = true;
        checkCells(cells);
        add(new TableRow(lines, layout, conventions, cells));
    }

    /** Lines at the top are titles if no named column holds a value. A damaged first row has some, and is not passed over. */
    private boolean started(List<String> cells) {
        return started || layout.fitting(cells) > 0;
    }

    /** Files that were joined repeat their header. */
    private void requireSameHeader(String line) {
        Header again = Header.of(line, dialect.separator()).over(before);
        if (started
                && !(again.equals(dialect.header())
                        || (!dialect.header().isPresent()
                                && again.contradictions(layout).isEmpty()))) {
            throw lines.error("a second header differs from the first. Put its rows into a file of their own.");
        }
    }

    private Optional<List<String>> withOtherSeparator(String line, List<String> cells) {
        return cells.size() > 1 && layout.fitting(cells) > 1
                ? Optional.empty()
                : Stream.of(Separator.values())
                        .map(other -> other.split(line))
                        .filter(layout::fits)
                        .findFirst();
    }

    private static boolean opensQuotes(String line) {
        return line.indexOf('"') >= 0 && line.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    private void checkCells(List<String> cells) {
        boolean headed = dialect.header().isPresent();
        List<String> model = headed
                ? dialect.header().headings().stream().map(Heading::text).toList()
                : dialect.rows().isEmpty() ? cells : dialect.rows().get(0);
        // Empty cells at the end of a line with tabs are not seen.
        boolean trimmed = dialect.separator() == Separator.TABS && cells.size() < model.size();
        if (cells.size() != model.size() && filled(cells) != filled(model) && !inQuotes && !trimmed) {
            note("rows whose columns may be shifted, as they have not the " + filled(model) + " cells of the "
                    + (headed ? "header" : "first row"));
        }
        if (!before.isEmpty()) {
            checkEnd(cells);
        }
        before = cells;
    }

    /** A file that ends without a line feed may be cut in its last number. */
    private void checkEnd(List<String> cells) {
        int last = layout.columns().size() - 1;
        while (layout.columns().get(last) == Column.SKIP) {
            last--;
        }
        if (cells.size() <= last || before.size() <= last) {
            return;
        }
        String cell = cells.get(last);
        boolean atEnd = lines.unterminated() && cells.size() == last + 1;
        if (atEnd && fixedDecimals && decimals(cell) < decimals(before.get(last))) {
            throw lines.error("the last line stops short. " + Lines.CUT + " If it is whole, end it with a line feed.");
        } else if (atEnd
                && !(fixedDecimals && decimals(cell) > 0)
                && cell.length() < before.get(last).length()) {
            note("rows that may be cut, as the file ends in them without a line feed");
        }
        fixedDecimals &= decimals(cell) == decimals(before.get(last));
    }

    private static int decimals(String cell) {
        int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        return mark < 0 ? 0 : cell.length() - mark;
    }

    private static int filled(List<String> cells) {
        int count = cells.size();
        while (count > 0 && cells.get(count - 1).isEmpty()) {
            count--;
        }
        return count;
    }

    private void add(TableRow row) {
        Optional<Orbit.Point> point = row.point();
        if (point.isEmpty()) {
            note("rows without a position, which are taken as gaps");
            return;
        }
        if (!points.isEmpty()
                && point.get().epoch().isBefore(points.get(points.size() - 1).epoch())) {
            note("rows that are earlier than the row above, and were sorted by time");
        }
        points.add(point.get());
    }

    private void note(String what) {
        findings.merge(what, new Finding(1, number), (old, one) -> new Finding(old.count() + 1, old.line()));
    }
}
