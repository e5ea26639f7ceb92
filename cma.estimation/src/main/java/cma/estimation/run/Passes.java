package cma.estimation.run;

import cma.api.estimation.ArcFit;
import cma.api.estimation.Estimator;
import cma.api.estimation.PassState;
import cma.api.estimation.Solution;
import cma.api.gravity.GravityField;
import cma.api.job.ArcRunner;
import cma.api.job.Blame;
import cma.api.job.Job;
import cma.api.job.Log;
import cma.api.orbit.Orbit;
import cma.api.service.InputException;
import cma.api.time.Arc;
import cma.estimation.solve.Conditions;
import cma.estimation.solve.Elimination;
import cma.estimation.solve.Stack;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Runs a strategy's three steps in passes until it is content. */
final class Passes {

    /**
     * Where the last pass arrived.
     *
     * @param solution empty for a job that only fits orbits
     */
    record Result(PassState state, Optional<Solution> solution, List<ArcFit> fits) {}

    private final Job job;
    private final ArcRunner runner;
    private final List<Arc> arcs;
    private final Estimator estimator;

    Passes(Job job, ArcRunner runner, List<Arc> arcs) {
        this.runner = runner;
        this.job = job;
        this.arcs = arcs;
        estimator = job.estimator().value();
    }

    /** @param orbits takes each arc's orbits in every pass, in order */
    Result run(BiConsumer<Arc, List<Orbit>> orbits) {
        PassState state = PassState.first(job.aprioriField());
        while (true) {
            PassState current = state;
            Optional<Solution> solution = job.estimate().map(estimate -> solve(current, estimate));
            GravityField field = solution.map(Solution::field).orElse(current.field());
            List<ArcFit> fits = residuals(current, field, orbits);
            Optional<PassState> next =
                    Blame.on(job.estimator(), job.span().end(), () -> estimator.next(current, field, fits));
            if (next.isEmpty()) {
                return new Result(current, solution, fits);
            }
            state = next.get();
            job.log().note("Pass " + state.pass());
        }
    }

    private Solution solve(PassState state, Job.Estimate estimate) {
        int degree = estimate.degree();
        try (Stack stack = new Stack(job.algebra(), state.field(), degree)) {
            try (Log.Stage stage = job.log().stage("normal equations", arcs.size())) {
                runner.run(
                        arcs,
                        arc -> in(
                                job,
                                arc,
                                () -> new Elimination(
                                        job.algebra(),
                                        estimator.normals(arc, state, degree),
                                        Conditions.NONE,
                                        estimate.wantsContributions())),
                        elimination -> {
                            try (elimination) {
                                stack.add(elimination.reduced(), elimination.parts(), state.field());
                            }
                            stage.advance();
                        });
            }
            try (Log.Stage stage = job.log().stage("solving", 0)) {
                return stack.solve();
            }
        }
    }

    private List<ArcFit> residuals(PassState state, GravityField field, BiConsumer<Arc, List<Orbit>> orbits) {
        List<ArcFit> fits = new ArrayList<>();
        try (Log.Stage stage = job.log().stage("orbits and residuals", arcs.size())) {
            runner.run(arcs, arc -> in(job, arc, () -> estimator.residuals(arc, state, field)), outcome -> {
                fits.add(outcome.fit());
                orbits.accept(outcome.fit().arc(), outcome.orbits());
                stage.advance();
            });
        }
        return fits;
    }

    /** Does a step of the strategy, and names the arc if the input is to blame. */
    static <T> T in(Job job, Arc arc, Supplier<T> step) {
        try {
            return Blame.on(job.estimator(), arc.span().start(), step);
        } catch (InputException e) {
            throw new InputException("Arc " + arc.name() + ": " + e.getMessage(), e);
        }
    }
}
