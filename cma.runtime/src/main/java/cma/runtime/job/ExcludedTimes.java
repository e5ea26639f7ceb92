package cma.runtime.job;

import cma.api.force.Force;
import cma.api.job.Blame;
import cma.api.observation.Observable;
import cma.api.observation.Observations;
import cma.api.screening.Exclusion;
import cma.api.screening.Outage;
import cma.api.service.Bound;
import cma.api.time.Span;
import cma.api.time.Spans;
import java.util.ArrayList;
import java.util.List;

/** The times that a job does without: the user's windows, and those in which a force is not known. */
record ExcludedTimes(List<SpanOptions.Window> windows, List<Bound<Force>> forces) {

    /** A window cuts every orbit if it holds for all tables, and else those of the forces that it names. */
    List<Bound<Outage>> outages(String satellite, Span span) {
        List<Bound<Outage>> outages = new ArrayList<>();
        List<String> own = new ArrayList<>();
        for (Bound<Force> force : forces) {
            if (force.value() instanceof Force.Acceleration acceleration) {
                Blame.on(force, span.start(), () -> acceleration.outages(satellite, span))
                        .forEach(outage -> outages.add(force.with(outage)));
                if (acceleration.satellites().contains(satellite)) {
                    own.add(force.table());
                }
            }
        }
        for (SpanOptions.Window window : windows) {
            if (window.span().overlaps(span)
                    && (window.tables().isEmpty() || window.tables().stream().anyMatch(own::contains))) {
                outages.add(new Bound<>(
                        "exclude",
                        "span",
                        "the job",
                        Outage.cut(Spans.intersection(window.span(), span), window.reason())));
            }
        }
        return outages;
    }

    Observations select(Bound<Observable> table, Observations all, Span span) {
        List<Exclusion> excluded = new ArrayList<>();
        windows.stream()
                .filter(window ->
                        window.span().overlaps(span) && window.tables().contains(table.table()))
                .forEach(window ->
                        excluded.add(leftOut(table, Spans.intersection(window.span(), span), window.reason())));
        table.value().satellites().stream()
                .flatMap(satellite -> outages(satellite, span).stream())
                .map(Bound::value)
                .filter(Outage::isCut)
                .forEach(cut -> excluded.add(leftOut(table, cut.span(), cut.cause())));
        return excluded.isEmpty() || all.epochs().isEmpty()
                ? all
                : new SelectedObservations(all, excluded.stream().distinct().toList());
    }

    private static Exclusion leftOut(Bound<Observable> table, Span span, String reason) {
        return new Exclusion(table.table(), span, Exclusion.Treatment.LEFT_OUT, reason);
    }
}
