package cma.api.force;

import cma.api.orbit.State;
import cma.api.time.Span;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * An unknown that acts linearly on one satellite, and is zero a priori.
 *
 * @param name unique within its set and span, such as {@code along-track}
 * @param span when it acts; the integrator ends a step at each end. A span of no length makes it a pulse
 * @param effect for a value of 1, the acceleration in m/s² or a pulse's change of velocity in m/s, in the celestial
 *     frame; smooth within the span
 * @param piece lets stored normal equations be solved with a wider spacing
 */
public record OrbitParameter(
        String name, Span span, Function<State, Vector3D> effect, Constraint constraint, Piece piece) {

    /** A parameter that is in no series. */
    public OrbitParameter(String name, Span span, Function<State, Vector3D> effect, Constraint constraint) {
        this(name, span, effect, constraint, Piece.NONE);
    }

    public boolean isPulse() {
        return span.duration() == 0;
    }
}
