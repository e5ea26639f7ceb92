package cma.numerics.algebra;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/**
 * The number of a native library's threads, and the turns of the calls that depend on it. Two threaded calls of
 * {@code dsyrk} or {@code dpotrf} race in OpenBLAS up to 0.3.31 (OpenMathLib/OpenBLAS#5620), and a site's may be that old.
 */
final class LibraryThreads {
    /** Products that take a few milliseconds. */
    private static final double SMALL = 5e7;

    private final ReadWriteLock turns = new ReentrantReadWriteLock();
    private final IntConsumer setter;
    private volatile int count = 1;

    LibraryThreads(IntConsumer setter) {
        this.setter = setter;
        setter.accept(count);
    }

    int count() {
        return count;
    }

    /** A new number waits for the running calls, as one that has just been let in beside others must not become threaded. */
    void set(int wanted) {
        if (wanted != count) {
            turns.writeLock().lock();
            try {
                setter.accept(wanted);
                count = wanted;
            } finally {
                turns.writeLock().unlock();
            }
        }
    }

    /** Makes the call alone if it is threaded, and beside any others if it is not. */
    int inTurn(IntSupplier call) {
        turns.readLock().lock();
        try {
            if (count == 1) {
                return call.getAsInt();
            }
            synchronized (this) {
                return call.getAsInt();
            }
        } finally {
            turns.readLock().unlock();
        }
    }

    /**
     * Makes a call on one thread if it is small. The library would share out each column of a small QR decomposition, and its
     * threads then wait for each other far longer than they work, above all on a busy computer.
     *
     * @param products how many it forms
     */
    void sized(double products, Runnable call) {
        if (count == 1 || products > SMALL || !turns.writeLock().tryLock()) {
            call.run();
            return;
        }
        try {
            setter.accept(1);
            call.run();
        } finally {
            setter.accept(count);
            turns.writeLock().unlock();
        }
    }
}
