package cma.api.screening;

import cma.api.time.Arc;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Gives one warning for successive arcs of which the same is to be said. For use by one thread at a time. */
public final class ArcWarnings implements AutoCloseable {

    private record Run(Arc first, Arc last, int further) {}

    private final Consumer<String> warn;
    private final Map<String, Run> open = new LinkedHashMap<>();

    public ArcWarnings(Consumer<String> warn) {
        this.warn = warn;
    }

    /**
     * To be called for each arc in turn.
     *
     * @param remarks sentences that go on from "Arc NAME"
     */
    public void add(Arc arc, List<String> remarks) {
        List.copyOf(open.keySet()).stream()
                .filter(remark -> !remarks.contains(remark))
                .forEach(this::say);
        remarks.forEach(remark ->
                open.merge(remark, new Run(arc, arc, 0), (run, next) -> new Run(run.first, arc, run.further + 1)));
    }

    @Override
    public void close() {
        List.copyOf(open.keySet()).forEach(this::say);
    }

    private void say(String remark) {
        Run run = Objects.requireNonNull(open.remove(remark));
        warn.accept("Arc " + run.first.name() + remark
                + (run.further == 0
                        ? ""
                        : " The same holds up to arc " + run.last.name() + ", for " + (run.further + 1)
                                + " arcs in all."));
    }
}
