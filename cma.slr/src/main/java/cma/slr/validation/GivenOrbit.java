package cma.slr.validation;

import cma.api.estimation.Estimator;
import cma.api.job.EstimationStrategy;
import cma.api.job.Job;
import cma.api.service.Help;
import cma.api.service.OptionException;
import cma.api.service.Positive;
import cma.api.service.ServiceName;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Validation of an orbit by observations that it was not made from. */
@Component
@ServiceName("given-orbit")
@Help(
        "Takes the tables of positions as the orbits, fits nothing, and gives the residuals of the other tables; for [orbits], and needs no forces")
public final class GivenOrbit implements EstimationStrategy<GivenOrbit.Options> {

    public record Options(
            @Help("A larger residual counts as an outlier, in the unit of its table; none does if left out") @Positive
            Optional<Double> limit) {}

    @Override
    public Estimator create(Options options, Job job) {
        if (job.estimate().isPresent()) {
            throw new OptionException(
                    "strategy", "given-orbit estimates nothing. Name it under [orbits] in a job without [estimate].");
        }
        if (!job.parameters().isEmpty()) {
            job.log().warn("The strategy given-orbit fits nothing, and leaves out the tables under [parameters].");
        }
        return new GivenOrbitEstimator(job, options.limit().orElse(Double.POSITIVE_INFINITY));
    }

    @Override
    public boolean needsForces() {
        return false;
    }

    @Override
    public boolean takesPartialArcs() {
        return true;
    }
}
