package cma.runtime.options;

import java.util.List;
import java.util.Map;

/**
 * A single value from the command line or a default. Where an option wants text it gets the text, so {@code 47} can name a
 * satellite; and a path is relative to the working directory.
 *
 * @param value the text read as TOML, or else the text
 */
public record Typed(String text, Object value) {

    /** A {@code Typed}, or lists and tables of them. */
    public static Object parse(String text) {
        Object value = Toml.value(text).orElse(text);
        return value instanceof Map || value instanceof List || value instanceof String
                ? mark(value)
                : new Typed(text, value);
    }

    /** Text that is taken as it stands. */
    public static Typed literal(String text) {
        return new Typed(text, text);
    }

    private static Object mark(Object tree) {
        return Trees.mapLeaves(tree, leaf -> new Typed(leaf.toString(), leaf));
    }
}
