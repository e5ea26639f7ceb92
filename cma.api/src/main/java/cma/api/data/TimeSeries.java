package cma.api.data;

import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.osgi.annotation.versioning.ConsumerType;

/** A dataset with one record for each epoch, in rising order of time. Immutable. */
@ConsumerType
public interface TimeSeries extends Dataset {

    List<Epoch> epochs();

    /** Bare epochs in rising order, to ask for their sampling and gaps. */
    static TimeSeries of(List<Epoch> epochs) {
        record Bare(List<Epoch> epochs) implements TimeSeries {
            @Override
            public Map<String, Object> summary() {
                return summary("epochs");
            }
        }
        return new Bare(epochs);
    }

    /** The most common spacing of the records in seconds (the median); 0 for fewer than two. */
    default double sampling() {
        List<Epoch> epochs = epochs();
        double[] steps = IntStream.range(1, epochs.size())
                .mapToDouble(i -> epochs.get(i).minus(epochs.get(i - 1)))
                .sorted()
                .toArray();
        return steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
    }

    /** The holes of more than one and a half samples, each from the record before it to the record after it. */
    default List<Span> gaps() {
        List<Epoch> epochs = epochs();
        double longest = 1.5 * sampling();
        return IntStream.range(1, epochs.size())
                .mapToObj(i -> new Span(epochs.get(i - 1), epochs.get(i)))
                .filter(step -> step.duration() > longest)
                .toList();
    }

    /** The start of a {@link #summary()}, which the caller may add to. */
    default Map<String, Object> summary(String content) {
        Map<String, Object> summary = new LinkedHashMap<>();
        List<Epoch> epochs = epochs();
        summary.put("content", content);
        summary.put("records", epochs.size());
        if (!epochs.isEmpty()) {
            summary.put("start", epochs.get(0).toString());
            summary.put("end", epochs.get(epochs.size() - 1).toString());
            summary.put("sampling-seconds", Math.rint(sampling() * 1e6) / 1e6);
            summary.put("gaps", gaps().size());
        }
        return summary;
    }

    /** The records in order of time. Of several with one epoch, the first in the list stays. */
    static <R> List<R> ordered(List<R> records, Function<R, Epoch> epoch) {
        List<R> given = List.copyOf(records);
        int rising = 1;
        while (rising < given.size() && epoch.apply(given.get(rising - 1)).isBefore(epoch.apply(given.get(rising)))) {
            rising++;
        }
        if (rising >= given.size()) {
            return given;
        }
        List<R> sorted = new ArrayList<>(given);
        sorted.sort(Comparator.comparing(epoch));
        List<R> unique = new ArrayList<>(sorted.size());
        for (R record : sorted) {
            if (unique.isEmpty() || !epoch.apply(unique.get(unique.size() - 1)).equals(epoch.apply(record))) {
                unique.add(record);
            }
        }
        return List.copyOf(unique);
    }
}
