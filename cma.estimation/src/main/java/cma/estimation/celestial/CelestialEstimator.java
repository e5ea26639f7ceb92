package cma.estimation.celestial;

import cma.api.estimation.ArcEquations;
import cma.api.estimation.ArcFit;
import cma.api.estimation.Estimator;
import cma.api.estimation.PassState;
import cma.api.gravity.GravityField;
import cma.api.job.Job;
import cma.api.time.Arc;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The three steps of the celestial mechanics approach for one job. */
record CelestialEstimator(Job job, CelestialMechanics.Options options) implements Estimator {

    @Override
    public ArcEquations normals(Arc arc, PassState state, int degree) {
        return fit(arc, state.field()).equations(state.field().scale(), degree, options.compression());
    }

    @Override
    public Outcome residuals(Arc arc, PassState state, GravityField field) {
        return fit(arc, field).outcome();
    }

    @Override
    public Optional<PassState> next(PassState state, GravityField field, List<ArcFit> fits) {
        return state.pass() < job.estimate().map(Job.Estimate::iterations).orElse(1)
                ? Optional.of(state.next(field, Map.of()))
                : Optional.empty();
    }

    private OrbitFit fit(Arc arc, GravityField field) {
        return new OrbitFit(job, ArcData.load(job, job.observations(), arc), field, options);
    }
}
