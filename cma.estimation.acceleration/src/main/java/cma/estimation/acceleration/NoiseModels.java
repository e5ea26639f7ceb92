package cma.estimation.acceleration;

import cma.api.estimation.ArcFit;
import cma.api.verdict.Finding;
import cma.numerics.statistics.Autoregression;
import cma.numerics.statistics.LagSums;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** The autoregressive model of each series of once-whitened residuals, as the state of a pass holds them. */
record NoiseModels(Map<String, double[]> values) {

    private static final String MODEL = "noise/";
    private static final String SUMS = "lag-sums/";
    private static final String SHORT_SUMS = "short-lag-sums/";
    private static final String TRIALS = "trials";
    private static final String SETTLED = "settled";
    private static final String GIVEN_UP = "given-up";

    /** The order that runs too short for the highest one can still bear. */
    private static final int SHORT_ORDER = 8;

    private static final int MOST_TRIALS = 8;

    /** A model has settled when its amplitude spectrum changes by less than this share at all frequencies. */
    private static final double STILL = 0.1;

    /** Residuals below this share of their sigma are rounding, and tell nothing of the noise. */
    private static final double EXACT = 1e-6;

    boolean isSettled() {
        return values.containsKey(SETTLED);
    }

    /** That the trials ended before the models were still, if they did. */
    List<Finding> findings() {
        return values.containsKey(GIVEN_UP)
                ? List.of(new Finding(
                        "unsettled-weights",
                        Finding.Severity.DOUBTFUL,
                        "The noise model has not settled after " + MOST_TRIALS + " passes, and is used as it is.",
                        "Shorten estimate.block, or lower estimate.noise-order."))
                : List.of();
    }

    boolean isKnown() {
        return values.containsKey(TRIALS);
    }

    /** Of unit white noise, for a series that no trial has met. */
    Autoregression of(String series) {
        return Autoregression.ofArray(values.getOrDefault(MODEL + series, new double[] {1}));
    }

    /** What an arc's residuals add to the fit of one series, and their correlations for the report. */
    static Map<String, double[]> statistics(String series, List<double[]> once, List<double[]> twice, int order) {
        LagSums sums = LagSums.of(once, order);
        Map<String, double[]> statistics = new TreeMap<>(Map.of(
                SUMS + series,
                sums.toArray(),
                SHORT_SUMS + series,
                LagSums.of(once, Math.min(order, SHORT_ORDER)).toArray()));
        Map.of(" before the noise model", sums, " after it", LagSums.of(twice, order))
                .forEach((stage, lags) -> {
                    statistics.put(ArcFit.AUTOCORRELATION + series + stage, lags.autocorrelation());
                    statistics.put(
                            ArcFit.PARTIAL_AUTOCORRELATION + series + stage,
                            lags.yuleWalker().partialAutocorrelation());
                });
        return statistics;
    }

    /** Fitted to a trial's residuals. */
    NoiseModels next(List<ArcFit> fits, boolean correlated) {
        Map<String, LagSums> sums = new TreeMap<>();
        fits.forEach(fit -> fit.statistics().forEach((key, array) -> {
            if (key.startsWith(SUMS) || key.startsWith(SHORT_SUMS)) {
                sums.merge(key, LagSums.ofArray(array), LagSums::plus);
            }
        }));
        Map<String, double[]> next = new TreeMap<>();
        boolean still = isKnown();
        for (String key :
                sums.keySet().stream().filter(name -> name.startsWith(SUMS)).toList()) {
            String series = key.substring(SUMS.length());
            Autoregression model = fit(
                    Objects.requireNonNull(sums.get(key)),
                    Objects.requireNonNull(sums.get(SHORT_SUMS + series)),
                    correlated);
            still &= DoubleStream.iterate(0.5, frequency -> frequency > 1e-3, frequency -> frequency / 1.2)
                    .allMatch(frequency -> Math.abs(Math.sqrt(model.spectrum(frequency)
                                            / of(series).spectrum(frequency))
                                    - 1)
                            < STILL);
            next.put(MODEL + series, model.toArray());
        }
        double trials = values.getOrDefault(TRIALS, new double[1])[0] + 1;
        next.put(TRIALS, new double[] {trials});
        if (!still && trials >= MOST_TRIALS) {
            next.put(GIVEN_UP, new double[0]);
        }
        if (still || trials >= MOST_TRIALS) {
            next.put(SETTLED, new double[0]);
        }
        return new NoiseModels(next);
    }

    private static Autoregression fit(LagSums full, LagSums brief, boolean correlated) {
        LagSums sums = 2 * full.windows() >= full.samples() ? full : brief;
        if (!correlated || sums.windows() == 0 || sums.variance() < EXACT * EXACT) {
            return new Autoregression(Math.max(EXACT * EXACT, sums.variance()), new double[0]);
        }
        Autoregression model = sums.burg();
        return model.toOrder(model.significantOrder(sums.windows()));
    }
}
