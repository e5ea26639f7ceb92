package cma.api.report;

import java.util.Locale;

/** Writes quantities for people. */
public final class SiUnits {

    private static final String[] PREFIXES = {"", "m", "µ", "n", "p"};

    private SiUnits() {}

    /**
     * A unit with the prefix that suits a value.
     *
     * @param factor takes SI values to that unit
     */
    public record Prefixed(String name, double factor) {}

    /** The prefix that puts a value of this size between 0.1 and 100, if one does. */
    public static Prefixed suiting(double value, String unit) {
        if (unit.equals("1/s2")) {
            // Gravity gradients are stated in eötvös.
            Prefixed eotvos = suiting(1e9 * value, "E");
            return new Prefixed(eotvos.name(), 1e9 * eotvos.factor());
        }
        int step = 0;
        while (value != 0 && step < PREFIXES.length - 1 && Math.abs(value) * Math.pow(1000, step) < 0.1) {
            step++;
        }
        return new Prefixed(PREFIXES[step] + unit, Math.pow(1000, step));
    }

    /** With the prefix and the decimals that {@link #format} gives another value, as for a mean beside its RMS. */
    public static String formatBeside(double value, double other, String unit) {
        Prefixed prefixed = suiting(other, unit);
        double size = Math.abs(other * prefixed.factor());
        int decimals = size >= 100 ? 0 : size >= 10 ? 1 : size >= 1 ? 2 : 3;
        String number = String.format(Locale.ROOT, "%." + decimals + "f", value * prefixed.factor());
        return number.replaceFirst("^-(?=[0.]+$)", "") + " " + prefixed.name();
    }

    /** Three digits and a unit, such as {@code 0.334 µm/s}. */
    public static String format(double value, String unit) {
        Prefixed prefixed = suiting(value, unit);
        double shown = value * prefixed.factor();
        return String.format(Locale.ROOT, Math.abs(shown) >= 100 ? "%.0f %s" : "%.3g %s", shown, prefixed.name());
    }
}
