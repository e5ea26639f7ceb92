package cma.analysis.compare;

import cma.api.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The result of a comparison, for the terminal, for scripts and for the report.
 *
 * @param notes sentences on what was compared, and how
 * @param verdict the main figure, in a sentence
 */
record Comparison(List<String> notes, Report.Table table, String verdict, Report.Plot plot, Map<String, Object> json) {
    String text() {
        List<List<String>> rows = new ArrayList<>(table.rows());
        rows.add(0, table.header());
        int[] widths = IntStream.range(0, table.header().size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        StringBuilder text = new StringBuilder(String.join("\n", notes)).append("\n\n");
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                text.append(" ".repeat(2 + widths[column] - row.get(column).length()))
                        .append(row.get(column));
            }
            text.append('\n');
        }
        return text.append('\n').append(verdict).toString();
    }

    Report report(String title) {
        List<Report.Block> words = new ArrayList<>(List.of(new Report.Paragraph(verdict)));
        notes.forEach(note -> words.add(new Report.Paragraph(note)));
        return new Report(
                title,
                List.of(new Report.Section("Verdict", words), new Report.Section("Differences", List.of(plot, table))));
    }
}
