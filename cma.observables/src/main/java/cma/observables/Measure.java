package cma.observables;

/** What is made of the ranging between two satellites (Beutler et al. 2010b, table 3). */
enum Measure {
    RANGE("m", 1),
    RANGE_RATE("m/s", 1),
    RANGE_DIFFERENCE("m", -1, 1),
    RANGE_DOUBLE_DIFFERENCE("m", 1, -2, 1);

    final String unit;

    /** The factors of successive samples in one observation. */
    @SuppressWarnings("ImmutableEnumChecker")
    final int[] factors;

    Measure(String unit, int... factors) {
        this.unit = unit;
        this.factors = factors;
    }
}
