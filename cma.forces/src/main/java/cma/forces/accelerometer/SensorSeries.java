package cma.forces.accelerometer;

import cma.api.data.InputFile;
import cma.api.data.InputFiles;
import cma.api.data.TimeSeries;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.api.time.Spans;
import cma.numerics.statistics.Spread;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The records of one sensor, from all files that cover a span. Times are seconds since its start. For use by one thread. */
final class SensorSeries {

    private final Span span;
    private final double[] times;

    /** By record, then by channel. */
    private final double[][] values;

    private final double step;
    private int interval;

    SensorSeries(Span span, double[] times, double[][] values) {
        this.span = span;
        this.times = times;
        this.values = values;
        step = times.length < 2
                ? 0
                : Spread.of(IntStream.range(1, times.length)
                                .mapToDouble(i -> times[i] - times[i - 1])
                                .toArray())
                        .median();
    }

    static <S> SensorSeries read(
            InputFiles files,
            Span span,
            Function<InputFile, List<S>> content,
            Function<S, Epoch> epoch,
            Function<S, double[]> channels) {
        List<S> records = TimeSeries.ordered(
                files.covering(span).stream()
                        .flatMap(file -> content.apply(file).stream())
                        .toList(),
                epoch);
        return new SensorSeries(
                span,
                records.stream()
                        .mapToDouble(record -> epoch.apply(record).minus(span.start()))
                        .toArray(),
                records.stream().map(channels).toArray(double[][]::new));
    }

    int size() {
        return times.length;
    }

    /** The usual spacing, in seconds. */
    double step() {
        return step;
    }

    Epoch epoch(int record) {
        return span.start().plus(times[record]);
    }

    /** A change of the array changes the series. */
    double[] values(int record) {
        return values[record];
    }

    /** Whether there is nothing to interpolate within the span. */
    boolean isEmpty() {
        return times.length < 2 || Arrays.stream(times).noneMatch(t -> t >= 0 && t < span.duration());
    }

    /**
     * The holes that reach into the span, each from the record before it to the record after it. A record stands for one
     * step, so a day that ends at 23:59:59 is whole.
     */
    List<Span> gaps() {
        if (isEmpty()) {
            return List.of(span);
        }
        List<Span> gaps = new ArrayList<>();
        if (times[0] >= step) {
            gaps.add(new Span(span.start(), epoch(0)));
        }
        IntStream.range(1, times.length)
                .filter(i -> times[i] - times[i - 1] > 1.5 * step)
                .mapToObj(i -> new Span(epoch(i - 1), epoch(i)))
                .filter(span::overlaps)
                .forEach(gaps::add);
        if (span.duration() - times[times.length - 1] > step) {
            gaps.add(new Span(epoch(times.length - 1), span.end()));
        }
        return gaps;
    }

    /** The part of a stretch within the span. */
    Span clipped(Span stretch) {
        return Spans.intersection(stretch, span);
    }

    /** The record that starts the interval which holds a time, or else the nearest interval. Quick for rising times. */
    int before(double t) {
        if (t < times[interval] || t >= times[interval + 1]) {
            int found = Arrays.binarySearch(times, t);
            interval = Math.max(0, Math.min(times.length - 2, found >= 0 ? found : -found - 2));
        }
        return interval;
    }

    /** 0 at that record and 1 at the next; outside this range beyond the ends of the data. */
    double share(int record, double t) {
        return (t - times[record]) / (times[record + 1] - times[record]);
    }
}
