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
import cma.api.service.ServiceException;
import cma.api.time.Arc;
import cma.estimation.solve.Conditions;
import cma.estimation.solve.Elimination;
import cma.estimation.solve.Stack;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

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
            PassState current = afterTrials(state);
            Optional<Solution> solution = job.estimate()
                    .map(estimate -> solve(current, arcs, estimate.degree(), estimate.wantsContributions()));
            GravityField field = solution.map(Solution::field).orElse(current.field());
            List<ArcFit> fits = residuals(current, arcs, field, orbits);
            Optional<PassState> next = next(current, field, fits);
            if (next.isEmpty()) {
                return new Result(current, solution, fits);
            }
            state = next.get();
            job.log().note("Pass " + state.pass());
        }
    }

    /** The first state from this one on that is no trial. */
    PassState afterTrials(PassState first) {
        PassState state = first;
        for (Optional<Estimator.Trial> trial = estimator.trial(state);
                trial.isPresent();
                trial = estimator.trial(state)) {
            int count = Math.min(arcs.size(), trial.get().arcs());
            List<Arc> some = IntStream.range(0, count)
                    .mapToObj(i -> arcs.get(i * arcs.size() / count))
                    .toList();
            job.log()
                    .note("Pass " + state.pass() + " is a trial to degree "
                            + trial.get().degree());
            GravityField field = solve(state, some, trial.get().degree(), false).field();
            state = next(state, field, residuals(state, some, field, (arc, orbits) -> {}))
                    .orElseThrow(() -> new ServiceException(job.estimator(), "ended with a trial pass", null));
        }
        return state;
    }

    private Optional<PassState> next(PassState state, GravityField field, List<ArcFit> fits) {
        return Blame.on(job.estimator(), job.span().end(), () -> estimator.next(state, field, fits));
    }

    private Solution solve(PassState state, List<Arc> arcs, int degree, boolean contributions) {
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
                                        contributions)),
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

    private List<ArcFit> residuals(
            PassState state, List<Arc> arcs, GravityField field, BiConsumer<Arc, List<Orbit>> orbits) {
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
