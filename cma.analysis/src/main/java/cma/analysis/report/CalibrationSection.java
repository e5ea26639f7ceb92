package cma.analysis.report;

import cma.api.estimation.ArcFit;
import cma.api.estimation.CalibrationValue;
import cma.api.report.Report;
import cma.api.report.SiUnits;
import cma.api.time.Epoch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Each satellite's total biases and scales over time. */
final class CalibrationSection {

    private CalibrationSection() {}

    static Optional<Report.Section> of(List<ArcFit> fits) {
        List<Report.View> views = new ArrayList<>();
        fits.stream()
                .flatMap(fit -> CalibrationValue.of(fit).stream())
                .collect(Collectors.groupingBy(
                        value -> value.satellite() + ": " + value.name(), LinkedHashMap::new, Collectors.toList()))
                .forEach((title, series) -> views.add(new Report.View(List.of(title), plot(title, series))));
        return views.isEmpty()
                ? Optional.empty()
                : Optional.of(new Report.Section(
                        "Calibration",
                        List.of(
                                new Report.Paragraph(
                                        "Each satellite's own values in true = scale × measured + bias, the a priori ones"
                                                + " included. The numbers are in calibration.csv."),
                                new Report.Switch(List.of("Parameter"), views))));
    }

    private static Report.Plot plot(String title, List<CalibrationValue> series) {
        CalibrationValue first = series.get(0);
        double size = series.stream()
                .mapToDouble(each -> Math.abs(each.value()))
                .max()
                .orElseThrow();
        SiUnits.Prefixed unit = first.unit().isEmpty()
                ? new SiUnits.Prefixed("", 1)
                : SiUnits.suiting(size, first.unit().replace('2', '²'));
        return new Report.Plot(
                title,
                new Report.PlotAxis("GPS time", Report.Spacing.TIME),
                new Report.PlotAxis(
                        first.name() + (unit.name().isEmpty() ? "" : " (" + unit.name() + ")"), Report.Spacing.LINEAR),
                List.of(
                        curve("estimate", Report.Style.POINTS, series, unit, 0),
                        curve("estimate + formal error", Report.Style.DASHED, series, unit, 1),
                        curve("estimate − formal error", Report.Style.DASHED, series, unit, -1)));
    }

    private static Report.Curve curve(
            String name, Report.Style style, List<CalibrationValue> series, SiUnits.Prefixed unit, int sigmas) {
        return new Report.Curve(
                name,
                style,
                series.stream()
                        .mapToDouble(each -> each.epoch().minus(Epoch.ofSeconds(0)))
                        .toArray(),
                series.stream()
                        .mapToDouble(each -> unit.factor() * (each.value() + sigmas * each.sigma()))
                        .toArray());
    }
}
