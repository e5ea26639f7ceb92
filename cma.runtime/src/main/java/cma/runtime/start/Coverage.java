package cma.runtime.start;

import cma.api.data.TimeSeries;
import cma.api.recipe.Stretches;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.List;

/** The time for which some series have records. A record stands for one sampling interval. */
final class Coverage {
    private final List<Span> runs = new ArrayList<>();
    private double step;
    private long records;

    /** Series may come in any order, and overlap. */
    void add(List<Epoch> epochs) {
        if (epochs.isEmpty()) {
            return;
        }
        TimeSeries series = TimeSeries.of(epochs);
        double sampling = series.sampling();
        Epoch from = epochs.get(0);
        for (Span gap : series.gaps()) {
            runs.add(new Span(from, gap.start().plus(sampling)));
            from = gap.end();
        }
        runs.add(new Span(from, epochs.get(epochs.size() - 1).plus(sampling)));
        step = Math.max(step, sampling);
        records += epochs.size();
    }

    long records() {
        return records;
    }

    /** The parts of the span in which a whole record is missing. */
    List<Span> gaps(Span span) {
        List<Span> gaps = new ArrayList<>();
        Epoch from = span.start();
        for (Span run : new Stretches(runs).spans()) {
            if (run.overlaps(span)) {
                if (run.start().isAfter(from)) {
                    gaps.add(new Span(from, run.start()));
                }
                from = run.end();
            }
        }
        if (from.isBefore(span.end())) {
            gaps.add(new Span(from, span.end()));
        }
        // A little under one step, as receivers' epochs jitter.
        gaps.removeIf(gap -> gap.duration() < 0.99 * step && !gap.equals(span));
        return gaps;
    }

    /** From 0 to 1. */
    double share(Span span) {
        return 1 - gaps(span).stream().mapToDouble(Span::duration).sum() / span.duration();
    }
}
