package cma.api.text;

import cma.api.data.TimeSeries;
import cma.api.time.Epoch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Collects the records of a time series as a file gives them, and checks each epoch against its neighbours. Whatever is
 * mended, left out or sorted gets a warning with its place. For use by one thread.
 */
public final class EpochOrder<R> {
    private record Carry<R>(int seconds, Function<Epoch, R> at) {}

    private final String unit;
    private final Function<R, Epoch> epoch;
    private final List<R> records = new ArrayList<>();
    private final Map<Integer, Carry<R>> carries = new TreeMap<>();
    private int[] places = new int[64];

    /** @param unit in which places are counted: {@code line} or {@code record} */
    public EpochOrder(String unit, Function<R, Epoch> epoch) {
        this.unit = unit;
        this.epoch = epoch;
    }

    public void add(R record, int place) {
        if (records.size() == places.length) {
            places = Arrays.copyOf(places, 2 * places.length);
        }
        places[records.size()] = place;
        records.add(record);
    }

    /**
     * For a date and time, whose writer may have given hour 24 and advanced the date as well.
     *
     * @param carry see {@link Times#carry(double, double, double)}
     * @param at the same record at another epoch
     */
    public void add(R record, int place, int carry, Function<Epoch, R> at) {
        if (carry > 0) {
            carries.put(records.size(), new Carry<>(carry, at));
        }
        add(record, place);
    }

    /** How many were added. */
    public int size() {
        return records.size();
    }

    /** The records in rising order, one for each epoch. */
    public List<R> series(Consumer<String> warn) {
        mendCarries(warn);
        if (IntStream.range(1, size()).allMatch(i -> at(i - 1).isBefore(at(i)))) {
            return records;
        }
        double step = usualStep();
        List<Integer> strays = new ArrayList<>();
        List<Integer> repeated = new ArrayList<>();
        List<Integer> early = new ArrayList<>();
        NavigableMap<Epoch, R> kept = new TreeMap<>();
        for (int i = 0, before = -1; i < size(); i++) {
            if (isStray(before, i, step)) {
                strays.add(i);
                continue;
            }
            if (kept.putIfAbsent(at(i), records.get(i)) != null) {
                repeated.add(i);
            } else if (before >= 0 && at(i).isBefore(at(before))) {
                early.add(i);
            }
            before = i;
        }
        tell(warn, strays, "does not fit between its neighbours, so the record is left out");
        tell(warn, repeated, "is repeated, and only its first record is used");
        tellOfSorting(warn, early);
        return List.copyOf(kept.values());
    }

    /** For records that come at no steady rate, and may share an epoch: all of them, in order of time. */
    public List<R> events(Consumer<String> warn) {
        tellOfSorting(
                warn,
                IntStream.range(1, size())
                        .filter(i -> at(i).isBefore(at(i - 1)))
                        .boxed()
                        .toList());
        return records.stream().sorted(Comparator.comparing(epoch)).toList();
    }

    private void mendCarries(Consumer<String> warn) {
        List<Integer> mended = new ArrayList<>();
        int next = 0;
        for (Map.Entry<Integer, Carry<R>> carry : carries.entrySet()) {
            int i = carry.getKey();
            while (next <= i || carries.containsKey(next)) {
                next++;
            }
            Epoch earlier = at(i).plus(-carry.getValue().seconds());
            boolean certain = next < size()
                    ? !at(i).isBefore(at(next)) && earlier.isBefore(at(next))
                    : i > 1
                            && !carries.containsKey(i - 1)
                            && Math.abs(earlier.minus(at(i - 1)) - at(i - 1).minus(at(i - 2))) < 1e-3;
            if (certain && (i == 0 || earlier.isAfter(at(i - 1)))) {
                records.set(i, carry.getValue().at().apply(earlier));
                mended.add(i);
            }
        }
        carries.clear();
        tell(
                warn,
                mended,
                "is taken, as its neighbours show: the file has hour 24, minute 60 or second 60 there, and has already carried it over");
    }

    /** Whether the time tag is wrong, and not the record misplaced: it is out of order, where the series has room for one. */
    private boolean isStray(int before, int i, double step) {
        int last = size() - 1;
        if (before < 0) {
            return i + 2 <= last
                    && at(i + 1).isBefore(at(i + 2))
                    && at(i).isAfter(at(i + 2))
                    && at(i).minus(at(last)) > 1.5 * step;
        } else if (i == last) {
            return at(0).isBefore(at(before)) && at(0).minus(at(i)) > 1.5 * step;
        }
        double room = at(i + 1).minus(at(before));
        return room > 1.5 * step
                && room < 2.5 * step
                && (at(i).isBefore(at(before)) || !at(i).isBefore(at(i + 1)))
                && !records.get(i).equals(records.get(i + 1));
    }

    private double usualStep() {
        return TimeSeries.of(records.stream().map(epoch).distinct().sorted().toList())
                .sampling();
    }

    private void tellOfSorting(Consumer<String> warn, List<Integer> early) {
        tell(
                warn,
                early,
                "is earlier than the one before it. The records are put in order: check that their time tags are right");
    }

    private void tell(Consumer<String> warn, List<Integer> found, String what) {
        if (!found.isEmpty()) {
            int first = found.get(0);
            warn.accept(unit + " " + places[first] + ": the epoch " + at(first) + " " + what
                    + (found.size() > 1 ? " (" + found.size() + " such records)" : ""));
        }
    }

    private Epoch at(int index) {
        return epoch.apply(records.get(index));
    }
}
