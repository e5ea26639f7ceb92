package cma.api.data;

import cma.api.time.Epoch;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The firings of one satellite's thrusters, in order of time.
 *
 * @param satellite the one that the file names, such as {@code GRACE-C}
 */
public record Firings(List<Firing> events, Optional<String> satellite) implements Dataset {
    /**
     * One event.
     *
     * @param attitude the longest on-time of an attitude thruster, in s
     * @param orbit the longest on-time of an orbit thruster, in s
     * @param flags the quality bits of a Level-1B record
     */
    public record Firing(Epoch epoch, double attitude, double orbit, int flags) {
        public boolean manoeuvre() {
            return orbit > 0;
        }
    }

    public Firings {
        events = events.stream().sorted(Comparator.comparing(Firing::epoch)).toList();
    }

    /** Of a satellite that is not named. */
    public Firings(List<Firing> events) {
        this(events, Optional.empty());
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("content", "thruster firings");
        summary.put("records", events.size());
        if (!events.isEmpty()) {
            summary.put("start", events.get(0).epoch().toString());
            summary.put("end", events.get(events.size() - 1).epoch().toString());
        }
        summary.put(
                "orbit-manoeuvres", events.stream().filter(Firing::manoeuvre).count());
        satellite.ifPresent(name -> summary.put("satellite", name));
        return summary;
    }
}
