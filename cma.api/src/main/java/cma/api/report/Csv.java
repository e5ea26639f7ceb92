package cma.api.report;

import java.util.List;
import java.util.StringJoiner;

/** Writes lines of comma-separated values that a spreadsheet opens safely. */
public final class Csv {

    private Csv() {}

    /** One line with its line feed. Numbers keep all their digits, and text cannot turn into a formula. */
    public static String line(List<?> cells) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (Object cell : cells) {
            line.add(cell instanceof Number ? cell.toString() : text(cell.toString()));
        }
        return line.toString();
    }

    private static String text(String cell) {
        String inert = !cell.isEmpty() && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
        return inert.chars().anyMatch(c -> ",;\"\n\r".indexOf(c) >= 0)
                ? '"' + inert.replace("\"", "\"\"") + '"'
                : inert;
    }
}
