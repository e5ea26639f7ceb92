package cma.analysis.figures;

import java.util.Locale;

/** Writes plain numbers for people. */
public final class Numbers {
    private Numbers() {}

    /** Three digits, such as {@code 3.80e-09}. */
    public static String scientific(double value) {
        return String.format(Locale.ROOT, "%.2e", value);
    }

    /** A count with its noun, such as {@code 1 arc} or {@code 7 arcs}. */
    public static String count(long count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }
}
