package cma.forces.accelerometer;

import cma.api.data.Firings;
import cma.api.time.Span;
import cma.numerics.statistics.Spread;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the samples that stand out from a running median (the filter of Hampel 1974), and tells false spikes from thruster
 * firings. A firing that the producer's low-pass filter has smoothed does not stand out, so it is never touched.
 */
final class SpikeFilter {

    /** Samples on each side that the median takes. A spike can be as many samples long. */
    private static final int REACH = 5;

    private static final double SIGMAS = 8;

    /** In m/s². A smaller spike changes the velocity by less than ranging can see. */
    private static final double SMALLEST = 2e-8;

    /** Samples by which a firing's time tag may miss its spike. */
    private static final double SLACK = 1.5;

    /** So many firings tell what size is usual. */
    private static final int FEWEST_FIRINGS = 10;

    /** Per second. Spikes that come more often are mostly firings. */
    private static final double FIRING_RATE = 2.0 / 3600;

    /**
     * A spike to take out.
     *
     * @param certain whether it is known to hold no real change of velocity
     */
    record Removal(Span span, boolean certain) {}

    /** @param impulse in m/s */
    private record Spike(int first, int end, Span span, double impulse) {}

    private final SensorSeries data;
    private final Thrusters thrusters;

    /** By axis, the scatter of one sample. */
    private final double[] noise;

    SpikeFilter(SensorSeries data, Thrusters thrusters) {
        this.data = data;
        this.thrusters = thrusters;
        noise = IntStream.range(0, 3)
                .mapToDouble(axis -> Spread.of(IntStream.range(1, data.size())
                                        .mapToDouble(i -> data.values(i)[axis] - data.values(i - 1)[axis])
                                        .toArray())
                                .sigma()
                        / Math.sqrt(2))
                .toArray();
    }

    /** @param replace whether a straight line takes the place of each false spike in the data */
    List<Removal> run(boolean replace) {
        List<Spike> spikes = find();
        double[] perOnTime = spikes.stream()
                .filter(spike -> onTime(spike) > 0)
                .mapToDouble(spike -> spike.impulse / onTime(spike))
                .sorted()
                .toArray();
        // The strongest thrusters set the limit, as a pair for yaw pushes more than one for roll.
        double strongest =
                perOnTime.length < FEWEST_FIRINGS ? Double.POSITIVE_INFINITY : 2 * perOnTime[perOnTime.length * 9 / 10];
        double largest = spikes.size() < Math.max(FEWEST_FIRINGS, FIRING_RATE * data.size() * data.step())
                ? 0
                : 3
                        * Spread.of(spikes.stream().mapToDouble(Spike::impulse).toArray())
                                .median();
        List<Removal> removals = new ArrayList<>();
        for (Spike spike : spikes) {
            List<Firings.Firing> firings = firings(spike);
            boolean listed = thrusters.know(spike.span);
            boolean real = listed
                    ? !firings.isEmpty() && (onTime(spike) == 0 || spike.impulse <= strongest * onTime(spike))
                    : spike.impulse <= largest;
            if (!real) {
                if (replace) {
                    remove(spike);
                }
                removals.add(new Removal(spike.span, listed && firings.isEmpty()));
            }
        }
        return removals;
    }

    private List<Firings.Firing> firings(Spike spike) {
        return thrusters.during(
                new Span(data.epoch(spike.first), data.epoch(spike.end - 1)).widened(SLACK * data.step()));
    }

    private double onTime(Spike spike) {
        return firings(spike).stream().mapToDouble(Firings.Firing::attitude).sum();
    }

    private List<Spike> find() {
        BitSet nearJump = new BitSet();
        for (int i = 1; i < data.size(); i++) {
            for (int axis = 0; axis < 3; axis++) {
                if (Math.abs(data.values(i)[axis] - data.values(i - 1)[axis]) > least(axis) / 2) {
                    nearJump.set(Math.max(0, i - REACH), Math.min(data.size(), i + REACH));
                }
            }
        }
        BitSet outliers = new BitSet();
        nearJump.stream().filter(i -> excess(i) > 0).forEach(outliers::set);
        List<Spike> spikes = new ArrayList<>();
        for (int first = outliers.nextSetBit(0);
                first >= 0;
                first = outliers.nextSetBit(outliers.nextClearBit(first))) {
            int end = outliers.nextClearBit(first);
            spikes.add(new Spike(
                    first,
                    end,
                    new Span(data.epoch(first), data.epoch(end - 1).plus(data.step())),
                    IntStream.range(first, end).mapToDouble(this::excess).sum() * data.step()));
        }
        return spikes;
    }

    private double least(int axis) {
        return Math.max(SMALLEST, SIGMAS * noise[axis]);
    }

    /** How far a sample lies from the median of its neighbours, in the axes in which it stands out. */
    private double excess(int record) {
        int from = Math.max(0, Math.min(record - REACH, data.size() - 2 * REACH - 1));
        double squares = 0;
        for (int axis = 0; axis < 3; axis++) {
            double[] window = new double[Math.min(data.size(), 2 * REACH + 1)];
            for (int k = 0; k < window.length; k++) {
                window[k] = data.values(from + k)[axis];
            }
            Spread spread = Spread.of(window);
            double distance = Math.abs(data.values(record)[axis] - spread.median());
            if (distance > Math.max(least(axis), SIGMAS * spread.sigma())) {
                squares += distance * distance;
            }
        }
        return Math.sqrt(squares);
    }

    private void remove(Spike spike) {
        double[] before = data.values(spike.first > 0 ? spike.first - 1 : spike.end);
        double[] after = spike.end < data.size() ? data.values(spike.end) : before;
        for (int i = spike.first; i < spike.end; i++) {
            double share = (i - spike.first + 1.0) / (spike.end - spike.first + 1);
            Arrays.setAll(data.values(i), axis -> (1 - share) * before[axis] + share * after[axis]);
        }
    }
}
