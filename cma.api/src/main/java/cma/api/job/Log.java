package cma.api.job;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.osgi.annotation.versioning.ProviderType;

/** The way to the user's standard error while work goes on. Safe for all threads. */
@ProviderType
public interface Log {

    /** A stage of work, timed from its start until it is closed. Safe for all threads. */
    @ProviderType
    interface Stage extends AutoCloseable {

        /** One more of the stage's units is done. */
        void advance();

        /** So many more are done at once. */
        default void advance(int units) {
            for (int i = 0; i < units; i++) {
                advance();
            }
        }

        @Override
        void close();
    }

    /** Shows a warning, and keeps it for the summary. Of those that differ only in their arc or file, the first is shown. */
    void warn(String message);

    /**
     * From now on keeps such warnings for the summary alone, as the command's result will say the same. They are shown after
     * all if it fails.
     */
    default void withhold(Predicate<String> warnings) {}

    /** Shows a line of progress. */
    void note(String message);

    /**
     * Starts a stage.
     *
     * @param name its key under {@code timings}; stages of one name add up
     * @param units how often {@link Stage#advance()} will be called; may be 0
     */
    Stage stage(String name, int units);

    /**
     * Starts one of a row of stages, so that the time left can cover them all.
     *
     * @param work that of this stage, in a measure that is the same for the whole command
     * @param workAfter that of the stages that are expected to follow
     */
    default Stage stage(String name, int units, double work, double workAfter) {
        return stage(name, units);
    }

    /** Starts a stage that holds up those that are running, and whose time is not theirs. */
    default Stage interlude(String name) {
        return stage(name, 0);
    }

    /** Adds time that was spent in another process to the timing of a stage. */
    void spent(String stage, double seconds);

    /** The warnings so far, in order. */
    List<String> warnings();

    /** The same for a reader: without those that are withheld, and one for all that differ only in their arc or file. */
    default List<String> digest() {
        return warnings();
    }

    /** Seconds spent in each stage so far, in order of first use. */
    Map<String, Double> timings();
}
