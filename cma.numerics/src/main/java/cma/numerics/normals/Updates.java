package cma.numerics.normals;

import cma.api.algebra.Algebra;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Does rank updates on a second thread while the next rows are formed, if the algebra has threads to spare. Updates of one
 * matrix keep their order, so the sums do not depend on timing. One thread hands in the work, and helps when much is waiting.
 */
public final class Updates implements AutoCloseable {

    private static final int MOST_WAITING = 4;

    private record Update(Object target, Runnable work) {}

    private final Algebra algebra;
    private final int threads;
    private final List<Update> waiting = new ArrayList<>();
    private final Set<Object> busy = new HashSet<>();
    private final Optional<Thread> helper;
    private boolean closed;
    private @Nullable RuntimeException failure;

    /** @param shared whether a second thread is worth it; the algebra's threads are then shared until this is closed */
    public Updates(Algebra algebra, boolean shared) {
        this.algebra = algebra;
        threads = shared ? algebra.threads() : 1;
        helper =
                threads > 1 ? Optional.of(new Thread(() -> workWhile(() -> !closed), "cma-updates")) : Optional.empty();
        helper.ifPresent(thread -> {
            algebra.useThreads(threads / 2);
            thread.start();
        });
    }

    void submit(Object target, Runnable work) {
        synchronized (this) {
            waiting.add(new Update(target, work));
            notifyAll();
        }
        finishWhile(() -> waiting.size() > (helper.isPresent() ? MOST_WAITING : 0));
    }

    /** Returns when all that was handed in is done. */
    void finish() {
        finishWhile(() -> !waiting.isEmpty() || !busy.isEmpty());
    }

    private void finishWhile(BooleanSupplier unfinished) {
        workWhile(unfinished);
        synchronized (this) {
            if (failure != null) {
                throw failure;
            }
        }
    }

    private void workWhile(BooleanSupplier condition) {
        for (Update update = take(condition); update != null; update = take(condition)) {
            try {
                update.work().run();
            } catch (RuntimeException e) {
                synchronized (this) {
                    failure = e;
                }
            } finally {
                synchronized (this) {
                    busy.remove(update.target());
                    notifyAll();
                }
            }
        }
    }

    /** Waits through an interruption too, as the matrices must not be freed under a running update. */
    private synchronized @Nullable Update take(BooleanSupplier condition) {
        boolean interrupted = false;
        Update taken = null;
        while (taken == null && condition.getAsBoolean()) {
            taken = waiting.stream()
                    .filter(update -> !busy.contains(update.target()))
                    .findFirst()
                    .orElse(null);
            if (taken != null) {
                waiting.remove(taken);
                busy.add(taken.target());
            } else {
                try {
                    wait();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return taken;
    }

    @Override
    public void close() {
        workWhile(() -> !waiting.isEmpty() || !busy.isEmpty());
        synchronized (this) {
            closed = true;
            notifyAll();
        }
        helper.ifPresent(thread -> algebra.useThreads(threads));
    }
}
