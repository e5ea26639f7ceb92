package cma.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** How the numbers of a table are written. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final char other;
    private final Pattern plain;
    private final Pattern grouped;

    DecimalMark(char mark, char other) {
        this.mark = mark;
        this.other = other;
        plain = Pattern.compile("[-+]?(?:\\d++[M]?\\d*+|[M]\\d++)(?:[eEdD][-+]?\\d{1,3})?".replace('M', mark));
        grouped = Pattern.compile("[-+]?[1-9]\\d{0,2}(?:[G '\u2019]\\d{3}){1,4}(?:[M]\\d*+)?"
                .replace('M', mark)
                .replace('G', other));
    }

    /** The mark that more of these cells can only be read with. */
    static DecimalMark of(List<String> cells) {
        return COMMA.votes(cells) > POINT.votes(cells) ? COMMA : POINT;
    }

    static boolean isNumber(String cell) {
        return POINT.digits(cell, true).isPresent() || COMMA.digits(cell, true).isPresent();
    }

    /** Whether some of these cells can only be numbers with marks between their thousands. */
    boolean groupsThousands(List<String> cells) {
        return cells.stream().anyMatch(cell -> grouped.matcher(cell).matches() && !isAmbiguous(cell));
    }

    /** Whether the cell, like 1,234 among numbers with points, may have a decimal mark or one of thousands. */
    boolean isAmbiguous(String cell) {
        return grouped.matcher(cell).matches() && opposite().plain.matcher(cell).matches();
    }

    /**
     * The number as Java writes it; empty if the cell is none.
     *
     * @param thousands whether the table is known to mark them
     */
    Optional<String> digits(String cell, boolean thousands) {
        String text = cell.replace('\u2212', '-');
        if (plain.matcher(text).matches()) {
            return Optional.of(text.replace(mark, '.').replace('D', 'e').replace('d', 'e'));
        } else if (grouped.matcher(text).matches() && (thousands || !isAmbiguous(text))) {
            return Optional.of(
                    text.replace(other, ' ').replaceAll("[ '\u2019]", "").replace(mark, '.'));
        }
        return Optional.empty();
    }

    private long votes(List<String> cells) {
        return cells.stream()
                .filter(cell -> digits(cell, false).isPresent())
                .mapToLong(
                        cell -> opposite().digits(cell, true).isEmpty() ? cells.size() : cell.indexOf(mark) < 0 ? 0 : 1)
                .sum();
    }

    private DecimalMark opposite() {
        return this == POINT ? COMMA : POINT;
    }
}
