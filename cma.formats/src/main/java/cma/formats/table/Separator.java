package cma.formats.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What divides the cells of a table. Where several fit a file equally well, the first is taken. */
enum Separator {
    SEMICOLONS(';'),
    TABS('\t'),
    COMMAS(','),
    BARS('|'),
    /** Any run of blanks and tabs, so that no cell is empty. */
    BLANKS(' '),
    /** The same, where quotes enclose several cells, such as a date and a time. */
    BLANKS_IN_QUOTES(' ');

    private static final Pattern RUN = Pattern.compile("\\s+");
    private static final Pattern COMMENT = Pattern.compile("\\s[#%!](?=[^\"]*$).*");

    private final char mark;

    @SuppressWarnings("ImmutableEnumChecker") // immutable, but not marked so
    private final CSVFormat format;

    Separator(char mark) {
        this.mark = mark;
        format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(mark)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(true)
                .setTrailingData(true)
                .get();
    }

    boolean isBlank() {
        return mark == ' ';
    }

    /** The cells, without quotes and without blanks at their ends. */
    List<String> split(String line) {
        String text = line.replace('\u00a0', ' ').replace('\u202f', ' ');
        if (isBlank()) {
            text = this == BLANKS ? text : text.replace("\"", "");
            text = RUN.matcher(COMMENT.matcher(text.strip()).replaceFirst(""))
                    .replaceAll(" ")
                    .strip();
        }
        List<String> cells = parse(text);
        // A spreadsheet that took each line for one cell saves it in quotes.
        return cells.size() == 1 && text.startsWith("\"") ? parse(cells.get(0)) : cells;
    }

    private List<String> parse(String text) {
        List<String> cells = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                record.forEach(cell -> cells.add(cell.strip()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return cells;
    }
}
