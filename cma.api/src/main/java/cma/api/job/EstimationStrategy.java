package cma.api.job;

import cma.api.estimation.Estimator;
import cma.api.service.InputException;
import cma.api.service.Service;
import cma.api.service.ServiceKind;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A way from observations to orbits and normal equations, named by {@code estimate.strategy}, or by {@code orbits.strategy}
 * in a job that estimates no field. Its options stand in that table too.
 */
@ConsumerType
@ServiceKind("estimation-strategy")
public interface EstimationStrategy<O extends Record> extends Service<O> {

    /**
     * @param job complete but for its {@link Job#estimator()}
     * @throws InputException if the strategy cannot work with the job's tables
     */
    Estimator create(O options, Job job);

    /** Whether the job must have a gravity field among its forces. */
    default boolean needsForces() {
        return true;
    }

    /** Whether its estimator gets arcs in which only some satellites have positions, and does without the others there. */
    default boolean takesPartialArcs() {
        return false;
    }

    /** Whether its estimator follows shared parameters, and field terms that change with time. Else a job with any is refused. */
    default boolean takesSharedParameters() {
        return false;
    }

    /** Whether its {@link Estimator#summedNormals} does give one table. Only the estimate of the memory rests on it. */
    default boolean sumsTables() {
        return false;
    }
}
