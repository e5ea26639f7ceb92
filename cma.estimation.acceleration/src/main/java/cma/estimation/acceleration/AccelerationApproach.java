package cma.estimation.acceleration;

import cma.api.estimation.Estimator;
import cma.api.job.EstimationStrategy;
import cma.api.job.Job;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import org.osgi.service.component.annotations.Component;

/** Bezděk et al. (2014). */
@Component
@ServiceName("acceleration")
@Help("Fits the field to second derivatives of the positions, with no orbit integration and no a priori field")
public final class AccelerationApproach implements EstimationStrategy<Options> {
    @Override
    public Estimator create(Options options, Job job) {
        return new BalanceEstimator(
                job, options, new ForceBalance(options.filter().make()));
    }
}
