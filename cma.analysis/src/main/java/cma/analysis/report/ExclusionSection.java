package cma.analysis.report;

import cma.api.report.Report;
import cma.api.report.RunResult;
import cma.api.screening.Exclusion;
import cma.api.service.Keys;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What was left out or bridged, as stretches of time. */
final class ExclusionSection {

    private ExclusionSection() {}

    /** Passes over stations fill no line of time, so their table has one only if more than single points were left out. */
    static Optional<Report.Section> of(RunResult run) {
        Map<String, List<Exclusion>> products = new LinkedHashMap<>();
        run.exclusions().forEach((product, stretches) -> {
            boolean passes = run.isTrackedFromGround(product);
            List<Exclusion> shown = stretches.stream()
                    .filter(stretch -> !(passes && stretch.reason().equals("outlier")))
                    .toList();
            if (!passes || !shown.isEmpty()) {
                products.put(product, shown);
            }
        });
        boolean stations = run.exclusions().keySet().stream().anyMatch(run::isTrackedFromGround);
        return products.isEmpty() || (stations && products.values().stream().allMatch(List::isEmpty))
                ? Optional.empty()
                : Optional.of(section(run, products, stations));
    }

    private static Report.Section section(RunResult run, Map<String, List<Exclusion>> products, boolean stations) {
        List<List<String>> rows = new ArrayList<>();
        products.forEach((product, stretches) -> stretches.stream()
                .collect(Collectors.groupingBy(
                        stretch -> Keys.of(stretch.treatment()).replace('-', ' ') + ": "
                                + stretch.reason()
                                        .lines()
                                        .findFirst()
                                        .orElse("")
                                        .replaceFirst("(.{60}).+", "$1…"),
                        LinkedHashMap::new,
                        Collectors.summarizingDouble(stretch -> stretch.span().duration())))
                .forEach((what, seconds) -> rows.add(List.of(
                        product + ", " + what,
                        Long.toString(seconds.getCount()),
                        String.format(Locale.ROOT, "%.0f", seconds.getSum()),
                        String.format(
                                Locale.ROOT,
                                "%.3f%%",
                                100 * seconds.getSum() / run.span().duration())))));
        List<Report.Block> blocks = new ArrayList<>(List.of(
                new Report.Timeline("Timeline of the data", run.span(), products),
                rows.isEmpty()
                        ? new Report.Paragraph("Nothing was left out or bridged.")
                        : new Report.Table(
                                List.of("Stretches in excluded.csv", "Count", "Time (s)", "Of the span"), rows)));
        if (stations) {
            blocks.add(new Report.Paragraph(
                    "The rejected points of ground stations are counted with the stations, and not here."));
        }
        return new Report.Section("Data left out or bridged", blocks);
    }
}
