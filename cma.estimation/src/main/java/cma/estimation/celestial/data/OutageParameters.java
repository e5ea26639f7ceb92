package cma.estimation.celestial.data;

import cma.api.force.Constraint;
import cma.api.force.OrbitParameter;
import cma.api.orbit.Axis;
import cma.api.screening.Outage;
import cma.api.service.Bound;
import cma.api.service.Keys;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * The piecewise constant accelerations that stand in for a force while it is not known. In a cut they leave position and
 * velocity free, as a new arc would, while the instruments' calibration goes on.
 */
final class OutageParameters {

    /** In seconds. Beside ranging, longer pieces could not follow the attitude thrusters. */
    private static final double SPACING = 60;

    private static final double SPACING_IN_CUT = 600;

    /** In m/s²: several times what the orbit thrusters of a gravity mission give. */
    private static final double LOOSE = 1e-3;

    private OutageParameters() {}

    static List<Bound<OrbitParameter>> of(Bound<Outage> bound) {
        Outage outage = bound.value();
        Span span = outage.span();
        int pieces = (int) Math.max(2, Math.ceil(span.duration() / (outage.isCut() ? SPACING_IN_CUT : SPACING)));
        double length = outage.isCut() ? span.duration() / pieces : Math.min(SPACING, span.duration() / 2);
        Constraint constraint = Constraint.of(outage.isCut() ? LOOSE : outage.sigma());
        List<Bound<OrbitParameter>> parameters = new ArrayList<>();
        Epoch from = span.start();
        for (int i = 1; i <= pieces; i++) {
            Epoch to = i == pieces ? span.end() : span.start().plus(i * length);
            for (Axis axis : Axis.values()) {
                parameters.add(bound.with(new OrbitParameter(
                        Keys.of(axis) + " in " + outage.cause(), new Span(from, to), axis::of, constraint)));
            }
            from = to;
        }
        return parameters;
    }
}
