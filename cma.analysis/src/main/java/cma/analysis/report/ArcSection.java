package cma.analysis.report;

import cma.api.estimation.ArcFit;
import cma.api.estimation.Residuals;
import cma.api.report.Report;
import cma.api.report.RunResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The fit and the parameters of each arc. */
record ArcSection(RunResult run, Map<String, Residuals> residuals) {

    /** The columns of more tables would not fit on the page. */
    private static final int MOST_SIDE_BY_SIDE = 4;

    Report.Section section() {
        // The biases of a control stand with its residuals.
        List<ArcFit> fits = run.fits().stream()
                .map(fit -> new ArcFit(
                        fit.arc(),
                        fit.residuals(),
                        fit.parameters().stream()
                                .filter(parameter -> !run.isOfControl(parameter))
                                .toList(),
                        fit.statistics()))
                .toList();
        List<Report.Block> blocks =
                new ArrayList<>(List.of(residuals.size() > MOST_SIDE_BY_SIDE ? stacked(fits) : sideBySide(fits)));
        blocks.addAll(new ArcPlots(fits, residuals).blocks());
        return new Report.Section("Arcs", blocks);
    }

    private Report.Table sideBySide(List<ArcFit> fits) {
        List<String> header = new ArrayList<>(List.of("Arc", "Parameters"));
        residuals
                .keySet()
                .forEach(table -> header.addAll(List.of(table + " RMS", table + " used", table + " rejected")));
        List<List<String>> rows = new ArrayList<>();
        for (ArcFit fit : fits) {
            List<String> row = start(fit);
            residuals.keySet().forEach(table -> row.addAll(figures(fit, table)));
            rows.add(row);
        }
        return new Report.Table(header, rows);
    }

    private Report.Table stacked(List<ArcFit> fits) {
        List<List<String>> rows = new ArrayList<>();
        for (ArcFit fit : fits) {
            List<String> row = start(fit);
            for (String table : residuals.keySet()) {
                row.add(table);
                row.addAll(figures(fit, table));
                rows.add(row);
                row = new ArrayList<>(List.of("", ""));
            }
        }
        return new Report.Table(List.of("Arc", "Parameters", "Observations", "RMS", "Used", "Rejected"), rows);
    }

    private static List<String> start(ArcFit fit) {
        return new ArrayList<>(
                List.of(fit.arc().name(), Integer.toString(fit.parameters().size())));
    }

    private static List<String> figures(ArcFit fit, String table) {
        Residuals values = fit.residuals().get(table);
        return values == null
                ? List.of(RunReport.NONE, "0", RunReport.NONE)
                : List.of(RunReport.rms(values), Integer.toString(values.count()), RunReport.rejected(values));
    }
}
