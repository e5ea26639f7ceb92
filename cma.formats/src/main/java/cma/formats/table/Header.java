package cma.formats.table;

import cma.api.service.Keys;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The line of a table that names its columns; without headings if there is none. */
record Header(List<Heading> headings) {
    static final Header NONE = new Header(List.of());

    private static final int LEAST_KNOWN = 3;
    private static final Pattern COMMENT_MARK = Pattern.compile("^\\s*(?:[#%!]+|//)\\s*(?:(?i:columns?):)? *");

    /** @return {@link #NONE} if the line is no header */
    static Header of(String line, Separator separator) {
        List<String> names = new ArrayList<>();
        for (String cell : cells(line, separator)) {
            if (separator.isBlank() && Heading.isUnit(cell) && !names.isEmpty()) {
                names.set(names.size() - 1, names.get(names.size() - 1) + " " + cell);
            } else {
                names.add(cell);
            }
        }
        List<Heading> headings = names.stream().map(Heading::of).toList();
        return headings.stream().filter(Heading::isKnown).count() < LEAST_KNOWN ? NONE : new Header(headings);
    }

    private static List<String> cells(String line, Separator separator) {
        return separator.split(COMMENT_MARK.matcher(line).replaceFirst(""));
    }

    boolean isPresent() {
        return !headings.isEmpty();
    }

    /** With the units of the line below, if that is a row of units. */
    Header withUnits(String line, Separator separator) {
        List<String> units = cells(line, separator);
        if (units.size() != headings.size()
                || units.stream().filter(Heading::isUnit).count() < LEAST_KNOWN) {
            return this;
        }
        List<Heading> joined = new ArrayList<>();
        for (int i = 0; i < units.size(); i++) {
            Heading name = headings.get(i);
            Heading both = Heading.of(name.text() + " " + units.get(i));
            joined.add(new Heading(both.text(), name.column(), both.metres(), both.scale(), both.frame()));
        }
        return new Header(joined);
    }

    /** Set over a row, whose date and time may be two cells under one name. */
    Header over(List<String> row) {
        List<Heading> aligned = new ArrayList<>(headings);
        for (int i = 0; i < aligned.size() && aligned.size() < row.size(); i++) {
            Heading heading = aligned.get(i);
            boolean nextIsTime = i + 1 < aligned.size() && aligned.get(i + 1).column() == Column.TIME;
            if (heading.column().isTime()
                    && !nextIsTime
                    && Stamp.of(row.get(i) + " " + row.get(i + 1)).isPresent()) {
                aligned.set(i, Heading.of("date"));
                aligned.add(
                        i + 1,
                        new Heading(heading.text(), Column.TIME, Optional.empty(), heading.scale(), heading.frame()));
                break;
            }
        }
        return new Header(aligned);
    }

    /** The columns that it names, if they give a time and a position. A row tells what a mere "time" is. */
    Optional<Layout> layout(List<String> row) {
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            Column column = headings.get(i).column();
            boolean stamp = i < row.size() && Stamp.of(row.get(i)).isPresent();
            columns.add(stamp && (column == Column.TIME || column == Column.DATE) ? Column.ISO : column);
        }
        return Layout.among(columns).or(() -> {
            // A date in a form that is not read is better refused in its line than with the whole file.
            int time = columns.indexOf(Column.TIME);
            if (time < 0 || time >= row.size() || DecimalMark.isNumber(row.get(time))) {
                return Optional.empty();
            }
            columns.set(time, Column.ISO);
            return Layout.among(columns);
        });
    }

    /** The heading over a column, unless it names something else. */
    Optional<Heading> over(Column column, Layout layout) {
        int index = layout.columns().indexOf(column);
        return index < 0 || index >= headings.size()
                ? Optional.empty()
                : Optional.of(headings.get(index)).filter(heading -> heading.allows(column));
    }

    /** Words for each column that the header and the layout disagree on. */
    List<String> contradictions(Layout layout) {
        List<String> found = new ArrayList<>();
        List<Column> stated = headings.stream().map(Heading::column).toList();
        for (int i = 0; i < Math.min(headings.size(), layout.columns().size()); i++) {
            Column column = layout.columns().get(i);
            boolean elsewhere = !column.isTime() && stated.get(i) != column && stated.contains(column);
            if (column != Column.SKIP && (elsewhere || !headings.get(i).allows(column))) {
                found.add("column " + (i + 1) + " is headed '" + headings.get(i).text() + "' but read as "
                        + Keys.of(column));
            }
        }
        return found;
    }
}
