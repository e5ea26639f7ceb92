package cma.estimation.celestial;

import cma.api.estimation.ArcEquations;
import cma.api.estimation.ArcFit;
import cma.api.estimation.Estimator;
import cma.api.estimation.PassState;
import cma.api.gravity.GravityField;
import cma.api.job.Job;
import cma.api.time.Arc;
import cma.api.time.Epoch;
import cma.api.verdict.Finding;
import cma.estimation.celestial.data.AprioriValues;
import cma.estimation.celestial.data.ArcData;
import cma.estimation.celestial.equations.FieldColumns;
import cma.estimation.celestial.equations.Resolution;
import cma.estimation.celestial.equations.Shortcuts;
import cma.estimation.celestial.orbitfit.OrbitFit;
import cma.estimation.celestial.weights.ArcWeighting;
import cma.estimation.celestial.weights.WeightingPlan;
import cma.numerics.statistics.StationScreening;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The three steps of the celestial mechanics approach for one job. */
record CelestialEstimator(Job job, CelestialMechanics.Options options) implements Estimator {

    /** If no more than this share of the weights still changes, the result hardly does. */
    private static final double FEW = 0.2;

    /** Up to this degree the rank update is cheap, and positions alone give a useful field. */
    private static final int HIGHEST_UNTHINNED = 40;

    @Override
    public Optional<Trial> trial(PassState state) {
        return plan(state).trial();
    }

    @Override
    public ArcEquations normals(Arc arc, PassState state, int degree) {
        return apart(arc, state, degree, Shortcuts.Use.ANY);
    }

    @Override
    public ArcEquations storedNormals(Arc arc, PassState state, int degree) {
        return apart(arc, state, degree, Shortcuts.Use.STORE);
    }

    @Override
    public ArcEquations summedNormals(
            Arc arc,
            PassState state,
            int degree) { // The sum is solved as it is. Where the ground tracks leave gaps, positions help to fill
        // them.
        boolean thinned =
                degree > HIGHEST_UNTHINNED && Resolution.resolves(job.span().duration(), degree);
        return normals(arc, state, degree, new Shortcuts(options.compression(), thinned, Shortcuts.Use.SUM));
    }

    private ArcEquations apart(Arc arc, PassState state, int degree, Shortcuts.Use use) {
        // A day may be stacked with others later. Less than that is too weak to bear any rounding if it stays alone.
        boolean thinned = degree > HIGHEST_UNTHINNED && job.span().duration() >= Epoch.DAY;
        return normals(arc, state, degree, new Shortcuts(options.compression(), thinned, use));
    }

    private ArcEquations normals(Arc arc, PassState state, int degree, Shortcuts shortcuts) {
        AprioriValues apriori = new AprioriValues(state.field(), state.shared());
        OrbitFit fit = job.hasSharedParameters()
                ? OrbitFit.adjustingShared(job, () -> load(arc), apriori, options.screening())
                : OrbitFit.of(job, load(arc), apriori, options.screening());
        return (plan(state).isAsked() || !state.values().isEmpty()
                        ? new ArcWeighting(plan(state), fit).weighted()
                        : fit)
                .equations(
                        FieldColumns.of(
                                trial(state).isPresent() ? List.of() : job.fieldTerms(),
                                arc,
                                state.field().scale(),
                                degree),
                        shortcuts);
    }

    @Override
    public Outcome residuals(Arc arc, PassState state, GravityField field) {
        OrbitFit fit = OrbitFit.of(job, load(arc), new AprioriValues(field, state.shared()), options.screening());
        if (!plan(state).isAsked()) {
            return warned(fit.outcome());
        }
        ArcWeighting weighting = new ArcWeighting(plan(state), fit);
        OrbitFit weighted = weighting.weighted();
        Outcome outcome = trial(state).isPresent()
                ? new Outcome(new ArcFit(arc, weighted.residuals(), List.of(), Map.of()), List.of())
                : warned(weighted.outcome());
        ArcFit own = outcome.fit();
        Map<String, double[]> statistics = new LinkedHashMap<>(own.statistics());
        statistics.putAll(weighting.statistics(weighted));
        return new Outcome(new ArcFit(arc, own.residuals(), own.parameters(), statistics), outcome.orbits());
    }

    @Override
    public Optional<PassState> next(PassState state, GravityField field, List<ArcFit> fits) {
        if (plan(state).isAsked()) {
            return plan(state).next(fits).map(values -> state.next(field, values));
        }
        return state.pass() < job.estimate().map(Job.Estimate::iterations).orElse(1)
                ? Optional.of(state.next(field, state.values()))
                : Optional.empty();
    }

    @Override
    public int likelyPassesAfter(PassState state) {
        return plan(state).likelyPassesAfter();
    }

    @Override
    public List<Finding> findings(PassState state, List<ArcFit> fits) {
        List<String> changed = plan(state).changes(fits);
        int count = Math.max(changed.size(), plan(state).unsettledInTrials(fits));
        if (count == 0) {
            return List.of();
        }
        return List.of(new Finding(
                "unsettled-weights",
                count > FEW * state.values().size() ? Finding.Severity.DOUBTFUL : Finding.Severity.NOTE,
                "After " + state.pass() + " passes, " + count + " of the estimated weights still change"
                        + (changed.isEmpty() ? "." : ", such as " + changed.get(0) + "."),
                "Raise weight-passes above " + options.weightPasses()
                        + ". If the weights drift on, give fixed sigmas in their place."));
    }

    private Outcome warned(Outcome outcome) {
        StationScreening.warn(job, outcome.fit().residuals());
        return outcome;
    }

    private WeightingPlan plan(PassState state) {
        return new WeightingPlan(
                job, options.varianceComponents(), options.noiseModel(), options.weightPasses(), state.values());
    }

    private ArcData load(Arc arc) {
        return ArcData.load(job, job.observations(), arc);
    }
}
