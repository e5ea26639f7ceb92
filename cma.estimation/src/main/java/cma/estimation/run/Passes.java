package cma.estimation.run;

import cma.api.algebra.Matrix;
import cma.api.estimation.ArcFit;
import cma.api.estimation.Estimator;
import cma.api.estimation.PassState;
import cma.api.estimation.Solution;
import cma.api.estimation.StokesOrder;
import cma.api.gravity.GravityField;
import cma.api.job.ArcRunner;
import cma.api.job.BadArcs;
import cma.api.job.Blame;
import cma.api.job.Job;
import cma.api.job.Log;
import cma.api.job.Sum;
import cma.api.parameters.SharedSolution;
import cma.api.service.ServiceException;
import cma.api.time.Arc;
import cma.api.verdict.Finding;
import cma.estimation.solve.CoefficientConstraint;
import cma.estimation.solve.Stack;
import cma.estimation.store.Checkpoints;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Runs a strategy's three steps in passes until it is content. */
final class Passes {

    /**
     * Where the last pass arrived.
     *
     * @param solution empty for a job that only fits orbits
     */
    record Result(PassState state, Optional<Solution> solution, SharedSolution shared, List<ArcFit> fits) {}

    /** Above this degree, a trial's few ground tracks may leave gaps. Kaula's rule then keeps it from failing. */
    private static final int TRIAL_RESOLVES = 40;

    private final Job job;
    private final ArcRunner runner;
    private final Checkpoints checkpoints;

    /** Those that have not failed. */
    private final List<Arc> arcs;

    private final Estimator estimator;

    Passes(Job job, ArcRunner runner, List<Arc> arcs, Checkpoints checkpoints) {
        this.checkpoints = checkpoints;
        this.runner = runner;
        this.job = job;
        this.arcs = new ArrayList<>(arcs);
        estimator = job.estimator().value();
    }

