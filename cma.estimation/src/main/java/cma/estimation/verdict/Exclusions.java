package cma.estimation.verdict;

import cma.api.data.TimeSeries;
import cma.api.estimation.ArcFit;
import cma.api.estimation.Parameter;
import cma.api.estimation.Residuals;
import cma.api.job.BadArcs;
import cma.api.job.Job;
import cma.api.job.Survey;
import cma.api.screening.Exclusion;
import cma.api.time.Arc;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.api.time.Spans;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gathers all that a run left out or bridged. */
public final class Exclusions {
    /** The source of an arc that is lost as a whole. */
    static final String ARCS = "arcs";

    /** In seconds: time tags may be off by a receiver's clock error. */
    private static final double SLACK = 1e-3;

    private Exclusions() {}

    /** By product, each in order of time. Products without a loss are there too. */
    public static Map<String, List<Exclusion>> of(Job job, Survey.Result survey, List<ArcFit> fits) {
        List<Exclusion> all = new ArrayList<>(survey.exclusions());
        Set<Arc> used = fits.stream().map(ArcFit::arc).collect(Collectors.toSet());
        for (Arc arc : job.arcs()) {
            if (!used.contains(arc)) {
                String reason = BadArcs.failure(job, arc)
                        .orElse(
                                survey.arcs().contains(arc)
                                        ? "failed before the run was resumed"
                                        : job.observations().stream()
                                                        .allMatch(table -> table.observable()
                                                                .isTrackedFromGround())
                                                ? "no ranges"
                                                : "no positions");
                all.add(new Exclusion(ARCS, arc.span(), Exclusion.Treatment.LEFT_OUT, reason));
            }
        }
        for (ArcFit fit : fits) {
            List<Span> cuts = Spans.union(fit.parameters().stream()
                    .filter(each -> each.group().equals(Parameter.MANOEUVRE))
                    .map(Parameter::span)
                    .toList());
            fit.residuals().forEach((table, left) -> {
                cuts.forEach(cut -> all.add(
                        new Exclusion(table, cut, Exclusion.Treatment.LEFT_OUT, "manoeuvre found in the residuals")));
                rejected(table, left, fit.arc()).stream()
                        .filter(row -> cuts.stream()
                                .noneMatch(cut -> cut.contains(row.span().start())))
                        .forEach(all::add);
            });
        }

        Map<String, List<Exclusion>> products = new LinkedHashMap<>();
        products.put(ARCS, List.of());
        job.observations().forEach(table -> products.put(table.name(), List.of()));
        job.forces().forEach(force -> force.value().products().forEach(name -> products.put(name, List.of())));
        all.stream()
                .collect(Collectors.groupingBy(Exclusion::source, TreeMap::new, Collectors.toList()))
                .forEach((source, stretches) -> products.put(source, joined(stretches)));
        return products;
    }

    /** Each epoch at which nothing was used stands for one usual step. */
    static List<Exclusion> rejected(String table, Residuals residuals, Arc arc) {
        Map<Epoch, String> reasons = new TreeMap<>();
        for (int i = 0; i < residuals.rejected().length; i++) {
            if (residuals.rejected()[i]) {
                reasons.put(
                        residuals.epochs().get(i),
                        Double.isNaN(residuals.values()[0][i]) ? "gives no equation" : "outlier");
            }
        }
        if (reasons.isEmpty()) {
            return List.of();
        }
        IntStream.range(0, residuals.rejected().length)
                .filter(i -> !residuals.rejected()[i])
                .forEach(i -> reasons.remove(residuals.epochs().get(i)));
        double step =
                TimeSeries.of(residuals.epochs().stream().distinct().toList()).sampling();
        return reasons.entrySet().stream()
                .map(epoch -> new Exclusion(
                        table,
                        new Span(
                                epoch.getKey(),
                                Collections.min(List.of(
                                        epoch.getKey().plus(step > 0 ? step : 0),
                                        arc.span().end()))),
                        Exclusion.Treatment.LEFT_OUT,
                        epoch.getValue()))
                .toList();
    }

    /** Like stretches of one source that meet or overlap become one. */
    static List<Exclusion> joined(List<Exclusion> stretches) {
        List<Exclusion> joined = new ArrayList<>();
        Map<List<Object>, Integer> latest = new HashMap<>();
        for (Exclusion next : stretches.stream()
                .sorted(Comparator.comparing(stretch -> stretch.span().start()))
                .toList()) {
            List<Object> kind = List.of(next.treatment(), next.reason());
            Integer at = latest.get(kind);
            if (at != null && next.span().start().minus(joined.get(at).span().end()) <= SLACK) {
                Span before = joined.get(at).span();
                Epoch end = Collections.max(List.of(before.end(), next.span().end()));
                joined.set(
                        at,
                        new Exclusion(next.source(), new Span(before.start(), end), next.treatment(), next.reason()));
            } else {
                latest.put(kind, joined.size());
                joined.add(next);
            }
        }
        return joined;
    }
}
