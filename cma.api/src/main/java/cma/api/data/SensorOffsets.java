package cma.api.data;

import cma.api.time.Epoch;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The vectors from a satellite's centre of mass to an antenna or another point.
 *
 * @param sensor as the file names it, such as {@code VKB}; or {@code unknown}
 * @param offsets in the file's order: a calibrated vector follows the nominal one, under the same epoch
 */
public record SensorOffsets(String sensor, List<Offset> offsets) implements Dataset {

    /**
     * @param epoch from which it holds
     * @param vector in m, in the science frame
     */
    public record Offset(Epoch epoch, Vector3D vector) {}

    public SensorOffsets {
        offsets = List.copyOf(offsets);
    }

    /** The latest vector up to that epoch. */
    public Optional<Vector3D> at(Epoch epoch) {
        return offsets.stream()
                .filter(offset -> !offset.epoch().isAfter(epoch))
                .reduce((earlier, later) -> later.epoch().isBefore(earlier.epoch()) ? earlier : later)
                .map(Offset::vector);
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("content", "offset vectors");
        summary.put("records", offsets.size());
        List<Epoch> epochs = offsets.stream().map(Offset::epoch).toList();
        if (!epochs.isEmpty()) {
            summary.put("start", Collections.min(epochs).toString());
            summary.put("end", Collections.max(epochs).toString());
        }
        summary.put("sensor", sensor);
        if (!offsets.isEmpty()) {
            Vector3D last = offsets.get(offsets.size() - 1).vector();
            summary.put("last-vector-metres", List.of(last.getX(), last.getY(), last.getZ()));
        }
        return summary;
    }
}
