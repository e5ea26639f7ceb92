package cma.api.force;

/**
 * The standard deviations with which a parameter's total value is pulled to zero. Infinity leaves it free.
 *
 * @param single for a satellite on its own; NaN if the user gave values for a pair alone
 * @param mean for (a + b) / 2 of a pair
 * @param halfDifference for (a − b) / 2 of a pair
 */
public record Constraint(double single, double mean, double halfDifference) {

    public static final Constraint FREE = of(Double.POSITIVE_INFINITY);

    /** The same sigma on each satellite, which for a pair is sigma / √2 on both combinations. */
    public static Constraint of(double sigma) {
        return new Constraint(sigma, sigma / Math.sqrt(2), sigma / Math.sqrt(2));
    }
}
