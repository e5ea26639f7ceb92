package cma.api.job;

import cma.api.observation.Observable;
import cma.api.observation.Observations;
import cma.api.orbit.Orbit;
import cma.api.service.Bound;
import cma.api.time.Arc;
import cma.api.time.Span;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A table under {@code [observations]}.
 *
 * @param control whether it only gets residuals and does not enter the fit: the key {@code control} of any table
 * @param selection takes the times that the job excludes out of a span's observations
 * @param noiseModel whether its noise spectrum is to be estimated: the key {@code noise-model} of any table
 */
public record ObservationTable(
        Bound<Observable> bound,
        boolean control,
        BiFunction<Observations, Span, Observations> selection,
        boolean noiseModel) {

    /** One without a noise model of its own. */
    public ObservationTable(
            Bound<Observable> bound, boolean control, BiFunction<Observations, Span, Observations> selection) {
        this(bound, control, selection, false);
    }

    /** One of which nothing is excluded. */
    public ObservationTable(Bound<Observable> bound, boolean control) {
        this(bound, control, (all, span) -> all);
    }

    public String name() {
        return bound.table();
    }

    public Observable observable() {
        return bound.value();
    }

    /** The table's data of one arc. A fault in the observable names its service. */
    public Observations load(Arc arc) {
        return Blame.on(
                bound, arc.span().start(), () -> selection.apply(observable().load(arc.span()), arc.span()));
    }

    /** The satellites whose orbit fit some of its data can start. For ranges from the ground, that start is not yet looked for. */
    public List<String> located(Observations data) {
        if (control || data.epochs().isEmpty()) {
            return List.of();
        }
        return observable().isTrackedFromGround()
                ? observable().satellites()
                : data.positions().map(Orbit::satellite).stream().toList();
    }
}
