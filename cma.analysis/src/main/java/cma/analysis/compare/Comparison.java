package cma.analysis.compare;

import cma.api.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The result of a comparison, for the terminal, for scripts and for the report.
 *
 * @param notes sentences on what was compared, and how
 * @param verdict the main figure, in a sentence
 */
record Comparison(
        List<String> notes,
        Report.Table table,
        String verdict,
        Report.Plot plot,
        List<Report.Block> maps,
        Map<String, Object> json) {
    String text() {
        return String.join("\n", notes) + "\n\n" + table.text() + "\n\n" + verdict;
    }

    Report report(String title) {
        List<Report.Block> words = new ArrayList<>(List.of(new Report.Paragraph(verdict)));
        notes.forEach(note -> words.add(new Report.Paragraph(note)));
        List<Report.Block> differences = new ArrayList<>(List.of(plot));
        differences.addAll(maps);
        differences.add(table);
        return new Report(
                title, List.of(new Report.Section("Verdict", words), new Report.Section("Differences", differences)));
    }
}
