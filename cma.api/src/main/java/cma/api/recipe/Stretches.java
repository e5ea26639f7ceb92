package cma.api.recipe;

import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.api.time.Spans;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The time that some data cover.
 *
 * @param spans in order, and apart
 */
public record Stretches(List<Span> spans) {
    /** In seconds: a longer hole ends the span of a job. */
    private static final double HOLE = 3.0 * Epoch.DAY;

    /** In seconds: a day that lacks no more than this at an end counts as whole. */
    private static final double SLACK = 4 * 3600;

    /** Takes spans in any order, which may overlap. */
    public Stretches {
        spans = Spans.union(spans);
    }

    /** How many seconds of that span are covered. */
    public double secondsIn(Span span) {
        return spans.stream()
                .filter(span::overlaps)
                .mapToDouble(own -> Spans.intersection(span, own).duration())
                .sum();
    }

    /** From 0 to 1. */
    public double share(Span span) {
        return secondsIn(span) / span.duration();
    }

    /** The days of the span of which next to nothing is covered. */
    public List<LocalDate> lackingDays(Span span) {
        double least = Math.min(600, span.duration() / 100);
        return span.days().stream()
                .filter(day -> secondsIn(new Span(Epoch.of(day), Epoch.of(day.plusDays(1)))) < least)
                .toList();
    }

    /** The longest stretch without a hole of over three days, cut to whole GPS days if it has any. */
    public Optional<Span> longest() {
        return Spans.union(spans, HOLE).stream()
                .max(Comparator.comparingDouble(Span::duration))
                .map(stretch -> {
                    Epoch start =
                            Epoch.of(stretch.start().plus(Epoch.DAY - SLACK).date());
                    Epoch end = Epoch.of(stretch.end().plus(SLACK).date());
                    return start.isBefore(end) ? new Span(start, end) : stretch;
                });
    }

    /** Days in order as text, with runs as in {@code 2019-07-05..2019-07-08}. */
    public static String text(List<LocalDate> days) {
        return Spans.union(days.stream()
                        .map(day -> new Span(Epoch.of(day), Epoch.of(day.plusDays(1))))
                        .toList())
                .stream()
                .map(run -> run.start().date()
                        + (run.duration() > Epoch.DAY ? ".." + run.end().date().minusDays(1) : ""))
                .collect(Collectors.joining(", "));
    }
}
