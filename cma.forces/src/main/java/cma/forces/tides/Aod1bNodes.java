package cma.forces.tides;

import cma.api.gravity.Dealiasing;
import cma.api.gravity.Stokes;
import cma.api.service.InputException;
import cma.api.service.Keys;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.forces.tides.Aod1bDays.Sample;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The epochs between which AOD1B is linear within one span, from the last at or before its start to the first at or after
 * its end. In a gap they hold the best prediction of a first-order Gauss-Markov process from the epochs at its ends:
 * almost a straight line over a day, and over a week a fading to zero, which is the product's long-term mean.
 */
final class Aod1bNodes {
    /** Of weather systems, in s. */
    private static final double CORRELATION_TIME = 3 * Epoch.DAY;

    /** Farther than this from the span, an epoch would get less than 1% of weight. */
    private static final int REACH_DAYS = 15;

    /** Of the nodes within a gap, in s. */
    private static final double STEP = 3 * 3600;

    private record Term(Sample sample, double weight) {}

    private final Aod1b.Options options;
    private final Span span;
    private final NavigableMap<Epoch, List<Term>> nodes = new TreeMap<>();
    private final List<Span> bridged = new ArrayList<>();

    /** @throws InputException for a gap that is not bridged */
    Aod1bNodes(Aod1b.Options options, Aod1bDays days, Span span) {
        this.options = options;
        this.span = span;
        NavigableMap<Epoch, Sample> samples = around(days);
        if (samples.isEmpty()) {
            throw missing(options, span.start());
        }
        Sample before = null;
        for (Sample sample : samples.values()) {
            boolean gap = before == null
                    ? sample.epoch().isAfter(span.start())
                    : sample.epoch().minus(before.epoch()) > Math.max(before.spacing(), sample.spacing());
            if (gap) {
                bridge(before, sample);
            }
            nodes.put(sample.epoch(), List.of(new Term(sample, 1)));
            before = sample;
        }
        if (samples.lastKey().isBefore(span.end())) {
            bridge(before, null);
        }
        nodes.headMap(nodes.floorKey(span.start()), false).clear();
        nodes.tailMap(nodes.ceilingKey(span.end()), false).clear();
    }

    /** Those within the span, and the nearest on either side where it does not end on one. */
    private NavigableMap<Epoch, Sample> around(Aod1bDays days) {
        NavigableMap<Epoch, Sample> samples = new TreeMap<>();
        int reach = options.gaps() == Aod1b.Gaps.BRIDGE ? REACH_DAYS : 1;
        LocalDate first = span.start().date();
        LocalDate last = span.end().date();
        first.datesUntil(last.plusDays(1)).forEach(day -> add(days.on(day), samples));
        for (int i = 1; i <= reach && samples.floorKey(span.start()) == null; i++) {
            add(days.on(first.minusDays(i)), samples);
        }
        for (int i = 1; i <= reach && samples.ceilingKey(span.end()) == null; i++) {
            add(days.on(last.plusDays(i)), samples);
        }
        return samples.subMap(
                Objects.requireNonNullElse(samples.floorKey(span.start()), span.start()),
                true,
                Objects.requireNonNullElse(samples.ceilingKey(span.end()), span.end()),
                true);
    }

    private static void add(List<Sample> day, Map<Epoch, Sample> samples) {
        day.forEach(sample -> samples.put(sample.epoch(), sample));
    }

