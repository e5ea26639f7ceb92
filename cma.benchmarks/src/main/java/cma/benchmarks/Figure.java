package cma.benchmarks;

import java.util.Locale;

/**
 * One line of the results.
 *
 * @param bound what the value should be, and whether it is; may be empty
 * @param remark may be empty
 */
record Figure(String what, double value, String unit, String bound, String remark) {
    static Figure of(String what, double value, String unit) {
        return new Figure(what, value, unit, "", "");
    }

    Figure atMost(double most) {
        return bounded("at most " + most, value <= most);
    }

    Figure atLeast(double least) {
        return bounded("at least " + least, value >= least);
    }

    Figure between(double least, double most) {
        return bounded(least + " to " + most, value >= least && value <= most);
    }

    /** With the figure of GROOPS, which was measured elsewhere against the same yardstick. */
    Figure groops(double theirs) {
        return new Figure(what, value, unit, bound, "GROOPS " + theirs + " " + unit);
    }

    String line() {
        return String.format(Locale.ROOT, "%-72s %8.3f %-3s %-20s %s", what, value, unit, bound, remark)
                .stripTrailing();
    }

    private Figure bounded(String text, boolean met) {
        return new Figure(what, value, unit, met || Double.isNaN(value) ? text : text + " MISSED", remark);
    }
}
