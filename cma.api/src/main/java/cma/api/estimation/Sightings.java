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
    private static final String BIAS_PREFIX = "shared-station-bias/";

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
            if (!observations.sharedParameters().isEmpty()) {
                String station = observations.labels().get(i);
                SharedOffsets.of(observations, i, orbits).stream()
                        .filter(shared -> shared.name().startsWith(station + " "))
                        .forEach(shared -> statistics.put(biasKey(table, station, shared), new double[0]));
            }
        }
        if (all.length > 0) {
            statistics.put(PREFIX + table, angles.build().toArray());
        }
        return statistics;
    }

    /** Whether a shared parameter is a station's bias in this arc and table. Its coordinates bear its name too. */
    public static boolean isBias(ArcFit fit, String table, String station, SharedParameter shared) {
        return fit.statistics().containsKey(biasKey(table, station, shared));
    }

    private static String biasKey(String table, String station, SharedParameter shared) {
        return BIAS_PREFIX + table + "\t" + station + "\t" + shared.key();
    }

    /** One for each epoch of the table's residuals in this arc, or none. */
    public static List<Sighting> of(ArcFit fit, String table) {
        double[] angles = fit.statistics().getOrDefault(PREFIX + table, new double[0]);
        return IntStream.range(0, angles.length / 4)
                .mapToObj(i -> new Sighting(angles[4 * i], angles[4 * i + 1], angles[4 * i + 2], angles[4 * i + 3]))
                .toList();
    }
}
