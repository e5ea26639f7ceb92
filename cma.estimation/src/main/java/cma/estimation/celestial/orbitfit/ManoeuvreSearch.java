package cma.estimation.celestial.orbitfit;

import cma.api.data.TimeSeries;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.estimation.celestial.data.ObservationGroup;
import cma.numerics.statistics.Spread;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds a change of velocity that no model holds. Whatever the fit has made of it, it leaves a step in the residuals of a
 * rate and a kink in those of a length. Both show in the third difference of successive medians, and outliers do not.
 */
final class ManoeuvreSearch {

    private static final double SIGMAS = 12;

    /** The least that counts: in m for positions, in m for other lengths, and in m/s. Attitude firings stay below it. */
    private static final double POSITION_FLOOR = 0.1;

    private static final double LENGTH_FLOOR = 5e-5;
    private static final double RATE_FLOOR = 3e-6;

    /** In samples: the fewest of one median. */
    private static final int MEDIAN = 7;

    /** In seconds: the shortest time of one median of positions, and the longest of any. */
    private static final double POSITION_WINDOW = 150;

    private static final double LONGEST_WINDOW = 450;

    /** In seconds: the longest burn. */
    private static final double BURN = 900;

    /** In seconds: how far around a cut the residuals must shrink to bear it out. */
    private static final double SURROUNDINGS = 1800;

    /**
     * A time at which the orbit may have to be cut.
     *
     * @param excess how many times the least that counts
     */
    record Suspect(Span span, ObservationGroup group, int component, double excess) {

        /** The usual size of the residuals around it. */
        double misfit(Function<ObservationGroup, double[][]> residuals) {
            double[] values = residuals.apply(group)[component];
            List<Epoch> epochs = group.epochs();
            double[] near = IntStream.range(0, values.length)
                    .filter(i -> span.widened(SURROUNDINGS).contains(epochs.get(i)) && !span.contains(epochs.get(i)))
                    .mapToDouble(i -> Math.abs(values[i]))
                    .toArray();
            return near.length == 0 ? 0 : Spread.of(near).median();
        }
    }

    private final int most;
    private final List<Span> tried = new ArrayList<>();

    /** @param most how many suspects it names */
    ManoeuvreSearch(int most) {
        this.most = most;
    }

    /** It is not named again. */
    void passOver(Suspect suspect) {
        tried.add(suspect.span);
    }

    /** The plainest, outside the times that were tried already. */
    Optional<Suspect> find(List<ObservationGroup> groups, Function<ObservationGroup, double[][]> residuals) {
        return groups.stream()
                .filter(group -> tried.size() < most)
                .filter(group -> group.observations().labels().isEmpty())
                .flatMap(group -> {
                    double[][] values = residuals.apply(group);
                    return IntStream.range(0, values.length).boxed().flatMap(c -> find(group, c, values[c]).stream());
                })
                // Ranging tells the time far better than positions do.
                .max(Comparator.comparing((Suspect suspect) -> !suspect.group.isPositions())
                        .thenComparingDouble(Suspect::excess));
    }

    private Optional<Suspect> find(ObservationGroup group, int component, double[] values) {
        List<Epoch> epochs = group.epochs();
        double step = TimeSeries.of(epochs).sampling();
        int width = group.isPositions() ? (int) Math.max(MEDIAN, Math.ceil(POSITION_WINDOW / step)) : MEDIAN;
        if (values.length < 8L * width || width * step > LONGEST_WINDOW) {
            return Optional.empty();
        }
        double[] medians = new double[values.length - width + 1];
        Arrays.setAll(
                medians,
                i -> Spread.of(Arrays.copyOfRange(values, i, i + width)).median());
        int[] places = IntStream.rangeClosed(2 * width, values.length - 2 * width)
                .filter(i -> {
                    Span reach = new Span(epochs.get(i - 2 * width), epochs.get(i + 2 * width - 1));
                    return reach.duration() < (4 * width + 1) * step
                            && tried.stream().noneMatch(reach::overlaps);
                })
                .toArray();
        if (places.length == 0) {
            return Optional.empty();
        }
        double[] jumps = Arrays.stream(places)
                .mapToDouble(i -> Math.abs(
                        1.5 * (medians[i] - medians[i - width]) - 0.5 * (medians[i + width] - medians[i - 2 * width])))
                .toArray();
        double least = Math.max(floor(group), SIGMAS * 1.4826 * Spread.of(jumps).median());
        int peak = IntStream.range(0, jumps.length)
                .reduce((a, b) -> jumps[b] > jumps[a] ? b : a)
                .orElseThrow();
        if (jumps[peak] <= least) {
            return Optional.empty();
        }
        List<Epoch> disturbed = IntStream.range(0, jumps.length)
                .filter(k -> jumps[k] > jumps[peak] / 4)
                .mapToObj(k -> epochs.get(places[k]))
                .filter(epoch -> Math.abs(epoch.minus(epochs.get(places[peak]))) <= BURN)
                .toList();
        return Optional.of(new Suspect(
                new Span(disturbed.get(0), disturbed.get(disturbed.size() - 1)).widened(width * step / 2),
                group,
                component,
                jumps[peak] / least));
    }

    private static double floor(ObservationGroup group) {
        return group.isPositions()
                ? POSITION_FLOOR
                : group.table().observable().unit().equals("m") ? LENGTH_FLOOR : RATE_FLOOR;
    }
}
