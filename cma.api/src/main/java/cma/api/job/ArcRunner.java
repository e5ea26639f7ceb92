package cma.api.job;

import cma.api.time.Arc;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.annotation.versioning.ConsumerType;

/** Runs work on arcs, as many at once as it can. */
@ConsumerType
public interface ArcRunner {

    /**
     * Does the work for each arc, and hands over the results one at a time in the arcs' order, so that sums do not depend
     * on timing. The first failure ends the work and is thrown as it is. Afterwards the algebra has all threads.
     *
     * @throws CancellationException if the calling thread is interrupted
     */
    <T> void run(List<Arc> arcs, Function<Arc, T> work, Consumer<T> results);

    /** How many arcs it has in work in this process at most. */
    default int atOnce() {
        return 1;
    }

    /** A runner like this one, with no more than that many arcs in work in this process. Override it with {@link #atOnce}. */
    default ArcRunner atMost(int arcs) {
        return this;
    }
}
