package cma.api.time;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Arithmetic on sets of spans. */
public final class Spans {

    private Spans() {}

    /** The time that any of them covers, in order. Those that overlap or meet become one. */
    public static List<Span> union(Collection<Span> spans) {
        return union(spans, 0);
    }

    /** The same, with holes of up to so many seconds closed. */
    public static List<Span> union(Collection<Span> spans, double hole) {
        List<Span> joined = new ArrayList<>();
        for (Span span :
                spans.stream().sorted(Comparator.comparing(Span::start)).toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && span.start().minus(joined.get(last).end()) <= hole) {
                joined.set(last, hull(List.of(joined.get(last), span)));
            } else {
                joined.add(span);
            }
        }
        return List.copyOf(joined);
    }

    /** From the first start to the last end, of at least one span. */
    public static Span hull(Collection<Span> spans) {
        return new Span(
                Collections.min(spans.stream().map(Span::start).toList()),
                Collections.max(spans.stream().map(Span::end).toList()));
    }

    /** The time that two spans share. They must overlap or meet. */
    public static Span intersection(Span one, Span other) {
        return new Span(
                Collections.max(List.of(one.start(), other.start())), Collections.min(List.of(one.end(), other.end())));
    }

    /** What the others leave of a span, in order. */
    public static List<Span> difference(Span span, Collection<Span> others) {
        List<Span> left = new ArrayList<>();
        Epoch from = span.start();
        for (Span other : union(others.stream().filter(span::overlaps).toList())) {
            if (other.start().isAfter(from)) {
                left.add(new Span(from, other.start()));
            }
            from = other.end();
        }
        if (span.end().isAfter(from)) {
            left.add(new Span(from, span.end()));
        }
        return left;
    }
}
