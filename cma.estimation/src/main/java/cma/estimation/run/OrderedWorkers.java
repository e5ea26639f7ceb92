package cma.estimation.run;

import cma.api.time.Arc;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Workers that each take the next arc, do it, and wait for their turn to hand in the result. So results arrive in order,
 * and no more of them exist than there are workers.
 */
final class OrderedWorkers<T> {

    private final List<Arc> arcs;
    private final Function<Arc, T> work;
    private final Consumer<T> results;
    private final AtomicInteger taken = new AtomicInteger();
    private final List<Thread> workers = new ArrayList<>();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private int turn;

    OrderedWorkers(List<Arc> arcs, Function<Arc, T> work, Consumer<T> results) {
        this.arcs = arcs;
        this.work = work;
        this.results = results;
    }

    /** Returns, or throws the first failure, only when all workers have stopped. */
    void run(int count) {
        for (int i = 1; i <= count; i++) {
            workers.add(new Thread(this::work, "cma-arcs-" + i));
        }
        workers.forEach(Thread::start);
        for (Thread worker : workers) {
            while (worker.isAlive()) {
                try {
                    worker.join();
                } catch (InterruptedException e) {
                    fail(new CancellationException());
                }
            }
        }
        Throwable thrown = failure.get();
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
    }

    private void work() {
        try {
            for (int i = taken.getAndIncrement();
                    i < arcs.size() && failure.get() == null;
                    i = taken.getAndIncrement()) {
                handIn(i, work.apply(arcs.get(i)));
            }
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    private synchronized void handIn(int index, T result) {
        try {
            while (turn != index) {
                wait();
            }
        } catch (InterruptedException e) {
            discard(result);
            throw new CancellationException();
        }
        results.accept(result);
        turn++;
        notifyAll();
    }

    /** A result may hold memory off the heap. */
    private void discard(T result) {
        try {
            if (result instanceof AutoCloseable closeable) {
                closeable.close();
            }
        } catch (Exception e) {
            fail(new IllegalStateException(e));
        }
    }

    private void fail(Throwable cause) {
        if (failure.compareAndSet(null, cause)) {
            workers.forEach(Thread::interrupt);
        }
    }
}
