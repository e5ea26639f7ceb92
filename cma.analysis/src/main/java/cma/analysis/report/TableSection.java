package cma.analysis.report;

import cma.analysis.figures.Distributions;
import cma.analysis.figures.Numbers;
import cma.analysis.figures.ResidualPlot;
import cma.analysis.figures.TrackMaps;
import cma.api.estimation.Owner;
import cma.api.estimation.Parameter;
import cma.api.estimation.Residuals;
import cma.api.report.GroundTrack;
import cma.api.report.Report;
import cma.api.report.RunResult;
import cma.api.report.SiUnits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The plots of one observation table. */
record TableSection(RunResult run, String table, String label, Residuals residuals) {

    private static final int MOST_ROWS = 20;

    Report.Section section() {
        List<Report.Block> blocks =
                new ArrayList<>(List.of(ResidualPlot.of(label + ": residuals over time", "Residual", residuals)));
        if (residuals.count() > 0) {
            blocks.add(Distributions.histogram(label + ": histogram", residuals));
        }
        // The signals of one epoch are no series in time, and their mean went into the clock.
        if (residuals.count() > 0 && residuals.labels().isEmpty()) {
            List<Residuals> arcs = run.fits().stream()
                    .flatMap(fit -> Stream.ofNullable(fit.residuals().get(table)))
                    .toList();
            blocks.add(Distributions.spectrum(label + ": amplitude spectrum", arcs)
                    .map(Report.Block.class::cast)
                    .orElse(new Report.Paragraph("The epochs are too few or too sparse for a spectrum.")));
            GroundTrack track = run.tracks().get(table);
            if (track != null) {
                List<Report.View> maps = new ArrayList<>();
                for (String component : residuals.components()) {
                    maps.add(new Report.View(
                            List.of(component),
                            TrackMaps.residuals(
                                    label + ": mean " + component + " residual in cells of 3°",
                                    residuals,
                                    maps.size(),
                                    track)));
                }
                blocks.add(new Report.Switch(List.of("Component"), maps));
            }
        }
        blocks.addAll(controlBiases());
        return new Report.Section("Residuals of " + label, blocks);
    }

    /** A few are listed; the hundreds of a day's GPS phase are drawn. */
    private List<Report.Block> controlBiases() {
        List<Parameter> biases = run.fits().stream()
                .flatMap(fit -> fit.parameters().stream())
                .filter(bias -> run.isOfControl(bias) && bias.owner().equals(Owner.ofTable(table)))
                .toList();
        if (biases.isEmpty()) {
            return List.of();
        }
        // The parameters of forces, which some strategies fit to a control, state no unit.
        boolean plain = biases.stream().allMatch(bias -> bias.group().equals(table));
        Report.Block note = new Report.Paragraph("These residuals cannot show an offset: "
                + Numbers.count(biases.size(), "bias was", "biases were")
                + " fitted to this control alone and taken off. The full values are in parameters.csv.");
        if (biases.size() <= MOST_ROWS) {
            return List.of(
                    note,
                    new Report.Table(
                            List.of("Bias of the control", "From", "To", "Value"),
                            biases.stream()
                                    .map(bias -> List.of(
                                            plain ? bias.name() : bias.group() + ": " + bias.name(),
                                            bias.span().start().toString(),
                                            bias.span().end().toString(),
                                            plain
                                                    ? SiUnits.format(bias.value(), residuals.unit())
                                                    : String.format(Locale.ROOT, "%.3g in SI units", bias.value())))
                                    .toList()));
        }
        List<Parameter> inTime = biases.stream()
                .sorted(Comparator.comparing(bias -> bias.span().middle()))
                .toList();
        return List.of(
                note,
                new Report.Plot(
                        label + ": biases that were taken off",
                        ArcPlots.TIME,
                        new Report.PlotAxis(
                                "Bias (" + (plain ? residuals.unit() : "SI units") + ")", Report.Spacing.LINEAR),
                        List.of(new Report.Curve(
                                "bias of the control",
                                Report.Style.POINTS,
                                inTime.stream()
                                        .mapToDouble(bias -> ArcPlots.middle(bias.span()))
                                        .toArray(),
                                inTime.stream().mapToDouble(Parameter::value).toArray()))));
    }
}
