package cma.runtime.options;

import cma.api.service.InputException;
import cma.api.service.OptionException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Collects what is wrong with a job or a command line, so that the user sees all of it at once. */
public final class Problems {
    private final UnaryOperator<String> locate;
    private final List<String> messages = new ArrayList<>();
    private @Nullable InputException first;

    /** @param locate takes a full key to the place that a message names */
    public Problems(UnaryOperator<String> locate) {
        this.locate = locate;
    }

    /** The problems of a file, or of whatever else has that name. */
    public static Problems in(String name) {
        return new Problems(key -> key.isEmpty() ? name : name + ": " + key);
    }

    public void add(String key, String message) {
        messages.add(locate.apply(key) + ": " + message);
    }

    /** Enters a refusal of the table or value with that key. */
    public void add(String key, InputException refusal) {
        if (first == null) {
            first = refusal;
        }
        String inner = refusal instanceof OptionException option ? option.key() : "";
        add(key.isEmpty() || inner.isEmpty() ? key + inner : key + "." + inner, String.valueOf(refusal.getMessage()));
    }

    public boolean isEmpty() {
        return messages.isEmpty();
    }

    /** All problems so far, one a line. */
    public InputException exception() {
        String text = messages.size() == 1
                ? messages.get(0)
                : messages.size() + " problems:\n  " + String.join("\n  ", messages);
        return first == null ? new InputException(text) : new InputException(text, first);
    }

    /** @throws InputException if there is a problem */
    public void check() {
        if (!isEmpty()) {
            throw exception();
        }
    }
}
