package cma.estimation.acceleration;

import cma.api.estimation.Estimator;
import cma.api.job.EstimationStrategy;
import cma.api.job.Job;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import org.osgi.service.component.annotations.Component;

/** The point of comparison in Bezděk et al. (2014), section 3.3. */
@Component
@ServiceName("energy-balance")
@Help("Fits the field to the changes of the satellite's kinetic energy, from first derivatives of the positions")
public final class EnergyApproach implements EstimationStrategy<Options> {
    @Override
    public Estimator create(Options options, Job job) {
        return new BalanceEstimator(
                job, options, new EnergyBalance(options.filter().make(), job.earth()));
    }
}
