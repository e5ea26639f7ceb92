package cma.benchmarks;

import java.util.Locale;

/** One line of the results: a value, and the most that it should be. */
record Figure(String what, double value, String unit, double most) {

    String line() {
        return String.format(
                Locale.ROOT, "%-72s %8.2f %-3s at most %s%s", what, value, unit, most, value <= most ? "" : "  MISSED");
    }
}
