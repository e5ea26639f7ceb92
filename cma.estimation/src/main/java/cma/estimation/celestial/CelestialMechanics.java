package cma.estimation.celestial;

import cma.api.estimation.Estimator;
import cma.api.job.EstimationStrategy;
import cma.api.job.Job;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.api.service.Within;
import cma.estimation.celestial.orbitfit.Screening;
import org.osgi.service.component.annotations.Component;

/** Gravity field determination as a generalised orbit determination. */
@Component
@ServiceName("celestial-mechanics")
@Help("Fits integrated orbits to all observations, and the field with them")
public final class CelestialMechanics implements EstimationStrategy<CelestialMechanics.Options> {

    public record Options(
            @Help(
                    "An epoch is rejected if its residual lies beyond this many robust sigmas of its table's residuals in the arc")
            @Default("8")
            @Within(min = 3)
            double outlierSigmas,

            @Help(
                    "Compress the rows of the design matrix, thin positions beside ranging and round stored equations, where that is safe; false takes the plain, slower path")
            @Default("true")
            boolean compression,

            @Help(
                    "Estimate the variance of each observation table, of stretches of two hours in it, and of each series of constraints")
            @Default("false")
            boolean varianceComponents,

            @Help("Estimate the noise spectrum of every observation table, as that key does in a single one")
            @Default("false")
            boolean noiseModel,

            @Help("Look in the residuals for changes of velocity that no model holds, and cut the orbits there")
            @Default("false")
            boolean findManoeuvres,

            @Help("Lower the weight of ranging where it is much noisier than in the rest of its arc") @Default("false")
            boolean findNoisyStretches,

            @Help("The most passes in which variance components and noise models are estimated, the trials included")
            @Default("5")
            @Within(min = 2, max = 100)
            int weightPasses) {

        Screening screening() {
            return new Screening(outlierSigmas, findManoeuvres, findNoisyStretches);
        }
    }

    @Override
    public Estimator create(Options options, Job job) {
        return new CelestialEstimator(job, options);
    }

    @Override
    public boolean takesPartialArcs() {
        return true;
    }

    @Override
    public boolean takesSharedParameters() {
        return true;
    }

    @Override
    public boolean sumsTables() {
        return true;
    }
}
