package cma.analysis.report;

import cma.analysis.figures.Distributions;
import cma.analysis.figures.StationPlots;
import cma.api.estimation.Residuals;
import cma.api.report.Report;
import cma.api.report.RunResult;
import cma.api.report.SiUnits;
import cma.api.report.StationStatistics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The stations and residuals of tables that are tracked from the ground. However many they are, they share its figures.
 *
 * @param tables of one unit, and all controls or none
 */
record StationSection(RunResult run, Map<String, Residuals> tables) {

    /** In SI units. No column gets a coarser unit than suits this, so that one decimal is enough. */
    private static final double USUAL = 0.01;

    static List<Report.Section> of(RunResult run, Map<String, Residuals> residuals) {
        Map<List<Object>, Map<String, Residuals>> kinds = new LinkedHashMap<>();
        residuals.forEach((table, values) -> {
            if (run.isTrackedFromGround(table)) {
                kinds.computeIfAbsent(
                                List.of(values.unit(), run.controls().contains(table)), kind -> new LinkedHashMap<>())
                        .put(table, values);
            }
        });
        return kinds.values().stream()
                .map(tables -> new StationSection(run, tables).section())
                .toList();
    }

    private Report.Section section() {
        List<StationStatistics> stations = StationStatistics.of(run, tables.keySet());
        String first = tables.keySet().iterator().next();
        boolean control = run.controls().contains(first);
        boolean biases = stations.stream().anyMatch(station -> !Double.isNaN(station.bias()));
        List<Report.Block> blocks = new ArrayList<>();
        blocks.add(new Report.Paragraph((tables.size() > 1 ? "All " + tables.size() + " tables together. " : "")
                + "Mean and RMS are those of the used points, and the median is that of all. "
                + (biases
                        ? "They are what is left after the bias, which is the weighted mean of a station's estimates."
                        : "No bias was taken off, so the mean shows a station's offset.")));
        blocks.add(table(stations, biases));
        if (tables.size() > 1) {
            tables.keySet()
                    .forEach(name -> blocks.add(new Report.Listing(
                            "Stations of " + name,
                            table(StationStatistics.of(run, List.of(name)), biases)
                                    .text())));
        }
        blocks.add(StationPlots.map(stations));
        offer(blocks, (name, values) -> Optional.of(StationPlots.overTime(name, values)));
        offer(blocks, (name, values) -> Optional.of(StationPlots.overElevation(name, values, run.sightings(name))));
        offer(
                blocks,
                (name, values) -> values.count() == 0
                        ? Optional.empty()
                        : Optional.of(Distributions.histogram(name + ": histogram", values)));
        return new Report.Section(
                "Stations and residuals" + (tables.size() > 1 ? "" : " of " + first)
                        + (control ? " (control, not fitted)" : ""),
                blocks);
    }

    private void offer(List<Report.Block> blocks, BiFunction<String, Residuals, Optional<Report.Plot>> figure) {
        List<Report.View> views = new ArrayList<>();
        tables.forEach((name, values) ->
                figure.apply(name, values).ifPresent(plot -> views.add(new Report.View(List.of(name), plot))));
        if (!views.isEmpty()) {
            blocks.add(new Report.Switch(List.of("Table"), views));
        }
    }

    private Report.Table table(List<StationStatistics> stations, boolean biases) {
        Residuals all = Residuals.join(List.copyOf(tables.values()));
        SiUnits.Prefixed unit = SiUnits.suiting(all.rms() < USUAL ? all.rms() : USUAL, all.unit());
        int figures = biases ? 5 : 3;
        List<String> header = new ArrayList<>(List.of("Station", "Points", "Rejected"));
        Stream.of("Mean", "RMS", "Median", "Bias", "Sigma")
                .limit(figures)
                .forEach(name -> header.add(name + " (" + unit.name() + ")"));
        header.addAll(List.of("Longitude (°)", "Latitude (°)"));
        List<List<String>> rows = new ArrayList<>();
        for (StationStatistics station : stations) {
            List<String> row = new ArrayList<>(List.of(
                    station.station(), Integer.toString(station.points()), Integer.toString(station.rejected())));
            DoubleStream.of(station.mean(), station.rms(), station.median(), station.bias(), station.biasSigma())
                    .limit(figures)
                    .forEach(value -> row.add(cell(unit.factor() * value)));
            row.add(cell(Math.toDegrees(station.longitude())));
            row.add(cell(Math.toDegrees(station.latitude())));
            rows.add(row);
        }
        return new Report.Table(header, rows);
    }

    private static String cell(double value) {
        // Rounding first keeps the sign off a zero.
        return Double.isNaN(value) ? RunReport.NONE : String.format(Locale.ROOT, "%.1f", Math.round(10 * value) / 10.0);
    }
}
