package cma.runtime.job;

import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.OptionException;
import cma.api.service.Positive;
import cma.api.service.Unit;
import cma.api.service.Within;
import cma.api.time.Arc;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The keys of the table {@code [span]}. */
record SpanOptions(
        @Help("The first GPS day") Epoch start,

        @Help("How many days") @Positive @Within(max = 36_600)
        double days,

        @Help("Length of each arc; the last may be shorter. A job has at most 500,000")
        @Default("1 d")
        @Unit("s")
        @Within(min = 60)
        double arc,

        @Help("Times to do without, each as a table [[span.exclude]]") @Default("[]")
        List<Window> exclude) {

    /** Half an hour each, they fill 28 years. */
    private static final int MOST_ARCS = 500_000;

    SpanOptions {
        long count = (long) Math.ceil(days * Epoch.DAY / arc);
        if (count > MOST_ARCS) {
            throw new OptionException(
                    "arc",
                    String.format(
                            Locale.ROOT,
                            "gives %,d arcs, but a job has at most %,d. Take longer arcs or fewer days.",
                            count,
                            MOST_ARCS));
        }
    }

    record Window(
            @Help("In GPS time") Epoch start,
            @Help("The first instant that is used again") Epoch end,

            @Help("The observation tables to leave out, or accelerometers to bridge; by default all") @Default("[]")
            List<String> tables,

            @Help("Stands in excluded.csv") @Default("excluded by the job")
            String reason) {

        Window {
            if (!end.isAfter(start)) {
                throw new OptionException("end", end + " is not after the start, " + start + ".");
            }
        }

        Span span() {
            return new Span(start, end);
        }
    }

    Span span() {
        // To the microsecond, so that 0.1 days end on a whole second.
        return new Span(start, start.plus(Math.rint(days * Epoch.DAY * 1e6) / 1e6));
    }

    List<Arc> arcs() {
        Span span = span();
        List<Arc> arcs = new ArrayList<>();
        for (int i = 0; i * arc < span.duration(); i++) {
            Epoch end = (i + 1) * arc < span.duration() ? start.plus((i + 1) * arc) : span.end();
            arcs.add(new Arc(i, new Span(start.plus(i * arc), end)));
        }
        return List.copyOf(arcs);
    }
}