    /** @param orbits takes each arc's orbits in every pass, in order */
    Result run(Consumer<Estimator.Outcome> orbits) {
        PassState state = PassState.first(job.aprioriField());
        while (true) {
            PassState start = afterTrials(state);
            Optional<Stack.Result> solved = job.estimate()
                    .map(estimate -> solve(start, List.copyOf(arcs), estimate.degree(), estimate.wantsContributions()))
                    .or(() -> job.hasSharedParameters()
                            ? Optional.of(solve(start, List.copyOf(arcs), 0, false))
                            : Optional.empty());
            Optional<Solution> solution =
                    solved.filter(result -> job.estimate().isPresent()).map(Stack.Result::solution);
            SharedSolution shared = solved.map(Stack.Result::shared).orElse(SharedSolution.NONE);
            PassState current = start.withShared(values(shared));
            GravityField field = solution.map(Solution::field).orElse(current.field());
            List<ArcFit> fits = residuals(current, arcs, field, orbits);
            Optional<PassState> next = next(current, field, fits);
            if (next.isEmpty()) {
                return new Result(current, solution, shared.withoutNoise(), fits);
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
            GravityField field = state.field();
            if (!trial.get().keepsField()) {
                Stack.Result solved = solve(state, some, trial.get().degree(), false);
                field = solved.solution().field();
                state = state.withShared(values(solved.shared()));
            }
            state = next(state, field, residuals(state, some, field, outcome -> {}))
                    .orElseThrow(() -> new ServiceException(job.estimator(), "ended with a trial pass", null));
        }
        return state;
    }

    /** What the strategy has to say against the result of a pass. */
    List<Finding> findings(PassState state, List<ArcFit> fits) {
        return Blame.on(job.estimator(), job.span().end(), () -> estimator.findings(state, fits));
    }

    private double workAfter(PassState state) {
        return new Workload(job, arcs.size()).ofPassesAfter(state);
    }

    private Optional<PassState> next(PassState state, GravityField field, List<ArcFit> fits) {
        return Blame.on(job.estimator(), job.span().end(), () -> estimator.next(state, field, fits))
                .map(next -> next.withShared(state.shared()));
    }

    /** As {@link PassState#shared()} has them. The static terms are in the field. */
    private static Map<String, double[]> values(SharedSolution shared) {
        Map<String, double[]> values = new TreeMap<>();
        shared.parameters().forEach(each -> values.put(each.parameter().key(), new double[] {each.value()}));
        shared.terms().stream()
                .filter(each -> !each.term().isStatic())
                .forEach(each -> values.put(
                        each.term().key(),
                        StokesOrder.pack(
                                each.coefficients(), each.coefficients().degree())));
        return values;
    }

    private Stack.Result solve(PassState state, List<Arc> some, int degree, boolean contributions) {
        Steps.Reduce task = new Steps.Reduce(
                state, degree, contributions, estimator.trial(state).isPresent());
        try (Stack stack = new Stack(
                job.algebra(), state.field(), degree, task.terms(job), checkpoints.eliminations(state.pass()))) {
            stack.shared().omitErrorsOfNoise();
            List<Integer> failed = sum(state, some, task, stack);
            arcs.removeIf(arc -> failed.contains(arc.index()));
            if (task.trial() && degree > TRIAL_RESOLVES) {
                stack.constrain(new CoefficientConstraint(
                        StokesOrder.pack(state.field().coefficients(), degree),
                        CoefficientConstraint.kaula(TRIAL_RESOLVES + 1, degree).sigmas()));
            }
            try (Log.Stage stage = job.log().stage("solving", 0)) {
                return stack.solve(job.aprioriField());
            }
        }
    }

    /** Fills an empty stack, and returns the indices of the arcs that failed. */
    private List<Integer> sum(PassState state, List<Arc> some, Steps.Reduce task, Stack stack) {
        Checkpoints.Progress kept = checkpoints.loadSum(state.pass(), stack);
        Steps.noteKept(job.log(), state, "normal equations", kept.done(), some.size());
        List<Integer> failed = new ArrayList<>(kept.failed());
        List<Arc> rest = some.subList(kept.done(), some.size());
        BadArcs bad = new BadArcs(job, some.size() - failed.size());
        CheckpointSchedule pace = new CheckpointSchedule(System::nanoTime);
        try (Log.Stage stage = job.log()
                .stage(
                        "normal equations",
                        rest.size(),
                        Workload.ofNormals(rest.size(), task.degree()),
                        some.size() + workAfter(state))) {
            runner.sum(job, rest, task, new Sum<>() {
                private int done = kept.done();

                @Override
                public Matrix total(String name) {
                    return name.equals(Steps.WHOLE) ? stack.sum() : stack.part(name);
                }

                @Override
                public void added(List<BadArcs.Attempt<Steps.Receipt>> receipts) {
                    for (BadArcs.Attempt<Steps.Receipt> attempt : receipts) {
                        bad.take(attempt)
                                .ifPresentOrElse(
                                        receipt -> {
                                            stack.count(receipt.observations());
                                            stack.shared()
                                                    .eliminateUpTo(
                                                            attempt.arc().span().start());
                                            stack.shared()
                                                    .add(
                                                            receipt.shared(),
                                                            state.field().scale());
                                        },
                                        () -> failed.add(attempt.arc().index()));
                    }
                    done += receipts.size();
                    pace.offer(
                            done == some.size(),
                            () -> checkpoints.saveSum(state.pass(), stack, new Checkpoints.Progress(done, failed)));
                    stage.advance(receipts.size());
                }
            });
        }
        return failed;
    }

    private List<ArcFit> residuals(
            PassState state, List<Arc> wanted, GravityField field, Consumer<Estimator.Outcome> orbits) {
        List<Arc> some = wanted.stream().filter(arcs::contains).toList();
        Map<Integer, ArcFit> fits = new TreeMap<>();
        Consumer<Estimator.Outcome> take = outcome -> {
            fits.put(outcome.fit().arc().index(), outcome.fit());
            orbits.accept(outcome);
        };
        some.forEach(arc -> checkpoints.loadFit(state.pass(), arc).ifPresent(take));
        Steps.noteKept(job.log(), state, "orbits and residuals", fits.size(), some.size());
        List<Arc> rest =
                some.stream().filter(arc -> !fits.containsKey(arc.index())).toList();
        try (Log.Stage stage = job.log().stage("orbits and residuals", rest.size(), rest.size(), workAfter(state))) {
            new BadArcs(job, some.size()).run(runner, rest, new Steps.Fit(state, field), (arc, result) -> {
                result.ifPresentOrElse(
                        take.andThen(outcome -> checkpoints.saveFit(state.pass(), outcome)), () -> arcs.remove(arc));
                stage.advance();
            });
        }
        return List.copyOf(fits.values());
    }
}
