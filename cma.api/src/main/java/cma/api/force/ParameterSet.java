package cma.api.force;

import cma.api.time.Arc;
import cma.api.time.Span;
import java.util.List;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/** Sets up orbit parameters for each arc. Safe for all threads. */
@ConsumerType
@FunctionalInterface
public interface ParameterSet {

    /**
     * The parameters of one satellite, for use by one thread. Where two satellites form a pair, those with the same name
     * and span are estimated as their mean and half-difference.
     *
     * @param covered the part of the arc that has data; parameters that act outside it alone are dropped
     */
    List<OrbitParameter> setUp(String satellite, Arc arc, Span covered);

    /** What the parameters of one satellite amount to, if they calibrate an instrument. */
    default List<Calibration> calibration(String satellite, Arc arc) {
        return List.of();
    }

    /** Must be true if some of its parameters may be {@link OrbitParameter#shared() shared}. */
    default boolean hasSharedParameters() {
        return false;
    }

    /** The satellites that its options name, so that a misspelt one is refused. */
    default Set<String> satellites() {
        return Set.of();
    }
}
