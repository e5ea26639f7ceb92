package cma.api.observation;

import cma.api.orbit.Orbit;
import cma.api.orbit.Orbits;
import cma.api.parameters.SharedParameter;
import cma.api.screening.Exclusion;
import cma.api.service.OptionException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** The data of one table within one arc. For use by one thread. */
@ConsumerType
public interface Observations {

    /** In rising order, within the arc. An epoch at which several transmitters were observed stands once for each. */
    List<Epoch> epochs();

    /** States the observation equation of the epoch with that index, along the given orbits. */
    void linearize(int index, Orbits orbits, Equation equation);

    /**
     * How the data are weighted. Not asked of a table that is only a control.
     *
     * @throws OptionException if the job lacks what that needs, such as a sigma
     */
    Weights weights();

    /** The time from the first to the last state that the equation of an epoch depends on. */
    default Span reach(int index) {
        Epoch epoch = epochs().get(index);
        return new Span(epoch, epoch);
    }

    /** The unknowns that belong to the measurement and not to an orbit. */
    default List<Bias> biases() {
        return List.of();
    }

    /** For each of the {@link #epochs()}, what was observed, such as the transmitter {@code G05}; or an empty list. */
    default List<String> labels() {
        return List.of();
    }

    /**
     * Whether all observations of one epoch share a free offset, as from a receiver's clock. A strategy pre-eliminates it,
     * and takes it off the residuals. Such observations have one component, and weight blocks of one.
     */
    default boolean sharesClock() {
        return false;
    }

    /**
     * The stretches whose records it has left out or replaced. The platform puts the table's name in as their source, and
     * finds the other gaps itself.
     */
    default List<Exclusion> exclusions() {
        return List.of();
    }

    /** The positions that the observations give by themselves, in the celestial frame. Each orbit fit starts from some. */
    default Optional<Orbit> positions() {
        return Optional.empty();
    }

    /** Whether the {@link #positions()} are the observations themselves, and not solved from them. */
    default boolean arePositions() {
        return positions().isPresent();
    }

    /** The unknowns of the measurement that other arcs or tables have too. The residuals are those of their a priori values. */
    default List<SharedParameter> sharedParameters() {
        return List.of();
    }

    /**
     * For observations from ground stations, whose {@link #labels()} name the stations: the geometry of one of them. A
     * {@link #biases() bias} of one station, shared or not, starts its name with that label and a space, and no other shared parameter does.
     */
    default Optional<Sighting> sighting(int index, Orbits orbits) {
        return Optional.empty();
    }
}
