package cma.runtime.cli;

import cma.api.job.Log;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The log of a part of a command: all goes to the command's, but it tells only of its own warnings and time. */
final class PartLog implements Log {
    private final Log whole;
    private final Map<String, Double> before;
    private final Warnings warnings = new Warnings();

    private final double partsAfter;
    private double workBefore;

    /** @param partsAfter how many parts of this one's size will follow */
    PartLog(Log whole, double partsAfter) {
        this.partsAfter = partsAfter;
        this.whole = whole;
        before = whole.timings();
    }

    @Override
    public synchronized void warn(String message) {
        warnings.add(message);
        whole.warn(message);
    }

    @Override
    public void note(String message) {
        whole.note(message);
    }

    @Override
    public Stage interlude(String name) {
        return whole.interlude(name);
    }

    @Override
    public void spent(String stage, double seconds) {
        whole.spent(stage, seconds);
    }

    @Override
    public Stage stage(String name, int units) {
        return whole.stage(name, units);
    }

    @Override
    public synchronized Stage stage(String name, int units, double work, double workAfter) {
        workBefore += work;
        return whole.stage(name, units, work, workAfter + partsAfter * (workBefore + workAfter));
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
        whole.withhold(which);
    }

    @Override
    public Map<String, Double> timings() {
        Map<String, Double> own = new LinkedHashMap<>(whole.timings());
        own.replaceAll((stage, seconds) -> seconds - before.getOrDefault(stage, 0.0));
        own.values().removeIf(seconds -> seconds == 0);
        return own;
    }
}
