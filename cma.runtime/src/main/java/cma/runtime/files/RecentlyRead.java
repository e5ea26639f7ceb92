package cma.runtime.files;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Keeps the results of the latest reads. Threads that ask for one key at once share one read. */
final class RecentlyRead<K, V> {
    private final int capacity;
    private final Map<K, FutureTask<V>> reads = new LinkedHashMap<>(16, 0.75f, true);

    RecentlyRead(int capacity) {
        this.capacity = capacity;
    }

    V get(K key, Supplier<V> read) {
        FutureTask<V> task;
        synchronized (reads) {
            task = reads.computeIfAbsent(key, absent -> new FutureTask<>(read::get));
            if (reads.size() > capacity) {
                reads.remove(reads.keySet().iterator().next());
            }
        }
        task.run(); // does nothing if another thread was first
        try {
            return task.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            throw (Error) Objects.requireNonNull(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
