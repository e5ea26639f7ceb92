package cma.api.observation;

import cma.api.service.InputException;
import cma.api.time.Span;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** One table of a job's observations. Safe for all threads. */
@ConsumerType
public interface Observable {

    /** The job's names of the satellites that are observed. */
    List<String> satellites();

    /** The names of the values at one epoch, such as {@code range-rate}, or the three orbital directions. */
    List<String> components();

    /** The SI unit of all components, such as {@code m/s}. */
    String unit();

    /**
     * Reads the data of one arc, for use by one thread. An arc without data gives observations with no epochs.
     *
     * @throws InputException if a file is damaged
     */
    Observations load(Span span);

    /** The same data as other kinds of observation, by name. A validation reports them too, if the table is a control. */
    default Map<String, Observable> otherMeasures() {
        return Map.of();
    }

    /** Must be true if its observations may have {@link Observations#sharedParameters() shared parameters}. */
    default boolean hasSharedParameters() {
        return false;
    }

    /** Whether ground stations observe it in passes. The time between those is then no loss of data, nor is a day without any. */
    default boolean isTrackedFromGround() {
        return false;
    }
}
