package cma.numerics.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.algebra.Algebra;
import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Holds calls inside the library, and sees how many have got in when every caller has come to rest. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LibraryThreadsTest {
    private final AtomicInteger entered = new AtomicInteger();
    private final Semaphore leave = new Semaphore(0);
    private final List<Thread> callers = new ArrayList<>();
    private final BlasRoutines real = new BundledRoutines();
    private final Algebra algebra = new NativeAlgebra((BlasRoutines) Proxy.newProxyInstance(
            BlasRoutines.class.getClassLoader(), new Class<?>[] {BlasRoutines.class}, (proxy, method, arguments) -> {
                if (Set.of("dsyrk", "dpotrf").contains(method.getName())) {
                    entered.incrementAndGet();
                    leave.acquireUninterruptibly();
                    return 0;
                }
                return method.getName().equals("setThreads") ? null : method.invoke(real, arguments);
            }));
    private final Matrix matrix = algebra.zeros(2, 2);

    private void update() {
        algebra.rankUpdate(1, matrix, Op.PLAIN, matrix);
    }

    private void call(Runnable work) {
        Thread caller = new Thread(work);
        callers.add(caller);
        caller.start();
        while (caller.getState() == Thread.State.RUNNABLE) {
            Thread.onSpinWait();
        }
    }

    private void finish() throws InterruptedException {
        leave.release(callers.size());
        for (Thread caller : callers) {
            caller.join();
        }
    }

    @AfterEach
    void close() throws InterruptedException {
        finish();
        matrix.close();
    }

    @Test
    void threadedCallsTakeTurns() throws InterruptedException {
        algebra.useThreads(2);
        call(this::update);
        awaitInside(1);
        call(this::update);
        call(() -> algebra.cholesky(matrix));
        assertThat(entered).hasValue(1);
        finish();
        assertThat(entered).hasValue(3);
    }

    @Test
    void callsOnOneThreadEachRunAtOnceAndAreNotMadeThreaded() throws InterruptedException {
        call(this::update);
        awaitInside(1);
        algebra.useThreads(1);
        call(this::update);
        awaitInside(2);
        call(() -> algebra.useThreads(4));
        assertThat(algebra.threads()).isEqualTo(1);
        finish();
        assertThat(algebra.threads()).isEqualTo(4);
    }

    private void awaitInside(int calls) {
        while (leave.getQueueLength() < calls) {
            Thread.onSpinWait();
        }
    }
}
