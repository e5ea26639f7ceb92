package cma.api.job;

import cma.api.service.InputException;
import cma.api.time.Arc;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Lets a job go on without the arcs whose input is bad. */
public final class BadArcs {

    private BadArcs() {}

    private record Attempt<T>(Arc arc, Optional<T> result, String failure) implements AutoCloseable {
        @Override
        public void close() throws Exception {
            if (result.orElse(null) instanceof AutoCloseable closeable) {
                closeable.close();
            }
        }
    }

    /**
     * Runs work on arcs as {@link ArcRunner#run} does. An arc whose work throws an {@link InputException} is left out with a
     * warning, and its result is empty.
     *
     * @param sole whether these arcs are all that the job has, so that it has nothing left if all fail
     * @throws InputException naming the arc, if the job is strict or has nothing left
     */
    public static <T> void run(
            Job job,
            ArcRunner runner,
            List<Arc> arcs,
            boolean sole,
            Function<Arc, T> work,
            BiConsumer<Arc, Optional<T>> results) {
        List<String> failures = new ArrayList<>();
        runner.run(arcs, arc -> attempt(arc, work), attempt -> {
            if (attempt.result.isEmpty()) {
                failures.add("Arc " + attempt.arc.name() + ": " + attempt.failure);
                if (job.strict() || (sole && failures.size() == arcs.size())) {
                    throw new InputException(failures.get(0));
                }
                job.log().warn("Arc " + attempt.arc.name() + " is left out: " + attempt.failure);
            }
            results.accept(attempt.arc, attempt.result);
        });
    }

    private static <T> Attempt<T> attempt(Arc arc, Function<Arc, T> work) {
        try {
            return new Attempt<>(arc, Optional.of(work.apply(arc)), "");
        } catch (InputException e) {
            return new Attempt<>(arc, Optional.empty(), String.valueOf(e.getMessage()));
        }
    }
}
