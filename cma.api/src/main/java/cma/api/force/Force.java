package cma.api.force;

import cma.api.gravity.GravityModel;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.orbit.State;
import cma.api.screening.Exclusion;
import cma.api.screening.Outage;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One of three things: the a priori {@link Field}, a {@link Potential} that changes its coefficients, or a direct {@link
 * Acceleration}. The field and all changes are added up and evaluated once. A force is safe for all threads.
 */
@ConsumerType
public sealed interface Force {

    /**
     * The epochs at which the force or its rate jumps, in any order; those outside the span are ignored. Integration
     * steps end there. At a break itself, a force gives the value that holds after it.
     */
    default List<Epoch> breaks(Span span) {
        return List.of();
    }

    /**
     * The stretches of a span in which its data are missing or were replaced.
     *
     * @throws InputException if its data cannot serve the span
     */
    default List<Exclusion> exclusions(Span span) {
        return List.of();
    }

    /** The sources that its {@link #exclusions} may name. Each has a line on the report's timeline, with or without a loss. */
    default List<String> products() {
        return List.of();
    }

    /** A change of Stokes coefficients as a function of time. */
    @FunctionalInterface
    @ConsumerType
    interface Change {

        /** Adds to {@code change}, which is in {@link Scale#STANDARD}, has at least the force's degree, and is shared. */
        void addTo(Epoch epoch, Stokes change);
    }

    /** The a priori gravity field with the central term. A job has exactly one. */
    @ConsumerType
    non-sealed interface Field extends Force {

        /** Cut off as the job asks, and in a known tide system. */
        GravityModel model();

        /** The ends of the model's intervals. */
        @Override
        default List<Epoch> breaks(Span span) {
            return model().terms().stream()
                    .flatMap(term -> term.variation().validity().stream())
                    .flatMap(interval -> Stream.of(interval.start(), interval.end()))
                    .filter(span.widened(1)::contains)
                    .distinct()
                    .toList();
        }
    }

    /** A force that acts through the Earth's potential, such as a tide. */
    @ConsumerType
    non-sealed interface Potential extends Force {

        /** The highest degree that it changes. */
        int degree();

        /**
         * The change within one span, for use by one thread.
         *
         * @throws InputException if its data do not cover the span
         */
        Change during(Span span);

        /** Whether the change holds the permanent tide, which is then taken out of the field so that it counts once. */
        default boolean includesPermanentTide() {
            return false;
        }

        /**
         * The permanent part of its change of C20, in {@link Scale#STANDARD}: what is taken out of a zero-tide field. A model
         * whose Love number differs from that of the usual conversion between tide systems states its own.
         */
        default double permanentTide() {
            return includesPermanentTide() ? TideSystem.TIDE_FREE.shiftTo(TideSystem.ZERO_TIDE) : 0;
        }

        /**
         * The tides that it holds within a span and that another force may hold too, such as {@code atmospheric tide S2}.
         * A job with two forces that name the same gets a warning.
         */
        default Set<String> tides(Span span) {
            return Set.of();
        }

        /**
         * The means over a span that are published beside a field, by the name of their product, such as {@code GAC}. In
         * {@link Scale#STANDARD}, from degree 0 to the full degree of its data.
         *
         * @throws InputException if its data do not cover the span
         */
        default Map<String, Stokes> means(Span span) {
            return Map.of();
        }
    }

    /** A force that gives its acceleration itself, such as a third body or drag. */
    @ConsumerType
    non-sealed interface Acceleration extends Force {

        /**
         * The acceleration of one satellite within one span in m/s², in the celestial frame, for use by one thread. Empty
         * if the force does not act on that satellite.
         *
         * @throws InputException if its data do not cover the span
         */
        Optional<Function<State, Vector3D>> on(String satellite, Span span);

        /** The times within a span in which it does not know the force on a satellite. */
        default List<Outage> outages(String satellite, Span span) {
            return List.of();
        }

        /** The satellites that its options name. A job that lacks one of them is refused. */
        default Set<String> satellites() {
            return Set.of();
        }
    }

    /** A potential that needs no preparation for a span. The change must be safe for all threads. */
    static Potential ofPotential(int degree, Change change) {
        return new Potential() {
            @Override
            public int degree() {
                return degree;
            }

            @Override
            public Change during(Span span) {
                return change;
            }
        };
    }

    /** An acceleration that acts alike on all satellites. The function must be safe for all threads. */
    static Acceleration ofAcceleration(Function<State, Vector3D> acceleration) {
        return (satellite, span) -> Optional.of(acceleration);
    }

    static Field ofField(GravityModel model) {
        return () -> model;
    }
}
