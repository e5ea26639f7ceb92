package cma.runtime.cli;

import java.util.Locale;

/** The time that the rest of a command will take at its pace so far. For use by one thread at a time. */
final class TimeLeft {
    private double seconds;
    private double work;

    /** Counts a stage that has ended. */
    void add(double moreSeconds, double moreWork) {
        seconds += moreSeconds;
        work += moreWork;
    }

    /**
     * In seconds; not finite while no work is done.
     *
     * @param spent in the running stage, for the work that is {@code done} in it
     */
    double estimate(double spent, double done, double ahead) {
        return ahead * (seconds + (done > 0 ? spent : 0)) / (work + done);
    }

    static String text(double left) {
        if (left < 100) {
            return String.format(Locale.ROOT, "%.0f s", left);
        }
        return left < 6000
                ? String.format(Locale.ROOT, "%.0f min", left / 60)
                : String.format(Locale.ROOT, "%.1f h", left / 3600);
    }
}
