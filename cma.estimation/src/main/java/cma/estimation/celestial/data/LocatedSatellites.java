package cma.estimation.celestial.data;

import cma.api.job.Job;
import cma.api.job.ObservationTable;
import cma.api.observation.Observations;
import cma.api.service.InputException;
import cma.api.time.Arc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the satellites of an arc whose orbits can be started. */
final class LocatedSatellites {

    /** An orbit from ranges alone has six unknowns or more, and needs some redundancy. */
    private static final int FEWEST_RANGES = 12;

    private LocatedSatellites() {}

    /**
     * By satellite, the fitted tables that locate it. Ranges from the ground do so only where nothing else does. A satellite
     * whose ranges are too few is left out with a warning.
     *
     * @throws InputException if none is left
     */
    static Map<String, List<ObservationTable>> of(Job job, Arc arc, Map<ObservationTable, Observations> loaded) {
        Map<String, List<ObservationTable>> located = new HashMap<>();
        Map<String, List<ObservationTable>> tracked = new LinkedHashMap<>();
        loaded.forEach((table, data) -> {
            if (table.control() || data.epochs().isEmpty()) {
                return;
            }
            if (table.observable().isTrackedFromGround()) {
                tracked.computeIfAbsent(table.observable().satellites().get(0), name -> new ArrayList<>())
                        .add(table);
            } else {
                data.positions()
                        .ifPresent(orbit -> located.computeIfAbsent(orbit.satellite(), name -> new ArrayList<>())
                                .add(table));
            }
        });
        tracked.keySet().removeAll(located.keySet());
        List<String> failures = new ArrayList<>();
        tracked.forEach((satellite, tables) -> {
            try {
                requireStart(
                        satellite,
                        tables.stream()
                                .map(table -> Objects.requireNonNull(loaded.get(table)))
                                .toList());
                located.put(satellite, tables);
            } catch (InputException e) {
                failures.add(String.valueOf(e.getMessage()));
            }
        });
        if (located.isEmpty() && !failures.isEmpty()) {
            throw new InputException(failures.get(0));
        }
        failures.forEach(failure -> job.log().warn("Arc " + arc.name() + " does without a satellite. " + failure));
        return located;
    }

    private static void requireStart(String satellite, List<Observations> tables) {
        int count = tables.stream().mapToInt(data -> data.epochs().size()).sum();
        if (count < FEWEST_RANGES) {
            throw new InputException(satellite + " has only " + count + " ranges, and an orbit takes " + FEWEST_RANGES
                    + ". Lengthen span.arc, or supply more files.");
        }
        if (tables.stream().allMatch(data -> data.positions().isEmpty())) {
            throw new InputException(
                    "The orbit of " + satellite + " has nothing to start from. Add a table of its positions.");
        }
    }
}
