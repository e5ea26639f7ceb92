package cma.api.data;

import cma.api.time.Epoch;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * What an accelerometer measured on one satellite, before any calibration.
 *
 * @param satellite the one that the file names, such as {@code GRACE-C}
 */
public record Accelerometry(List<Sample> samples, Optional<String> satellite) implements TimeSeries {
    /**
     * One epoch.
     *
     * @param linear in m/s², in the science frame
     * @param flags the quality bits of a Level-1B record
     */
    public record Sample(Epoch epoch, Vector3D linear, int flags) {
        /** Whether the proof mass's voltage was out of range, or the producer filled a gap here. */
        public boolean suspect() {
            return (flags & 0b1110_0001) != 0;
        }
    }

    /** Orders the samples by time, and keeps the first of those that share an epoch. */
    public Accelerometry {
        samples = TimeSeries.ordered(samples, Sample::epoch);
    }

    /** Of a satellite that is not named. */
    public Accelerometry(List<Sample> samples) {
        this(samples, Optional.empty());
    }

    @Override
    public List<Epoch> epochs() {
        return samples.stream().map(Sample::epoch).toList();
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = summary("accelerometer measurements");
        summary.put(
                "filled-or-out-of-range",
                samples.stream().filter(Sample::suspect).count());
        satellite.ifPresent(name -> summary.put("satellite", name));
        return summary;
    }
}
