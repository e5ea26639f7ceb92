package cma.api.screening;

import cma.api.data.TimeSeries;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.api.time.Spans;
import java.util.ArrayList;
import java.util.List;

/** Finds what a series of records lacks. */
public final class Gaps {

    private Gaps() {}

    /**
     * The parts of a span without records, where each record stands for the usual step after it.
     *
     * @param epochs in rising order, within the span
     * @param explained stretches that are left out of the answer
     */
    public static List<Span> of(List<Epoch> epochs, Span span, List<Span> explained) {
        List<Epoch> ends = new ArrayList<>(epochs.stream().distinct().toList());
        double step = Math.rint(TimeSeries.of(ends).sampling() * 1e3) / 1e3;
        ends.add(span.end());
        List<Span> gaps = new ArrayList<>();
        Epoch from = span.start();
        for (Epoch to : ends) {
            // The first record may lie anywhere in its step.
            double least = from.equals(span.start()) ? 0.999 * step : step / 2;
            if (to.minus(from) > least) {
                Spans.difference(new Span(from, to), explained).stream()
                        .filter(gap ->
                                gap.duration() > (explained.stream().anyMatch(gap.widened(1)::overlaps) ? step : 0))
                        .forEach(gaps::add);
            }
            from = to.plus(step);
        }
        return gaps;
    }
}
