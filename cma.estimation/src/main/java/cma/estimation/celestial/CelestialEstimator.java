package cma.estimation.celestial;

import cma.api.estimation.ArcEquations;
import cma.api.estimation.ArcFit;
import cma.api.estimation.Estimator;
import cma.api.estimation.PassState;
import cma.api.gravity.GravityField;
import cma.api.job.Job;
import cma.api.time.Arc;
import java.util.List;
import java.util.Optional;

/** The three steps of the celestial mechanics approach for one job. */
record CelestialEstimator(Job job, CelestialMechanics.Options options) implements Estimator {
    /** Weights that have not settled by this pass stay as they are, unless the job asks for more iterations. */
    private static final int MOST_PASSES = 10;

    @Override
    public ArcEquations normals(Arc arc, PassState state, int degree) {
        return OrbitFit.of(job, load(arc, state), state.field(), options)
                .equations(state.field().scale(), degree, options.compression());
    }

    @Override
    public Outcome residuals(Arc arc, PassState state, GravityField field) {
        OrbitFit fit = OrbitFit.of(job, load(arc, state), field, options);
        return fit.outcome(weights(state).statistics(fit.data(), fit));
    }

    @Override
    public Optional<PassState> next(PassState state, GravityField field, List<ArcFit> fits) {
        Reweighting next = weights(state).next(fits);
        List<String> changed = next.changedSince(weights(state));
        if (state.pass() < job.estimate().map(Job.Estimate::iterations).orElse(1)
                || (!changed.isEmpty() && state.pass() < MOST_PASSES)) {
            return Optional.of(state.next(field, next.values()));
        }
        if (!changed.isEmpty()) {
            job.log()
                    .warn("After " + state.pass() + " passes, " + changed.size()
                            + " of the estimated weights still change, such as " + changed.get(0)
                            + ". Raise estimate.iterations for more passes.");
        }
        return Optional.empty();
    }

    private Reweighting weights(PassState state) {
        return new Reweighting(options, state.values());
    }

    private ArcData load(Arc arc, PassState state) {
        ArcData data = ArcData.load(job, job.observations(), arc);
        weights(state).apply(data);
        return data;
    }
}