    /** Fills the part of a gap that the span touches. A gap at the start or the end of the data has only one side. */
    private void bridge(@Nullable Sample before, @Nullable Sample after) {
        Epoch start = before == null ? span.start() : Collections.max(List.of(before.epoch(), span.start()));
        Epoch end = after == null ? span.end() : Collections.min(List.of(after.epoch(), span.end()));
        if (options.gaps() == Aod1b.Gaps.REFUSE) {
            throw missing(
                    options,
                    before == null
                            ? start
                            : Collections.max(List.of(start, before.epoch().plus(before.spacing()))));
        }
        bridged.add(new Span(start, end));
        Epoch midnight = Epoch.of(start.date());
        for (int i = (int) (start.secondOfDay() / STEP); i * STEP < end.minus(midnight) + STEP; i++) {
            Epoch epoch = midnight.plus(i * STEP);
            double since = before == null ? Double.POSITIVE_INFINITY : epoch.minus(before.epoch());
            double until =
                    after == null ? Double.POSITIVE_INFINITY : after.epoch().minus(epoch);
            if (since > 0 && until > 0) {
                List<Term> terms = new ArrayList<>();
                if (before != null) {
                    terms.add(new Term(before, weight(since, until)));
                }
                if (after != null) {
                    terms.add(new Term(after, weight(until, since)));
                }
                nodes.put(epoch, terms);
            }
        }
    }

    /** Of one end of a gap, from the times to it and to the other end. */
    private static double weight(double toOwn, double toOther) {
        double own = Math.exp(-toOwn / CORRELATION_TIME);
        double other = Math.exp(-toOther / CORRELATION_TIME);
        return own * (1 - other * other) / (1 - own * own * other * other);
    }

    static InputException missing(Aod1b.Options options, Epoch epoch) {
        return new InputException("The AOD1B files " + options.files().pattern() + " have no '"
                + Keys.of(options.part()) + "' coefficients at " + epoch
                + (options.gaps() == Aod1b.Gaps.BRIDGE
                        ? ", and none within " + REACH_DAYS
                                + " days to bridge from. Add that day's file, or shorten the span."
                        : ". Add that day's file, shorten the span, or set gaps = \"bridge\"."
                                + " The last hours of a day need the next day's file."));
    }

    List<Epoch> epochs() {
        return List.copyOf(nodes.keySet());
    }

    /** The stretches of the span that lie in gaps. */
    List<Span> bridged() {
        return bridged;
    }

    boolean holdAtmosphericTides() {
        return nodes.values().stream()
                .flatMap(List::stream)
                .anyMatch(term -> term.sample().holdsAtmosphericTides());
    }

    /** The job's part at each node. */
    NavigableMap<Epoch, Stokes> values() {
        NavigableMap<Epoch, Stokes> values = new TreeMap<>();
        nodes.forEach((epoch, terms) -> values.put(epoch, sum(terms, options.part())));
        return values;
    }

    /** The mean over the span of each part that all its epochs hold. */
    Map<Dealiasing.Part, Stokes> means() {
        List<Term> terms = new ArrayList<>();
        nodes.forEach((epoch, node) -> {
            double share =
                    nodes.size() == 1 ? 1 : share(epoch, nodes.lowerKey(epoch)) + share(epoch, nodes.higherKey(epoch));
            node.forEach(term -> terms.add(new Term(term.sample(), share * term.weight())));
        });
        Map<Dealiasing.Part, Stokes> means = new EnumMap<>(Dealiasing.Part.class);
        for (Dealiasing.Part part : Dealiasing.Part.values()) {
            if (terms.stream().allMatch(term -> term.sample().parts().containsKey(part))) {
                means.put(part, sum(terms, part));
            }
        }
        return means;
    }

    /** What a node gives to the span's mean through the straight line to its neighbour. */
    private double share(Epoch node, @Nullable Epoch neighbour) {
        if (neighbour == null) {
            return 0;
        }
        List<Epoch> ends = List.of(node, neighbour);
        Span piece = new Span(
                Collections.max(List.of(Collections.min(ends), span.start())),
                Collections.min(List.of(Collections.max(ends), span.end())));
        double fraction = span.duration() == 0 ? 1 : piece.duration() / span.duration();
        return fraction * piece.middle().minus(neighbour) / node.minus(neighbour);
    }

    private static Stokes sum(List<Term> terms, Dealiasing.Part part) {
        Stokes sum = new Stokes(0);
        for (Term term : terms) {
            Stokes stokes = Objects.requireNonNull(term.sample().parts().get(part));
            if (stokes.degree() > sum.degree()) {
                sum = sum.toDegree(stokes.degree());
            }
            sum.add(term.weight(), stokes);
        }
        return sum;
    }
}
