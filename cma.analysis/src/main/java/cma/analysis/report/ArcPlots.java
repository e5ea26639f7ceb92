package cma.analysis.report;

import cma.api.estimation.ArcFit;
import cma.api.estimation.Owner;
import cma.api.estimation.Parameter;
import cma.api.estimation.Residuals;
import cma.api.force.Piece;
import cma.api.report.Report;
import cma.api.report.SiUnits;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What changes from arc to arc: the fit, the weights, the parameters and the correlations. */
record ArcPlots(List<ArcFit> fits, Map<String, Residuals> tables) {
    static final Report.PlotAxis TIME = new Report.PlotAxis("GPS time", Report.Spacing.TIME);

    /** The factor on the table's a priori variances; NaN if the strategy found none. */
    static double varianceFactor(ArcFit fit, String table) {
        return fit.statistics().getOrDefault(ArcFit.VARIANCE_FACTOR + table, new double[] {Double.NaN})[0];
    }

    List<Report.Block> blocks() {
        List<Report.View> views = new ArrayList<>();
        if (fits.size() > 1) {
            tables.forEach((table, all) -> {
                SiUnits.Prefixed unit = SiUnits.suiting(all.rms(), all.unit());
                views.add(byArc(
                        table, "RMS (" + unit.name() + ")", fit -> unit.factor() * of(fit, table, Residuals::rms)));
                views.add(byArc(table, "Epochs used", fit -> of(fit, table, Residuals::count)));
                views.add(byArc(table, "Epochs rejected", fit -> of(fit, table, Residuals::rejectedCount)));
                if (fits.stream().anyMatch(fit -> varianceFactor(fit, table) > 0)) {
                    views.add(byArc(table, "Weight (1 / variance factor)", fit -> 1 / varianceFactor(fit, table)));
                }
            });
        }
        List<Report.Block> blocks = new ArrayList<>();
        offer(blocks, "Show", views);
        offer(blocks, "Parameter", parameters(false));
        offer(blocks, "Stochastic parameter", parameters(true));
        return blocks;
    }

    /** Empty unless the strategy looked at the correlation of its residuals. */
    List<Report.Block> correlations() {
        List<Report.Block> blocks = new ArrayList<>();
        correlation(ArcFit.AUTOCORRELATION, "Autocorrelation", 0).ifPresent(blocks::add);
        correlation(ArcFit.PARTIAL_AUTOCORRELATION, "Partial autocorrelation", 1)
                .ifPresent(blocks::add);
        return blocks;
    }

    private Optional<Report.Plot> correlation(String prefix, String name, int firstLag) {
        Map<String, List<double[]>> series = new TreeMap<>();
        fits.forEach(fit -> fit.statistics().forEach((key, values) -> {
            if (key.startsWith(prefix)) {
                series.computeIfAbsent(key.substring(prefix.length()), k -> new ArrayList<>())
                        .add(values);
            }
        }));
        List<Report.Curve> curves = new ArrayList<>();
        series.forEach((key, arcs) -> {
            int lags = arcs.stream().mapToInt(arc -> arc.length).max().orElseThrow();
            curves.add(new Report.Curve(
                    key,
                    Report.Style.LINE,
                    IntStream.range(firstLag, firstLag + lags).asDoubleStream().toArray(),
                    IntStream.range(0, lags)
                            .mapToDouble(lag -> arcs.stream()
                                    .filter(arc -> lag < arc.length)
                                    .mapToDouble(arc -> arc[lag])
                                    .average()
                                    .orElseThrow())
                            .toArray()));
        });
        return curves.isEmpty()
                ? Optional.empty()
                : Optional.of(new Report.Plot(
                        name + ", mean over the arcs",
                        new Report.PlotAxis("Lag (epochs)", Report.Spacing.LINEAR),
                        new Report.PlotAxis(name, Report.Spacing.LINEAR),
                        curves));
    }

    private static void offer(List<Report.Block> blocks, String menu, List<Report.View> views) {
        if (!views.isEmpty()) {
            blocks.add(new Report.Switch(List.of(menu), views));
        }
    }

    private static double of(ArcFit fit, String table, ToDoubleFunction<Residuals> figure) {
        Residuals residuals = fit.residuals().get(table);
        return residuals == null ? Double.NaN : figure.applyAsDouble(residuals);
    }

    private Report.View byArc(String table, String quantity, ToDoubleFunction<ArcFit> value) {
        Report.Curve curve = new Report.Curve(
                table,
                Report.Style.LINE,
                fits.stream().mapToDouble(fit -> middle(fit.arc().span())).toArray(),
                fits.stream().mapToDouble(value).toArray());
        return new Report.View(
                List.of(table + ": " + quantity),
                new Report.Plot(
                        "Each arc of " + table,
                        TIME,
                        new Report.PlotAxis(quantity, Report.Spacing.LINEAR),
                        List.of(curve)));
    }

    private List<Report.View> parameters(boolean stochastic) {
        return fits.stream()
                .flatMap(fit -> fit.parameters().stream())
                .filter(p -> !p.group().equals(Parameter.INITIAL_STATE) && (p.piece() != Piece.NONE) == stochastic)
                .collect(Collectors.groupingBy(
                        p -> p.group() + ": " + p.name() + ", " + p.owner(), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(series -> new Report.View(List.of(series.getKey()), plot(series.getKey(), series.getValue())))
                .toList();
    }

    private Report.Plot plot(String title, List<Parameter> series) {
        SiUnits.Prefixed unit = unit(
                series.get(0),
                series.stream().mapToDouble(p -> Math.abs(p.value())).max().orElseThrow());
        double[] times = series.stream().mapToDouble(p -> middle(p.span())).toArray();
        List<Report.Curve> curves = new ArrayList<>(List.of(new Report.Curve(
                "estimate",
                Report.Style.LINE,
                times,
                series.stream().mapToDouble(p -> unit.factor() * p.value()).toArray())));
        if (series.stream().anyMatch(p -> Double.isFinite(p.error()))) {
            curves.add(new Report.Curve(
                    "formal error",
                    Report.Style.DASHED,
                    times,
                    series.stream().mapToDouble(p -> unit.factor() * p.error()).toArray()));
        }
        return new Report.Plot(
                title, TIME, new Report.PlotAxis("Value (" + unit.name() + ")", Report.Spacing.LINEAR), curves);
    }

    /** A parameter states no unit, but that of a series or of a table's bias follows from its kind. */
    private SiUnits.Prefixed unit(Parameter parameter, double size) {
        Residuals table = tables.get(parameter.group());
        if (parameter.owner().kind() == Owner.Kind.TABLE && table != null) {
            return SiUnits.suiting(size, table.unit());
        }
        return unitOf(parameter.piece())
                .map(unit -> SiUnits.suiting(size, unit))
                .orElse(new SiUnits.Prefixed("SI units", 1));
    }

    static Optional<String> unitOf(Piece piece) {
        return switch (piece) {
            case PULSE -> Optional.of("m/s");
            case CONSTANT, LINEAR -> Optional.of("m/s²");
            case NONE -> Optional.empty();
        };
    }

    static double middle(Span span) {
        return span.middle().minus(Epoch.ofSeconds(0));
    }
}
