package cma.forces.field;

import cma.api.data.InputFile;
import cma.api.service.OptionException;
import java.util.Optional;

/** The check of a degree or an order against the file that it cuts off. */
public final class Truncation {
    private Truncation() {}

    /**
     * What the job asks for under a key, or else all that the file has.
     *
     * @throws OptionException if the file has less
     */
    public static int limit(String key, Optional<Integer> asked, InputFile file, int available) {
        int limit = asked.orElse(available);
        if (limit > available) {
            throw new OptionException(
                    key,
                    "The job asks for " + key + " " + limit + ", but " + file.name() + " ends at degree " + available
                            + ". Lower it, or name a model of higher degree.");
        }
        return limit;
    }
}
