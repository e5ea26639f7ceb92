package cma.estimation.run;

import java.util.function.LongSupplier;

/** Spaces out checkpoints, so that writing them takes at most about a twentieth of the time. For use by one thread at a time. */
final class CheckpointSchedule {
    private static final int WORK_PER_SAVE = 20;

    private final LongSupplier clock;
    private long due;

    CheckpointSchedule(LongSupplier clock) {
        this.clock = clock;
        due = clock.getAsLong();
    }

    /** Saves if that is due, or if it is the last chance. */
    void offer(boolean last, Runnable save) {
        long start = clock.getAsLong();
        if (last || start - due >= 0) {
            save.run();
            long end = clock.getAsLong();
            due = end + WORK_PER_SAVE * (end - start);
        }
    }
}
