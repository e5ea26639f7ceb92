package cma.estimation.celestial.data;

import cma.api.estimation.Residuals;
import cma.api.job.ObservationTable;
import cma.api.observation.Observable;
import cma.api.observation.Observations;
import cma.api.observation.Weights;
import cma.api.orbit.Orbits;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.numerics.statistics.StationScreening;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One table's data in an arc, as far as the orbits reach, with the epochs that the screening has rejected. */
public final class ObservationGroup {

    /**
     * Residuals this close to their median are never outliers, since exact data scatter so much by rounding: in m for
     * positions and GPS, in m for other lengths, in 1/s² for gravity gradients, and in the SI unit of anything else.
     */
    private static final double POSITION_FLOOR = 1e-4;

    private static final double LENGTH_FLOOR = 1e-7;
    private static final double GRADIENT_FLOOR = 1e-14;
    private static final double OTHER_FLOOR = 1e-9;

    /** So many rejected epochs in a row may be the orbit's fault. */
    public static final int STRETCH = 5;

    private final ObservationTable table;
    private final Observations observations;

    /** The indices of the first epoch within the orbits' reach, and of the one after the last. */
    private final int first;

    private final int end;
    private final boolean[] rejected;

    /** The epochs that stay rejected, whatever their residuals. */
    private final BitSet barred = new BitSet();

    private @Nullable Weights weights;
    private Optional<DecorrelationFilter> filter = Optional.empty();

    /** By epoch from the first, how many times the usual noise it has; empty if all have that. */
    private double[] noise = {};

    private ObservationGroup(ObservationTable table, Observations observations, int first, int end) {
        this.table = table;
        this.observations = observations;
        this.first = first;
        this.end = end;
        rejected = new boolean[observations.epochs().size()];
    }

    /** Keeps the epochs whose equations need no state outside the span, its end included. */
    public ObservationGroup(ObservationTable table, Observations observations, Span span) {
        this(table, observations, firstWithin(observations, span), endWithin(observations, span));
    }

    private static int firstWithin(Observations observations, Span span) {
        int from = 0;
        while (from < observations.epochs().size()
                && observations.reach(from).start().isBefore(span.start())) {
            from++;
        }
        return from;
    }

    private static int endWithin(Observations observations, Span span) {
        int from = firstWithin(observations, span);
        int to = observations.epochs().size();
        while (to > from && observations.reach(to - 1).end().isAfter(span.end())) {
            to--;
        }
        return to;
    }

    public ObservationGroup within(Span span) {
        return new ObservationGroup(table, observations, span);
    }

    public ObservationTable table() {
        return table;
    }

    public Observations observations() {
        return observations;
    }

    public int first() {
        return first;
    }

    public int end() {
        return end;
    }

    public int components() {
        return table.observable().components().size();
    }

    public boolean isPositions() {
        return observations.arePositions();
    }

    public boolean isTrackedFromGround() {
        return table.observable().isTrackedFromGround();
    }

    public boolean isUsed(int epoch) {
        return !rejected[epoch];
    }

    /** The used epochs from one index up to another. */
    public int[] used(int from, int to) {
        int[] used = new int[to - from];
        int count = 0;
        for (int epoch = from; epoch < to; epoch++) {
            if (!rejected[epoch]) {
                used[count++] = epoch;
            }
        }
        return Arrays.copyOf(used, count);
    }

    /** The weights in use, with a receiver's clock eliminated. */
    public Weights weights() {
        return observations.sharesClock()
                ? clock()
                : noise.length == 0 ? own() : new ScaledWeights(own(), epoch -> noise[epoch - first]);
    }

    /** Takes a receiver's clock off the residuals, by component and then by epoch from the {@link #first()}. */
    public void removeClock(double[][] residuals, Orbits orbits) {
        if (observations.sharesClock()) {
            clock().remove(residuals[0], first, this::isUsed, orbits);
        }
    }

    /** How many series in time the rows form: ranges in all directions see the three of a position. */
    public int series() {
        return observations.sharesClock() ? 3 : components();
    }

    private ReceiverClock clock() {
        return new ReceiverClock(table.control() ? Weights.ofSigma(1, 1) : own(), observations.epochs());
    }

    private Weights own() {
        if (weights == null) {
            weights = observations.weights();
        }
        return weights;
    }

    /**
     * Multiplies the table's own sigmas by a factor for each epoch, and takes the correlation out of the rows so weighted.
     * No epoch may be rejected or taken back afterwards.
     */
    public void reweight(IntToDoubleFunction factor, Optional<DecorrelationFilter> decorrelation) {
        weights = new ScaledWeights(observations.weights(), factor);
        filter = decorrelation;
    }

    public Optional<DecorrelationFilter> filter() {
        return filter;
    }

