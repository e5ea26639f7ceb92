package cma.runtime.cli;

import cma.api.job.Log;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Warnings and progress on standard error: one live line on a terminal, and otherwise a few plain lines. */
final class ConsoleLog implements Log {
    private static final String ERASE_LINE = "\r\033[K";
    private static final double SECONDS_BETWEEN_LINES = 10;

    private final PrintStream err;
    private final boolean terminal;
    private final Warnings warnings = new Warnings();
    private final Map<String, Double> timings = new LinkedHashMap<>();
    private final Deque<Running> running = new ArrayDeque<>();

    private final TimeLeft timeLeft = new TimeLeft();
    private volatile Runnable checkpoint = () -> {};

    ConsoleLog(PrintStream err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    /** The check runs at each step of a stage, and may end the command by throwing. */
    void onProgress(Runnable check) {
        checkpoint = check;
    }

    @Override
    public synchronized void warn(String message) {
        if (warnings.add(message)) {
            note("warning: " + message);
        }
    }

    @Override
    public synchronized void note(String message) {
        err.println((terminal ? ERASE_LINE : "") + message);
        redraw();
    }

    @Override
    public Running stage(String name, int units) {
        return stage(name, units, 0, 0);
    }

    @Override
    public synchronized Running stage(String name, int units, double work, double workAfter) {
        Running stage = new Running(name, units, work, workAfter);
        timings.putIfAbsent(name, 0.0);
        running.push(stage);
        if (!terminal && units > 0) {
            err.println(name + " ...");
        }
        redraw();
        return stage;
    }

    @Override
    public synchronized Stage interlude(String name) {
        List<Running> heldUp = List.copyOf(running);
        Running interlude = stage(name, 0);
        interlude.heldUp = heldUp;
        if (!terminal) {
            err.println(name + " ...");
        }
        return interlude;
    }

    @Override
    public synchronized void spent(String stage, double seconds) {
        timings.merge(stage, seconds, Double::sum);
    }

    @Override
    public synchronized List<String> warnings() {
        return warnings.all();
    }

    @Override
    public synchronized List<String> digest() {
        return warnings.digest();
    }

    @Override
    public synchronized void withhold(Predicate<String> which) {
        warnings.withhold(which);
    }

    @Override
    public synchronized Map<String, Double> timings() {
        Map<String, Double> sums = new LinkedHashMap<>(timings);
        running.forEach(stage -> sums.merge(stage.name, stage.seconds(), Double::sum));
        return sums;
    }

    /** Takes the live line away, before a result is printed. */
    synchronized void finish() {
        running.clear();
        warnings.repeats().forEach(line -> note("warning: " + line));
        redraw();
    }

    /** The same before an error, which the withheld warnings may explain. */
    synchronized void abort() {
        warnings.release().forEach(message -> note("warning: " + message));
        finish();
    }

    private void redraw() {
        if (terminal) {
            // Stages without units come and go within one that has some, and would hide its time left.
            err.print(ERASE_LINE
                    + running.stream()
                            .filter(stage -> stage.units > 0 || !stage.heldUp.isEmpty())
                            .findFirst()
                            .or(() -> running.stream().findFirst())
                            .map(Running::progress)
                            .orElse(""));
            err.flush();
        }
    }

    final class Running implements Stage {
        private final String name;
        private final int units;

        /** Zero for a stage that is not one of a row. */
        private final double work;

        private final double workAfter;
        private long start = System.nanoTime();
        private List<Running> heldUp = List.of();
        private int done;
        private double lastLine;

        Running(String name, int units, double work, double workAfter) {
            this.work = work;
            this.workAfter = workAfter;
            this.name = name;
            this.units = units;
        }

        double seconds() {
            return (System.nanoTime() - start) / 1e9;
        }

        String progress() {
            if (units == 0) {
                return name + " ...";
            }
            double share = done / (double) units;
            double left = work > 0
                    ? timeLeft.estimate(seconds(), share * work, (1 - share) * work + workAfter)
                    : seconds() * (1 - share) / share;
            return name + " " + done + "/" + units
                    + (left > 0 && Double.isFinite(left)
                            ? ", about " + TimeLeft.text(left) + (work > 0 ? " left" : " more for this stage")
                            : "");
        }

        @Override
        public void advance() {
            advance(1);
        }

        @Override
        public void advance(int more) {
            checkpoint.run();
            synchronized (ConsoleLog.this) {
                done += more;
                if (!terminal && seconds() - lastLine >= SECONDS_BETWEEN_LINES) {
                    lastLine = seconds();
                    err.println(progress());
                }
                redraw();
            }
        }

        @Override
        public void close() {
            synchronized (ConsoleLog.this) {
                if (running.remove(this)) {
                    heldUp.forEach(stage -> stage.start += System.nanoTime() - start);
                    timings.merge(name, seconds(), Double::sum);
                    timeLeft.add(work > 0 ? seconds() : 0, work);
                    redraw();
                }
            }
        }
    }
}
