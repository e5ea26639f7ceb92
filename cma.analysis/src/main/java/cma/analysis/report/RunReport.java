package cma.analysis.report;

import cma.analysis.figures.DegreeAmplitudes;
import cma.analysis.figures.Numbers;
import cma.analysis.figures.TrackMaps;
import cma.api.estimation.Parameter;
import cma.api.estimation.Residuals;
import cma.api.estimation.Solution;
import cma.api.gravity.GravityField;
import cma.api.gravity.Scale;
import cma.api.parameters.SharedSolution;
import cma.api.report.GroundTrack;
import cma.api.report.Report;
import cma.api.report.RunResult;
import cma.api.report.SiUnits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Chooses the words, tables and plots for one run. */
final class RunReport {
    private static final int FIRST_DEGREE = 2;
    static final String NONE = "–";

    private final RunResult run;
    private final Map<String, Residuals> residuals;

    RunReport(RunResult run) {
        this.run = run;
        residuals = run.residuals();
    }

    Report report() {
        List<Report.Section> sections = new ArrayList<>();
        sections.add(verdict());
        run.solution()
                .ifPresent(
                        solution -> sections.add(new FieldSection(solution, run.apriori(), staticTruth()).section()));
        sections.addAll(sections(run.shared()));
        sections.addAll(StationSection.of(run, residuals));
        ExclusionSection.of(run).ifPresent(sections::add);
        List<Report.View> tracks = run.tracks().values().stream()
                .collect(Collectors.toMap(GroundTrack::satellite, track -> track, (a, b) -> a, LinkedHashMap::new))
                .values()
                .stream()
                .map(track -> new Report.View(List.of(track.satellite()), TrackMaps.groundTrack(track)))
                .toList();
        if (!tracks.isEmpty()) {
            sections.add(new Report.Section("Ground track", List.of(new Report.Switch(List.of("Satellite"), tracks))));
        }
        residuals.forEach((table, values) -> {
            if (!run.isTrackedFromGround(table)) {
                sections.add(new TableSection(run, table, label(table), values).section());
            }
        });
        new WeightSection(run.fits(), residuals).section().ifPresent(sections::add);
        List<Report.Block> correlations = new ArcPlots(run.fits(), residuals).correlations();
        if (!correlations.isEmpty()) {
            sections.add(new Report.Section("Correlation of the residuals", correlations));
        }
        CalibrationSection.of(run.fits()).ifPresent(sections::add);
        sections.add(new ArcSection(run, residuals).section());
        return new Report(run.name(), sections);
    }

    static List<Report.Section> sections(SharedSolution shared) {
        List<Report.Section> sections = new ArrayList<>();
        shared.tables().forEach(table -> sections.add(new FieldTableSection(table).section()));
        if (!shared.parameters().isEmpty()) {
            sections.add(new SharedParameterSection(shared.parameters()).section());
        }
        return sections;
    }

    /** The truth is that of the span's middle, so the static field must make up what the other terms leave of it there. */
    private Optional<GravityField> staticTruth() {
        return run.truth().map(truth -> {
            GravityField rest = truth.toDegree(truth.degree());
            run.shared().terms().stream()
                    .filter(term -> !term.term().isStatic())
                    .forEach(term -> rest.coefficients()
                            .add(
                                    -term.term().time().at(run.span().middle()),
                                    Scale.STANDARD.convert(term.coefficients(), truth.scale())));
            return rest;
        });
    }

    private Report.Section verdict() {
        List<Report.Block> blocks = new ArrayList<>();
        run.verdict().ifPresent(verdict -> blocks.add(new Report.Findings(verdict)));
        String what = run.solution()
                .map(solution -> "Orbits and a gravity field of degrees 2 to " + solution.degree()
                        + " were estimated, starting from " + run.apriori().name())
                .orElse(
                        run.fits().stream()
                                        .flatMap(fit -> fit.parameters().stream())
                                        .anyMatch(parameter -> parameter.group().equals(Parameter.INITIAL_STATE))
                                ? "Orbits were fitted in the gravity field "
                                        + run.apriori().name()
                                : "No gravity field was estimated");
        blocks.add(new Report.Paragraph(what + ". The run covers " + run.span() + " (GPS time) and used "
                + run.fits().size() + " of " + Numbers.count(run.arcs(), "arc", "arcs") + ", in "
                + Numbers.count(run.passes(), "pass", "passes") + " of the strategy " + run.strategy() + "."));
        blocks.add(observations());
        run.solution().ifPresent(solution -> {
            blocks.add(new Report.Paragraph("The largest difference degree amplitude from the a priori field is "
                    + difference(solution.field(), run.apriori(), solution).describeLargest()
                    + (Double.isNaN(solution.varianceFactor())
                            ? ". The variance factor is not known, so the formal errors are those a priori."
                            : String.format(
                                    Locale.ROOT, ". The variance factor is %.3g.", solution.varianceFactor()))));
            run.truth()
                    .ifPresent(truth -> blocks.add(new Report.Paragraph(
                            "The largest difference degree amplitude from the simulation's truth is "
                                    + difference(solution.field(), staticTruth().orElseThrow(), solution)
                                            .describeLargest()
                                    + "; that of the a priori field was "
                                    + difference(run.apriori(), truth, solution).describeLargest() + ".")));
        });
        return new Report.Section("Verdict", blocks);
    }

    /** Only where stations track is there a column of means. */
    private Report.Table observations() {
        boolean stations = residuals.keySet().stream().anyMatch(run::isTrackedFromGround);
        List<String> header = new ArrayList<>(List.of("Observations", "RMS", "Epochs used", "Rejected"));
        if (stations) {
            header.add(1, "Mean");
        }
        List<List<String>> rows = new ArrayList<>();
        residuals.forEach((table, values) -> {
            boolean points = run.isTrackedFromGround(table);
            List<String> row = new ArrayList<>(List.of(
                    label(table),
                    rms(values),
                    points || values.labels().isEmpty()
                            ? Integer.toString(values.count())
                            : values.usedEpochs() + " (" + values.count() + " signals)",
                    rejected(values)));
            if (stations) {
                row.add(
                        1,
                        points && values.count() > 0
                                ? SiUnits.formatBeside(values.mean(0), values.rms(), values.unit())
                                : NONE);
            }
            rows.add(row);
        });
        return new Report.Table(header, rows);
    }

    private String label(String table) {
        return run.controls().contains(table) ? table + " (control, not fitted)" : table;
    }

    private static DegreeAmplitudes difference(GravityField a, GravityField b, Solution solution) {
        return DegreeAmplitudes.ofDifference(a, b, FIRST_DEGREE, solution.degree());
    }

    static String rms(Residuals values) {
        return values.count() == 0 ? NONE : SiUnits.format(values.rms(), values.unit());
    }

    static String rejected(Residuals values) {
        int rejected = values.rejectedCount();
        return rejected == 0
                ? "0"
                : String.format(
                        Locale.ROOT,
                        "%d (%.2f%%)",
                        rejected,
                        100.0 * rejected / values.epochs().size());
    }
}
