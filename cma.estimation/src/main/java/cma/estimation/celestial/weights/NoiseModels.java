package cma.estimation.celestial.weights;

import cma.api.data.TimeSeries;
import cma.api.observation.Weights;
import cma.api.time.Arc;
import cma.api.time.Epoch;
import cma.estimation.celestial.data.ObservationGroup;
import cma.numerics.statistics.Autoregression;
import cma.numerics.statistics.LagSums;
import cma.numerics.statistics.StationaryWeights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Autoregressive models of a table's noise: one for each component and sampling, from the residuals of all arcs. */
final class NoiseModels {
    /** Starts the keys of an arc's lag sums, and of the models in a pass's state. */
    static final String PREFIX = "noise/";

    private static final int ORDER = 50;

    /** With fewer whole windows, the runs are too short for Burg's fit. */
    static final int FEWEST_WINDOWS = 5 * ORDER;

    /** In seconds: blocks are as long as a leg, or the half, quarter and so on that has at most {@link #MOST_VALUES}. */
    private static final double BLOCK = 1800;

    private static final int MOST_VALUES = 1000;
    private static final int FREQUENCIES = 100;

    private NoiseModels() {}

    /** The sums of each component's residuals, times a factor. Gaps and rejected epochs end a run. */
    static Map<String, double[]> sums(ObservationGroup group, double[][] residuals, double factor) {
        double step = step(group);
        List<Epoch> epochs = group.observations().epochs();
        int[] used = group.used(group.first(), group.end());
        List<int[]> runs = new ArrayList<>();
        for (int first = 0, end = 1; first < used.length; end++) {
            if (end == used.length || epochs.get(used[end]).minus(epochs.get(used[end - 1])) > 1.5 * step) {
                runs.add(Arrays.copyOfRange(used, first, end));
                first = end;
            }
        }
        Map<String, double[]> sums = new LinkedHashMap<>();
        for (int c = 0; c < residuals.length; c++) {
            double[] component = residuals[c];
            List<double[]> values = runs.stream()
                    .map(run -> Arrays.stream(run)
                            .mapToDouble(i -> factor * component[i - group.first()])
                            .toArray())
                    .toList();
            sums.put(key(group, step, c), LagSums.of(values, ORDER).toArray());
        }
        return sums;
    }

    static Autoregression fit(LagSums sums) {
        boolean longRuns = sums.windows() >= FEWEST_WINDOWS;
        Autoregression model = longRuns ? sums.burg() : sums.yuleWalker();
        return model.toOrder(model.significantOrder(longRuns ? sums.windows() : sums.samples()));
    }

    /** The mean relative difference of two models' spectra. */
    static double distance(Autoregression a, Autoregression b) {
        return IntStream.range(0, FREQUENCIES)
                        .mapToDouble(i -> (i + 0.5) / (2 * FREQUENCIES))
                        .map(frequency -> Math.abs(Math.log(a.spectrum(frequency) / b.spectrum(frequency))))
                        .sum()
                / FREQUENCIES;
    }

    /** Empty unless the values of the pass hold a model for each component. */
    static Optional<Weights> weights(ObservationGroup group, Arc arc, Map<String, double[]> values) {
        double step = step(group);
        double length = BLOCK;
        while (step > 0 && length / step * group.components() > MOST_VALUES) {
            length /= 2;
        }
        List<DoubleUnaryOperator> covariances = new ArrayList<>();
        for (int c = 0; c < group.components(); c++) {
            double[] model = values.get(key(group, step, c));
            if (model == null) {
                return Optional.empty();
            }
            // Uneven epochs count a whole step each, so a block may hold more steps than its length.
            double[] byLag = Autoregression.ofArray(model)
                    .autocovariance(
                            2 * MOST_VALUES + group.observations().epochs().size());
            covariances.add(lag -> byLag[(int) Math.round(lag / step)]);
        }
        return Optional.of(
                new StationaryWeights(group.observations().epochs(), arc.span().start(), length, step, covariances));
    }

    static boolean isOf(String key, String table) {
        return key.startsWith(PREFIX + table + "/");
    }

    private static String key(ObservationGroup group, double step, int component) {
        return PREFIX + group.table().name() + "/"
                + group.table().observable().components().get(component) + "/" + step + " s";
    }

    /** The usual spacing in seconds, to a hundredth; 0 for a single epoch. */
    private static double step(ObservationGroup group) {
        List<Epoch> epochs = group.observations().epochs();
        return epochs.size() < 2
                ? 0
                : Math.max(1, Math.rint(100 * TimeSeries.of(epochs).sampling())) / 100;
    }
}
