package cma.estimation.run;

import cma.api.estimation.PassState;
import cma.api.job.Job;

/** A forecast of a run's work for the time that is left, in fits of one arc. */
record Workload(Job job, int arcs) {
    /** At this degree, forming an arc's normal equations takes about as long as fitting it. */
    private static final double EVEN_DEGREE = 60;

    /** They take a fit, and sums that grow with the square of the number of coefficients. */
    static double ofNormals(int arcs, int degree) {
        return arcs * (1 + Math.pow(degree / EVEN_DEGREE, 4));
    }

    double ofPassesAfter(PassState state) {
        int asked = job.estimate().map(Job.Estimate::iterations).orElse(1) - state.pass();
        return Math.max(asked, job.estimator().value().likelyPassesAfter(state))
                * (arcs
                        + job.estimate()
                                .map(estimate -> ofNormals(arcs, estimate.degree()))
                                .orElse(0.0));
    }
}
