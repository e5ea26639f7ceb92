package cma.numerics.statistics;

import cma.api.estimation.Residuals;
import cma.api.job.Job;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the ground stations that are far off as a whole. With wrong coordinates, the residuals of a pass sweep through zero, and
 * a screening point by point would keep just those.
 */
public final class StationScreening {

    /** In m. No station of the network that works ranges so badly, and no orbit fit leaves so much in one station alone. */
    private static final double FAR = 0.3;

    /** Times the usual residual of all stations. */
    private static final double UNUSUAL = 15;

    /** With fewer, a station may only have had a bad pass. */
    private static final int FEWEST_POINTS = 5;

    private StationScreening() {}

    /** @param stations of each residual */
    public static Set<String> farOff(List<String> stations, double[] residuals) {
        double limit = Math.max(FAR, UNUSUAL * usual(Arrays.stream(residuals)));
        return IntStream.range(0, residuals.length)
                .boxed()
                .collect(Collectors.groupingBy(stations::get))
                .entrySet()
                .stream()
                .filter(own -> own.getValue().size() >= FEWEST_POINTS
                        && usual(own.getValue().stream().mapToDouble(i -> residuals[i])) > limit)
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** One warning for each such station, in words that are the same for all arcs and satellites. */
    public static void warn(Job job, Map<String, Residuals> residuals) {
        job.observations().stream()
                .filter(table -> table.observable().isTrackedFromGround())
                .flatMap(table -> Stream.ofNullable(residuals.get(table.name())))
                .filter(left -> !left.labels().isEmpty())
                .flatMap(left -> farOff(left.labels(), left.values()[0]).stream())
                .forEach(
                        station -> job.log()
                                .warn(
                                        "Station " + station
                                                + " is left out where most of its ranges are off by more than " + FAR
                                                + " m. Its coordinates are wrong, or its ranges poor. Take a newer file of stations, or name it in leave-out."));
    }

    private static double usual(DoubleStream residuals) {
        return Spread.of(residuals.map(Math::abs).toArray()).median();
    }
}
