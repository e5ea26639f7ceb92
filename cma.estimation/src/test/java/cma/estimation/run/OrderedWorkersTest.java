package cma.estimation.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cma.api.service.InputException;
import cma.api.time.Arc;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderedWorkersTest {

    private static final List<Arc> ARCS = IntStream.range(0, 20)
            .mapToObj(i -> new Arc(i, new Span(Epoch.ofSeconds(i), Epoch.ofSeconds(i + 1))))
            .toList();

    @Test
    void resultsComeInOrderEvenIfTheFirstArcEndsLast() {
        CompletableFuture<Integer> second = new CompletableFuture<>();
        List<Integer> results = new ArrayList<>();
        new OrderedWorkers<Integer>(
                        ARCS,
                        arc -> {
                            if (arc.index() == 1) {
                                second.complete(0);
                            }
                            return arc.index() == 0 ? second.join() : arc.index();
                        },
                        results::add)
                .run(3);
        assertThat(results).isEqualTo(IntStream.range(0, 20).boxed().toList());
    }

    @Test
    void theFirstFailureIsThrownAsItIs() {
        InputException failure = new InputException("arc 4");
        List<Integer> results = new ArrayList<>();
        assertThatThrownBy(() -> new OrderedWorkers<Integer>(
                                ARCS,
                                arc -> {
                                    if (arc.index() == 4) {
                                        throw failure;
                                    }
                                    return arc.index();
                                },
                                results::add)
                        .run(3))
                .isSameAs(failure);
        assertThat(results).allMatch(index -> index < 4);
    }
}
