package cma.estimation.run;

import cma.api.estimation.Residuals;
import cma.api.report.RunResult;
import cma.api.report.SiUnits;
import cma.estimation.solve.FieldFiles;
import cma.estimation.solve.SharedFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The figures of a run, for {@code summary.json} and for the terminal. */
record Summary(RunResult run, Map<String, Residuals> residuals, Optional<TruthComparison> errors) {

    Map<String, Object> json() {
        Map<String, Object> observations = new LinkedHashMap<>();
        residuals.forEach((table, left) -> observations.put(table, json(table, left)));
        Map<String, Object> json = ordered("job", run.name());
        run.verdict().ifPresent(verdict -> json.put("verdict", verdict.json()));
        json.putAll(ordered("strategy", run.strategy(), "passes", run.passes(), "observations", observations));
        List<Map<String, Object>> stations = new StationRows(run, residuals).json();
        if (!stations.isEmpty()) {
            json.put("stations", stations);
        }
        json.put("arcs", ordered("total", run.arcs(), "used", run.fits().size()));
        run.solution().ifPresent(solution -> json.put("field", FieldFiles.figures(solution)));
        if (!run.shared().isEmpty()) {
            json.put("shared", SharedFiles.figures(run.shared()));
        }
        errors.ifPresent(found -> json.put(
                "truth",
                ordered("largest-error", found.largestError(), "largest-error-at-start", found.largestErrorAtStart())));
        return json;
    }

    private Map<String, Object> json(String table, Residuals left) {
        // Two stations may range at one epoch, and are then two points.
        boolean points = run.isTrackedFromGround(table);
        Map<String, Object> json = ordered(
                "count",
                points ? left.count() : left.usedEpochs(),
                "rejected",
                points ? left.rejectedCount() : left.rejectedEpochs(),
                "rms",
                left.rms(),
                "unit",
                left.unit(),
                "control",
                run.controls().contains(table));
        if (points) {
            json.put("mean", left.mean(0));
        } else if (!left.labels().isEmpty()) {
            json.put("signals", ordered("count", left.count(), "rejected", left.rejectedCount()));
        }
        return json;
    }

    /** The verdict, and a few aligned lines that end with the report's path. */
    String text(int warnings, Path report) {
        List<Map.Entry<String, String>> lines = new ArrayList<>();
        lines.add(Map.entry("Arcs", run.fits().size() + " of " + run.arcs() + " used"));
        residuals.forEach((table, left) -> lines.add(Map.entry(table, line(table, left))));
        run.solution().ifPresent(solution -> {
            lines.add(Map.entry(
                    "Field",
                    String.format(
                            Locale.ROOT,
                            "degrees 2 to %d, %d %s, variance factor %s",
                            solution.degree(),
                            run.passes(),
                            run.passes() == 1 ? "pass" : "passes",
                            Double.isNaN(solution.varianceFactor())
                                    ? "not known"
                                    : String.format(Locale.ROOT, "%.3g", solution.varianceFactor()))));
        });
        if (!run.shared().isEmpty()) {
            lines.add(Map.entry("Shared", SharedFiles.text(run.shared())));
        }
        errors.ifPresent(found -> lines.add(Map.entry(
                "Truth",
                String.format(
                        Locale.ROOT,
                        "every coefficient within %.1e, from %.1e at the start",
                        found.largestError(),
                        found.largestErrorAtStart()))));
        if (warnings > 0) {
            lines.add(Map.entry("Warnings", warnings + ", shown above and in the report"));
        }
        lines.add(Map.entry("Report", report.toString()));
        int width =
                lines.stream().mapToInt(line -> line.getKey().length()).max().orElseThrow() + 2;
        return run.verdict().map(verdict -> verdict.text() + "\n").orElse("")
                + lines.stream()
                        .map(line ->
                                line.getKey() + " ".repeat(width - line.getKey().length()) + line.getValue())
                        .collect(Collectors.joining("\n"));
    }

    private String line(String table, Residuals left) {
        String counted = left.count() + (left.labels().isEmpty() ? " epochs" : " signals");
        if (run.isTrackedFromGround(table)) {
            long stations = left.labels().stream().distinct().count();
            counted = String.format(
                    Locale.ROOT,
                    "mean %-11s %d %s, %d points used",
                    SiUnits.formatBeside(left.mean(0), left.rms(), left.unit()),
                    stations,
                    stations == 1 ? "station" : "stations",
                    left.count());
        }
        return String.format(
                Locale.ROOT,
                "RMS %-11s %s, %d rejected%s",
                SiUnits.format(left.rms(), left.unit()),
                counted,
                left.rejectedCount(),
                run.controls().contains(table) ? " (control)" : "");
    }

    static Map<String, Object> ordered(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }
}
