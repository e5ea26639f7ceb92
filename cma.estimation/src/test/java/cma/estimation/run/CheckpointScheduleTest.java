package cma.estimation.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class CheckpointScheduleTest {
    @Test
    void savesFirstAndLastAndThenOnlyAfterTwentyTimesItsOwnCost() {
        AtomicLong clock = new AtomicLong();
        CheckpointSchedule pace = new CheckpointSchedule(clock::get);
        List<Integer> saved = new ArrayList<>();
        for (int arc = 0; arc < 10; arc++) {
            int done = arc;
            clock.addAndGet(5);
            pace.offer(arc == 9, () -> {
                saved.add(done);
                clock.incrementAndGet();
            });
        }
        assertThat(saved).containsExactly(0, 4, 8, 9);
    }
}
