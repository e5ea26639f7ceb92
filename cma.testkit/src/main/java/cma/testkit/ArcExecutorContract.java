package cma.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cma.api.job.ArcExecutor;
import cma.api.job.ArcRunner;
import cma.api.service.InputException;
import cma.api.time.Arc;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What an {@link ArcExecutor} must do. */
public abstract class ArcExecutorContract<O extends Record> extends ServiceContract<ArcExecutor<O>, O> {
    private static final int THREADS = 3;
    private static final List<Arc> ARCS = IntStream.range(0, 20)
            .mapToObj(i -> new Arc(i, new Span(TestEarth.EPOCH.plus(i), TestEarth.EPOCH.plus(i + 1))))
            .toList();

    private final TestAlgebra algebra = new TestAlgebra();

    @Test
    public void handsOverEachResultInOrder() {
        CompletableFuture<Arc> second = new CompletableFuture<>();
        List<Arc> results = Collections.synchronizedList(new ArrayList<>());
        runner().run(
                        ARCS,
                        arc -> {
                            // Where arcs run at once, the first ends after the second.
                            if (arc.index() == 0) {
                                second.completeOnTimeout(arc, 200, TimeUnit.MILLISECONDS)
                                        .join();
                            } else {
                                second.complete(arc);
                            }
                            return arc;
                        },
                        results::add);
        assertThat(results).isEqualTo(ARCS);
    }

    @Test
    public void leavesAllThreadsToTheAlgebra() {
        for (List<Arc> arcs : List.of(List.<Arc>of(), ARCS)) {
            runner().run(arcs, arc -> arc, arc -> {});
            assertThat(algebra.threads())
                    .as("the algebra's threads after %d arcs", arcs.size())
                    .isEqualTo(THREADS);
        }
    }

    @Test
    public void throwsAFailureAsItIs() {
        InputException failure = new InputException("The file of this arc is damaged.");
        List<Arc> results = Collections.synchronizedList(new ArrayList<>());
        assertThatThrownBy(() -> runner().run(
                                ARCS,
                                arc -> {
                                    if (arc.index() == 5) {
                                        throw failure;
                                    }
                                    return arc;
                                },
                                results::add))
                .isSameAs(failure);
        assertThat(results).as("the results that were handed over").allMatch(arc -> arc.index() < 5);
    }

    @Test
    public void stopsWhenInterrupted() {
        ArcRunner runner = runner();
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> runner.run(ARCS, arc -> arc, arc -> {})).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private ArcRunner runner() {
        return service().create(options(), algebra, THREADS);
    }
}
