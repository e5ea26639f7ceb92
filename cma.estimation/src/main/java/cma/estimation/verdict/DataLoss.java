package cma.estimation.verdict;

import cma.api.screening.Exclusion;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.api.verdict.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The share of a span in which a result lacks its data.
 *
 * @param tables all of the job's, whose stretches concern only themselves
 */
record DataLoss(Span span, List<Exclusion> exclusions, Set<String> tables) {
    static final String TOPIC = "data-lost";

    /** A fifth raises the errors by 12%, and moves the mean epoch of a month by up to three days. */
    static final Thresholds SHARE = new Thresholds(0.005, 0.2, 0.6);

    /** Of positions beside ranging, which need only hold the orbits in place. */
    private static final Thresholds MINOR_SHARE = new Thresholds(0.005, 0.6, Thresholds.NEVER);

    /**
     * @param leading the fitted tables that decide the result
     * @param others the other fitted ones
     */
    Optional<Finding> finding(List<String> leading, List<String> others) {
        double lost = leading.stream().mapToDouble(this::leftOut).average().orElse(0);
        List<Finding.Severity> severities = new ArrayList<>();
        SHARE.severity(lost).ifPresent(severities::add);
        others.forEach(table -> MINOR_SHARE.severity(leftOut(table)).ifPresent(severities::add));
        double bridged = share(stretch -> stretch.treatment() == Exclusion.Treatment.BRIDGED
                && (!tables.contains(stretch.source()) || leading.contains(stretch.source())));
        new Thresholds(SHARE.note(), SHARE.doubtful(), Thresholds.NEVER)
                .severity(bridged)
                .ifPresent(severities::add);
        List<Exclusion> arcs = exclusions.stream()
                .filter(stretch -> stretch.source().equals(Exclusions.ARCS))
                .toList();
        if (!arcs.isEmpty()) {
            severities.add(Finding.Severity.NOTE);
        }
        return severities.stream()
                .max(Comparator.naturalOrder())
                .map(severity -> new Finding(
                        TOPIC,
                        severity,
                        (losses(leading, others, lost) + bridges(bridged) + lostArcs(arcs)).strip(),
                        "excluded.csv lists each stretch with its reason. Fetch missing or damaged files again, or choose"
                                + " a span that the data cover."));
    }

    private String losses(List<String> leading, List<String> others, double lost) {
        List<String> all = new ArrayList<>(leading);
        all.addAll(others);
        Map<String, List<String>> byShare = all.stream()
                .filter(table -> leftOut(table) >= SHARE.note())
                .collect(Collectors.groupingBy(
                        table -> Wording.percent(leftOut(table)), LinkedHashMap::new, Collectors.toList()));
        if (byShare.isEmpty()) {
            return "";
        }
        return "Of the span, "
                + byShare.entrySet().stream()
                        .map(share -> share.getKey() + " has no data of " + Wording.quoted(share.getValue()))
                        .collect(Collectors.joining(", "))
                + (lost >= 0.02 && lost < 1
                        ? ". That raises the errors by " + Wording.percent(1 / Math.sqrt(1 - lost) - 1) + " or more."
                        : ".");
    }

    private String bridges(double bridged) {
        return bridged < SHARE.note()
                ? ""
                : " In " + Wording.percent(bridged) + " of the span, data are bridged: "
                        + Wording.list(exclusions.stream()
                                .filter(stretch -> stretch.treatment() == Exclusion.Treatment.BRIDGED)
                                .map(Exclusion::source)
                                .distinct()
                                .toList())
                        + ".";
    }

    private static String lostArcs(List<Exclusion> arcs) {
        if (arcs.isEmpty()) {
            return "";
        }
        Exclusion first = arcs.get(0);
        return " The time from " + first.span() + " is left out: "
                + first.reason().replaceFirst("\\.?$", ".")
                + (arcs.size() > 1 ? " So are other arcs." : "");
    }

    private double leftOut(String table) {
        return share(stretch -> stretch.treatment() == Exclusion.Treatment.LEFT_OUT
                && (stretch.source().equals(table) || !tables.contains(stretch.source())));
    }

    /** Of the union of some stretches. */
    private double share(Predicate<Exclusion> which) {
        double seconds = 0;
        Epoch reached = span.start();
        for (Span stretch : exclusions.stream()
                .filter(which)
                .map(Exclusion::span)
                .sorted(Comparator.comparing(Span::start))
                .toList()) {
            if (stretch.end().isAfter(reached)) {
                seconds += stretch.end().minus(stretch.start().isAfter(reached) ? stretch.start() : reached);
                reached = stretch.end();
            }
        }
        return Math.min(1, seconds / span.duration());
    }
}
