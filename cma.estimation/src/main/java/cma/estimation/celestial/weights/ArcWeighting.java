package cma.estimation.celestial.weights;

import cma.api.service.Bound;
import cma.estimation.celestial.data.ObservationGroup;
import cma.estimation.celestial.orbitfit.OrbitFit;
import cma.estimation.celestial.orbitfit.WhitenedResiduals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Gives a fitted arc the weights of a {@link StochasticModel}, and finds what its residuals say of them. The orbits were
 * screened with the job's own weights, so that an estimated weight cannot reject epochs. For use by one thread.
 */
public final class ArcWeighting {

    /** Each is a linear fit. A redundancy r is good to about √(2r / this). */
    private static final int PROBES = 3;

    private final WeightingPlan plan;
    private final OrbitFit fit;
    private final List<TableNoise> tables = new ArrayList<>();
    private final List<double[]> unknowns = new ArrayList<>();
    private final ConstraintGroups constraints;
    private StochasticModel model;

    public ArcWeighting(WeightingPlan plan, OrbitFit fit) {
        this.plan = plan;
        this.fit = fit;
        model = plan.trial().isPresent() ? plan.model() : plan.model().besideBackgroundErrors();
        List<ObservationGroup> groups = fit.data().fitted();
        // Beside any other table, positions tell little of the field.
        Predicate<ObservationGroup> places = group ->
                !group.isTrackedFromGround() && group.observations().positions().isPresent();
        List<ObservationGroup> deciding = groups.stream().allMatch(places)
                ? groups
                : groups.stream().filter(places.negate()).toList();
        for (ObservationGroup group : groups) {
            tables.add(new TableNoise(group, fit.data().arc(), plan.modelsNoise(group.table()), fit.orbits()));
            unknowns.add(plan.fieldUnknowns(deciding.contains(group) ? 1.0 / deciding.size() : 0));
        }
        constraints = new ConstraintGroups(plan.job(), plan.varianceComponents() ? fit.parameters() : List.of());
    }

    /** The fit under the model, with each stretch's own variance. Before the first residuals it stays as it is. */
    public OrbitFit weighted() {
        if (plan.isFirst()) {
            return fit;
        }
        apply();
        if (plan.varianceComponents()) {
            adjustStretches(fit.whitened(1), true);
        }
        return fit.readjusted();
    }

    /**
     * What the residuals of the {@link #weighted()} fit tell. Where the plan asks for it, the arc first improves a model of
     * its own, which saves passes. The weights are then no longer those of that fit.
     */
    public Map<String, double[]> statistics(OrbitFit weighted) {
        WhitenedResiduals residuals = weighted.whitened(PROBES);
        Map<String, double[]> statistics = new LinkedHashMap<>();
        for (int t = 0; t < tables.size(); t++) {
            statistics.putAll(tables.get(t).statistics(model, residuals.tables().get(t), unknowns.get(t)));
        }
        for (int step = 0; step < plan.stepsInArc(); step++) {
            model = model.updated(List.of(estimates(residuals, false)));
            tables.forEach(table -> table.stretches().leaveLevelToModel());
            if (plan.varianceComponents()) {
                adjustStretches(residuals, false);
            } else {
                apply();
            }
            residuals = weighted.whitened(PROBES);
        }
        statistics.putAll(estimates(residuals, false));
        if (plan.trial().isPresent()) {
            WhitenedResiduals without = residuals;
            BackgroundErrors.of(plan.job(), fit.data().arc())
                    .map(errors ->
                            weighted.whitened(new Bound<>("background errors", "field term", "cma.estimation", errors)))
                    .ifPresent(with -> statistics.putAll(estimates(without.changedTo(with), true)));
        }
        return statistics;
    }

    private void adjustStretches(WhitenedResiduals residuals, boolean withLevel) {
        for (int t = 0; t < tables.size(); t++) {
            tables.get(t)
                    .stretches()
                    .adjust(
                            residuals.tables().get(t),
                            withLevel,
                            Arrays.stream(unknowns.get(t)).sum());
        }
        apply();
    }

    private void apply() {
        tables.forEach(table -> table.apply(model));
        if (plan.varianceComponents()) {
            fit.constrain(constraints.factors(model));
        }
    }

    /** @param background whether they are what the background errors alone leave, of which no field has absorbed any */
    private Map<String, double[]> estimates(WhitenedResiduals residuals, boolean background) {
        Map<String, VarianceEstimate> estimates =
                new LinkedHashMap<>(constraints.estimates(model, residuals.constraints()));
        for (int t = 0; t < tables.size(); t++) {
            if (plan.varianceComponents()
                    || plan.modelsNoise(residuals.tables().get(t).group().table())) {
                estimates.putAll(tables.get(t)
                        .estimates(model, residuals.tables().get(t), background ? new double[0] : unknowns.get(t)));
            }
        }
        Map<String, double[]> statistics = new LinkedHashMap<>();
        estimates.forEach((key, estimate) -> statistics.put(
                StochasticModel.ESTIMATE + (background ? StochasticModel.BACKGROUND : "") + key, estimate.toArray()));
        return statistics;
    }
}
