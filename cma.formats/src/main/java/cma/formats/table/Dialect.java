package cma.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How one file is laid out, as its first lines show.
 *
 * @param top how many lines, not counting blank ones, stand above the rows for certain
 * @param rows the first ones, as cells
 */
record Dialect(Separator separator, Header header, Layout layout, int top, List<List<String>> rows) {
    /** A spreadsheet writes #N/A and the like in place of a value, and that is no comment. */
    private static final Pattern COMMENT =
            Pattern.compile("\\s*\"?(?:[%!]|//|#(?!(?i:n/a|nv|value!|wert!|ref!|num!|div/0!|name\\?)[,;\t]))");

    private static final Pattern EMPTY = Pattern.compile("[\\s,;|\"\u00a0]*");

    /** Whether a line is a comment, or a row of empty cells. */
    static boolean holdsNothing(String line) {
        return COMMENT.matcher(line).lookingAt() || EMPTY.matcher(line).matches();
    }

    /**
     * The separator under which most rows fit the columns. Empty if no columns are given, and no header names them.
     *
     * @param lines the first ones that are not blank
     */
    static Optional<Dialect> of(List<String> lines, Optional<Layout> given, int headerLines) {
        List<Dialect> candidates = Stream.of(Separator.values())
                .flatMap(separator -> with(separator, lines, given, headerLines).stream())
                .toList();
        // Blanks would close up an empty cell, and so find a number where the header says that there is none.
        return candidates.stream()
                .filter(Dialect::hasEmptyCellsUnderHeader)
                .findFirst()
                .or(() -> candidates.stream()
                        .max(Comparator.comparingLong(Dialect::fittingRows)
                                .thenComparingLong(Dialect::fittingCells)
                                .thenComparing(Dialect::separator, Comparator.reverseOrder())));
    }

    private static Optional<Dialect> with(
            Separator separator, List<String> lines, Optional<Layout> given, int headerLines) {
        Header header = Header.NONE;
        int headerAt = -1;
        int first = 0;
        for (; first < lines.size(); first++) {
            String line = lines.get(first);
            List<String> cells = separator.split(line);
            if (first >= headerLines && !holdsNothing(line) && isRow(cells, given, header)) {
                break;
            }
            Header found = Header.of(line, separator);
            if (found.isPresent()) {
                header = found;
                headerAt = first;
            } else if (header.isPresent()) {
                header = header.withUnits(line, separator);
            }
        }
        if (first == lines.size()) {
            // No line fits, but those that come nearest still tell the separator.
            first = Math.max(headerLines, headerAt + 1);
        }
        List<List<String>> rows = lines.stream()
                .skip(first)
                .filter(line -> !holdsNothing(line))
                .map(separator::split)
                .toList();
        List<String> row = rows.isEmpty() ? List.of() : rows.get(0);
        header = header.over(row);
        // A comment may speak of x, y and z without standing over them.
        if (headerAt >= 0
                && holdsNothing(lines.get(headerAt))
                && header.headings().size() != row.size()) {
            header = Header.NONE;
        }
        Header found = header;
        int top = Math.max(headerLines, header.isPresent() ? headerAt + 1 : 0);
        return given.or(() -> found.layout(row)).map(layout -> new Dialect(separator, found, layout, top, rows));
    }

    private static boolean isRow(List<String> cells, Optional<Layout> given, Header above) {
        boolean numbers = cells.stream().filter(DecimalMark::isNumber).count() >= 3;
        return given.map(layout -> layout.fits(cells)).orElse(false) || (numbers && above.isPresent());
    }

    /** The cells of the first rows that should hold numbers. */
    List<String> numbers() {
        List<String> numbers = new ArrayList<>();
        for (List<String> row : rows) {
            layout.named().filter(Column::isNumber).forEach(column -> numbers.add(layout.cell(column, row)));
        }
        return numbers;
    }

    /** Whether nothing but a guess says that two tabs enclose an empty cell, and do not just align the next. */
    boolean guessesEmptyCells() {
        return separator == Separator.TABS
                && !header.isPresent()
                && rows.stream()
                        .anyMatch(row -> hasEmptyCell(row)
                                && layout.fits(row.stream()
                                        .filter(cell -> !cell.isEmpty())
                                        .toList()));
    }

    private boolean hasEmptyCellsUnderHeader() {
        return separator == Separator.TABS
                && header.isPresent()
                && header.contradictions(layout).isEmpty()
                && header.headings().stream()
                        .limit(layout.columns().size())
                        .noneMatch(heading -> heading.text().isEmpty())
                && rows.stream().allMatch(row -> row.size() == header.headings().size())
                && rows.stream().anyMatch(this::hasEmptyCell);
    }

    private boolean hasEmptyCell(List<String> row) {
        return row.stream().limit(layout.columns().size()).anyMatch(String::isEmpty);
    }

    private long fittingRows() {
        return rows.stream().filter(layout::fits).count();
    }

    /** Where no row fits, the message should still come from the right separator. */
    private long fittingCells() {
        return rows.stream().mapToLong(layout::fitting).sum();
    }
}
