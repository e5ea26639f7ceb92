package cma.api.job;

import cma.api.service.InputException;
import cma.api.time.Arc;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lets a job go on without the arcs whose input is bad. For use by one thread at a time. */
public final class BadArcs {
    /**
     * How the work on an arc ended.
     *
     * @param failure the message of its {@link InputException}, if there is no result
     */
    public record Attempt<T>(Arc arc, Optional<T> result, String failure) {
        public static <T> Attempt<T> of(Arc arc, Supplier<T> work) {
            try {
                return new Attempt<>(arc, Optional.of(work.get()), "");
            } catch (InputException e) {
                return new Attempt<>(arc, Optional.empty(), String.valueOf(e.getMessage()));
            }
        }

        /** With something made from the result. A failure of that is thrown. */
        public <U> Attempt<U> map(Function<T, U> function) {
            return new Attempt<>(arc, result.map(function), failure);
        }
    }

    /** The bad arc that ends a job. */
    public static final class ArcException extends InputException {
        private static final long serialVersionUID = 1;

        private final transient Arc arc;

        private ArcException(Arc arc, String failure) {
            super("Arc " + arc.name() + ": " + failure);
            this.arc = arc;
        }

        public Arc arc() {
            return arc;
        }
    }

    private record Attempting<T>(ArcTask<T> task) implements ArcTask<Attempt<T>> {
        @Override
        public Attempt<T> run(Job job, Arc arc) {
            return Attempt.of(arc, () -> task.run(job, arc));
        }
    }

    private final Job job;
    private final int all;
    private final List<ArcException> failures = new ArrayList<>();

    /** @param all how many arcs there are, those that are done already included */
    public BadArcs(Job job, int all) {
        this.job = job;
        this.all = all;
    }

    /**
     * The result, or else nothing and a warning.
     *
     * @throws ArcException of the first bad arc, if the job is strict or all arcs have failed
     */
    public <T> Optional<T> take(Attempt<T> attempt) {
        if (attempt.result.isEmpty()) {
            failures.add(new ArcException(attempt.arc, attempt.failure));
            if (job.strict() || failures.size() == all) {
                throw failures.get(0);
            }
            job.log().warn(leftOut(attempt.arc) + attempt.failure);
        }
        return attempt.result;
    }

    /** Why an arc was left out, if this command has {@link #take}n its failure. */
    public static Optional<String> failure(Job job, Arc arc) {
        return job.log().warnings().stream()
                .filter(warning -> warning.startsWith(leftOut(arc)))
                .map(warning -> warning.substring(leftOut(arc).length()))
                .findFirst();
    }

    private static String leftOut(Arc arc) {
        return "Arc " + arc.name() + " is left out: ";
    }

    /** Attempts a task on some arcs, and {@link #take}s each result. */
    public <T> void run(ArcRunner runner, List<Arc> arcs, ArcTask<T> task, BiConsumer<Arc, Optional<T>> results) {
        runner.run(job, arcs, new Attempting<>(task), attempt -> results.accept(attempt.arc, take(attempt)));
    }
}
