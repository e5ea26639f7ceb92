package cma.api.observation;

import cma.api.orbit.Orbit;
import cma.api.orbit.Orbits;
import cma.api.service.OptionException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** The data of one table within one arc. */
@ConsumerType
public interface Observations {

    /** In rising order, within the arc. */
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

    /** The observations as an orbit in the celestial frame, if they are positions. Each orbit fit starts from one. */
    default Optional<Orbit> positions() {
        return Optional.empty();
    }
}
