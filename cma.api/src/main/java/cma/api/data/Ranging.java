package cma.api.data;

import cma.api.time.Epoch;
import java.util.List;
import java.util.Map;

/** Measurements of the distance between two satellites, by microwave or laser. */
public record Ranging(List<Sample> samples) implements TimeSeries {

    /** A range in m with its rate in m/s and its acceleration in m/s². */
    public record Range(double value, double rate, double acceleration) {

        public static final Range ZERO = new Range(0, 0, 0);

        public Range plus(Range other) {
            return new Range(value + other.value, rate + other.rate, acceleration + other.acceleration);
        }

        public Range minus(Range other) {
            return new Range(value - other.value, rate - other.rate, acceleration - other.acceleration);
        }
    }

    /**
     * One epoch.
     *
     * @param measured between the antennas, with an unknown bias in the range
     * @param lightTime to be added, for the distance at one instant
     * @param antenna to be added, for the distance between the centres of mass
     * @param flags the quality bits of a Level-1B record
     */
    public record Sample(Epoch epoch, Range measured, Range lightTime, Range antenna, int flags) {

        /** The biased distance between the centres of mass at the epoch. */
        public Range corrected() {
            return measured.plus(lightTime).plus(antenna);
        }

        /** Whether the bias of the range changed here. */
        public boolean phaseBreak() {
            return (flags & 1) != 0;
        }

        /** Whether the producer distrusts the antenna correction. */
        public boolean unreliable() {
            return (flags & 0b10) != 0;
        }

        /** Whether the producer filled a gap within the window of the filter. */
        public boolean filled() {
            return (flags & 0b1100_0000) != 0;
        }

        public boolean suspect() {
            return unreliable() || filled();
        }
    }

    /** Orders the samples by time, and keeps the first of those that share an epoch. */
    public Ranging {
        samples = TimeSeries.ordered(samples, Sample::epoch);
    }

    @Override
    public List<Epoch> epochs() {
        return samples.stream().map(Sample::epoch).toList();
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = summary("inter-satellite ranging");
        summary.put("phase-breaks", samples.stream().filter(Sample::phaseBreak).count());
        summary.put(
                "unreliable-or-filled", samples.stream().filter(Sample::suspect).count());
        return summary;
    }
}
