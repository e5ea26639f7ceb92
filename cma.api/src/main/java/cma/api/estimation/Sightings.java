package cma.api.estimation;

import cma.api.observation.Observations;
import cma.api.observation.Sighting;
import cma.api.orbit.Orbits;
import cma.api.parameters.SharedParameter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The geometry of a table that is tracked from the ground. It travels among the statistics of an {@link ArcFit}. */
public final class Sightings {

    private static final String PREFIX = "sightings/";
    private static final String SHARED_PREFIX = "shared-with-stations/";

    private Sightings() {}

    /**
     * What a strategy adds to the statistics of an arc, for the stations to appear in the outputs; empty if the observations
     * have no sightings.
     *
     * @param first the index of the first epoch that the table's {@link Residuals} hold
     * @param end that of the one after their last
     */
    public static Map<String, double[]> statistics(
            String table, Observations observations, int first, int end, Orbits orbits) {
        return statistics(table, observations, IntStream.range(first, end), orbits);
    }

    /** The same for residuals of the epochs with these indices. */
    public static Map<String, double[]> statistics(
            String table, Observations observations, IntStream indices, Orbits orbits) {
        Map<String, double[]> statistics = new TreeMap<>();
        DoubleStream.Builder angles = DoubleStream.builder();
        int[] all = indices.toArray();
        for (int i : all) {
            Optional<Sighting> seen = observations.sighting(i, orbits);
            if (seen.isEmpty()) {
                return Map.of();
            }
            Sighting one = seen.get();
            angles.add(one.longitude()).add(one.latitude()).add(one.azimuth()).add(one.elevation());
        }
        if (all.length > 0) {
            statistics.put(PREFIX + table, angles.build().toArray());
            observations.sharedParameters().forEach(shared -> statistics.put(key(table, shared), new double[0]));
        }
        return statistics;
    }

    /** Whether a shared parameter is a station's bias in this arc and table. */
    public static boolean isBias(ArcFit fit, String table, String station, SharedParameter shared) {
        return shared.name().startsWith(station + " ") && fit.statistics().containsKey(key(table, shared));
    }

    private static String key(String table, SharedParameter shared) {
        return SHARED_PREFIX + table + "\t" + shared.key();
    }

    /** One for each epoch of the table's residuals in this arc, or none. */
    public static List<Sighting> of(ArcFit fit, String table) {
        double[] angles = fit.statistics().getOrDefault(PREFIX + table, new double[0]);
        return IntStream.range(0, angles.length / 4)
                .mapToObj(i -> new Sighting(angles[4 * i], angles[4 * i + 1], angles[4 * i + 2], angles[4 * i + 3]))
                .toList();
    }
}
