package cma.estimation.celestial.weights;

import cma.api.estimation.ArcFit;
import cma.api.service.InputException;
import cma.api.time.Arc;
import cma.estimation.celestial.data.ArcData;
import cma.estimation.celestial.data.ObservationGroup;
import cma.estimation.celestial.orbitfit.OrbitFit;
import cma.numerics.statistics.Autoregression;
import cma.numerics.statistics.LagSums;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The weights that one pass takes from the residuals of the one before: noise models in place of the job's weights, and a
 * variance factor for each table and arc on top of either.
 *
 * @param values those of the pass's state
 */
public record Reweighting(boolean varianceComponents, boolean noiseModel, Map<String, double[]> values) {
    static final String REDUNDANCY = "redundancy/";

    /** A table with less redundancy in an arc says too little about its noise, and keeps its weights. */
    private static final double LEAST_REDUNDANCY = 10;

    /** Keeps the weights of exact data finite. */
    private static final double LEAST_FACTOR = 1e-6;

    /** The relative change of a variance from pass to pass that counts as none. */
    private static final double SETTLED = 0.03;

    public boolean isAsked() {
        return varianceComponents || noiseModel;
    }

    /** Gives the arc's tables these weights. */
    public void apply(ArcData data) {
        if (!values.isEmpty()) {
            for (ObservationGroup group : data.fitted()) {
                group.reweight(
                        NoiseModels.weights(group, data.arc(), values),
                        factor(key(group.table().name(), data.arc())));
            }
        }
    }

    /** What a fit with these weights says about them. */
    public Map<String, double[]> statistics(ArcData data, OrbitFit fit) {
        Map<String, double[]> statistics = new LinkedHashMap<>();
        for (ObservationGroup group : data.fitted()) {
            int count = group.used(group.first(), group.end()).length * group.components();
            if (!isAsked() || count == 0) {
                continue;
            }
            String table = group.table().name();
            double[][] residuals = fit.residuals(group);
            double redundancy = VarianceComponents.redundancy(group, residuals, added -> fit.residuals(group, added));
            statistics.put(REDUNDANCY + table, new double[] {redundancy});
            if (redundancy >= LEAST_REDUNDANCY) {
                double left = VarianceComponents.squareSum(group, fit.orbits(), residuals) / redundancy;
                statistics.put(ArcFit.VARIANCE_FACTOR + table, new double[] {factor(key(table, data.arc())) * left});
                if (noiseModel && group.observations().sharesClock()) {
                    throw new InputException("noise-model needs one series of values in each table, but '" + table
                            + "' has one for each transmitter. Use variance-components, or kinematic positions.");
                } else if (noiseModel) {
                    statistics.putAll(NoiseModels.sums(group, residuals, Math.sqrt(count / redundancy)));
                }
            }
        }
        return statistics;
    }

    /** The weights of the next pass. */
    public Reweighting next(List<ArcFit> fits) {
        Map<String, LagSums> pooled = new LinkedHashMap<>();
        fits.forEach(fit -> fit.statistics().forEach((key, sums) -> {
            if (key.startsWith(NoiseModels.PREFIX)) {
                pooled.merge(key, LagSums.ofArray(sums), LagSums::plus);
            }
        }));
        Map<String, double[]> next = new TreeMap<>();
        pooled.forEach((key, sums) -> {
            if (sums.variance() > 0) {
                next.put(key, NoiseModels.fit(sums).toArray());
            }
        });
        for (ArcFit fit : fits) {
            for (String table : fit.residuals().keySet()) {
                double[] found = fit.statistics().get(ArcFit.VARIANCE_FACTOR + table);
                if (found != null && varianceComponents) {
                    double factor = noiseModel ? againstModels(fit, table, next) : found[0];
                    next.put(key(table, fit.arc()), new double[] {Math.max(LEAST_FACTOR, factor)});
                }
            }
        }
        return new Reweighting(varianceComponents, noiseModel, next);
    }

    /** The new models already hold the mean level of the noise, so an arc's factor must refer to them. */
    private static double againstModels(ArcFit fit, String table, Map<String, double[]> models) {
        return models.entrySet().stream()
                .filter(entry -> NoiseModels.isOf(entry.getKey(), table))
                .flatMap(entry -> Stream.ofNullable(fit.statistics().get(entry.getKey()))
                        .map(LagSums::ofArray)
                        .map(sums -> {
                            Autoregression model = Autoregression.ofArray(entry.getValue());
                            return sums.windows() >= NoiseModels.FEWEST_WINDOWS
                                    ? sums.innovationVariance(model) / model.innovationVariance()
                                    : sums.variance() / model.autocovariance(0)[0];
                        }))
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(1);
    }

    /** The names of the factors and models that differ from those of the pass before. */
    public List<String> changedSince(Reweighting before) {
        return values.entrySet().stream()
                .filter(entry -> {
                    if (entry.getKey().startsWith(ArcFit.VARIANCE_FACTOR)) {
                        return Math.abs(Math.log(entry.getValue()[0] / before.factor(entry.getKey()))) > SETTLED;
                    }
                    double[] old = before.values.get(entry.getKey());
                    return old == null
                            || NoiseModels.distance(
                                            Autoregression.ofArray(old), Autoregression.ofArray(entry.getValue()))
                                    > SETTLED;
                })
                .map(Map.Entry::getKey)
                .toList();
    }

    private double factor(String key) {
        return values.getOrDefault(key, new double[] {1})[0];
    }

    private static String key(String table, Arc arc) {
        return ArcFit.VARIANCE_FACTOR + table + "/" + arc.name();
    }
}