    /** The mean of one over the variance that the table itself states for a component. */
    public double meanWeight(int component, Orbits orbits) {
        Weights stated = observations.weights();
        return Arrays.stream(used(first, end))
                .mapToDouble(epoch -> Stream.of(stated.root(new int[] {epoch}, orbits))
                        .mapToDouble(row -> row[component] * row[component])
                        .sum())
                .average()
                .orElse(1);
    }

    /** The epochs within the orbits' reach. */
    public List<Epoch> epochs() {
        return observations.epochs().subList(first, end);
    }

    /** Weights and screens a single series by its {@link LocalNoise} from now on. */
    public void findNoisyStretches(double[][] residuals) {
        if (residuals.length == 1 && observations.labels().isEmpty()) {
            double[] ratios = LocalNoise.ratios(epochs(), residuals[0]);
            noise = Arrays.stream(ratios).allMatch(ratio -> ratio == 1) ? new double[0] : ratios;
        }
    }

    public List<String> noisyStretches() {
        return LocalNoise.describe(epochs(), noise);
    }

    /** Residuals as if the noise were the usual one throughout. */
    public double[][] levelled(double[][] residuals) {
        return noise.length == 0
                ? residuals
                : new double[][] {
                    IntStream.range(0, noise.length)
                            .mapToDouble(i -> residuals[0][i] / noise[i])
                            .toArray()
                };
    }

    /** The index after the last epoch of the weight block that starts at this one. */
    public int blockEnd(int from) {
        return Math.min(end, Math.max(from + 1, weights().blockEnd(from)));
    }

    /**
     * Judges all epochs anew by the robust scatter of the residuals, so that one that was rejected may come back.
     *
     * @param residuals by component, then by epoch from the {@link #first()}
     * @return whether any verdict changed
     */
    public boolean screen(double[][] residuals, double sigmas) {
        boolean[] before = rejections();
        double[][] levelled = levelled(residuals);
        OutlierLimits limits = limits(levelled, sigmas);
        List<String> stations = isTrackedFromGround() ? observations.labels() : List.of();
        Set<String> farOff =
                stations.isEmpty() ? Set.of() : StationScreening.farOff(stations.subList(first, end), residuals[0]);
        for (int i = first; i < end; i++) {
            rejected[i] = barred.get(i)
                    || limits.exclude(levelled, i - first)
                    || (!farOff.isEmpty() && farOff.contains(stations.get(i)));
        }
        return !Arrays.equals(before, rejected);
    }

    public OutlierLimits limits(double[][] residuals, double sigmas) {
        return OutlierLimits.of(
                residuals,
                sigmas,
                isPositions() || observations.sharesClock()
                        ? POSITION_FLOOR
                        : switch (table.observable().unit()) {
                            case "m" -> LENGTH_FLOOR;
                            case "1/s2" -> GRADIENT_FLOOR;
                            default -> OTHER_FLOOR;
                        });
    }

    public boolean hasRejectedStretch() {
        return !isTrackedFromGround() && !rejectedStretches().isEmpty();
    }

    /** Takes back the epochs in rejected stretches, but for those that differ from their neighbours too. */
    public void readmitStretches(double[][] residuals, OutlierLimits limits) {
        rejectedStretches().stream().forEach(i -> rejected[i] = limits.standsAlone(residuals, i - first));
    }

    private BitSet rejectedStretches() {
        BitSet stretches = new BitSet();
        for (int i = first, run = 0; i < end; i++) {
            run = rejected[i] && !barred.get(i) ? run + 1 : 0;
            if (run >= STRETCH) {
                stretches.set(i + 1 - STRETCH, i + 1);
            }
        }
        return stretches;
    }

    public boolean[] rejections() {
        return rejected.clone();
    }

    public void restore(boolean[] rejections) {
        System.arraycopy(rejections, 0, rejected, 0, rejected.length);
    }

    /** The same data and weights, with the epochs of one more time rejected for good, and the other rejections forgotten. */
    ObservationGroup barring(Span span) {
        ObservationGroup copy = new ObservationGroup(table, observations, first, end);

        copy.barred.or(barred);
        IntStream.range(first, end)
                .filter(i -> span.overlaps(observations.reach(i)))
                .forEach(copy.barred::set);
        copy.barred.stream().forEach(i -> copy.rejected[i] = true);
        return copy;
    }

    public Residuals report(double[][] residuals) {
        Observable observable = table.observable();
        return new Residuals(
                observable.components(),
                observable.unit(),
                List.copyOf(epochs()),
                residuals,
                Arrays.copyOfRange(rejected, first, end),
                observations.labels().isEmpty()
                        ? List.of()
                        : List.copyOf(observations.labels().subList(first, end)));
    }
}
