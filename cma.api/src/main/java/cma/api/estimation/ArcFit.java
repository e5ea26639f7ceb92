package cma.api.estimation;

import cma.api.time.Arc;
import java.util.List;
import java.util.Map;

/**
 * How one arc fits a field.
 *
 * @param residuals by the name of the table, in the job's order; a table without data in this arc is left out
 * @param parameters the arc's own unknowns, with their final values, and the biases that were taken off its controls
 * @param statistics whatever the strategy needs to choose the next pass, under names of its own
 */
public record ArcFit(
        Arc arc, Map<String, Residuals> residuals, List<Parameter> parameters, Map<String, double[]> statistics) {

    /** A report plots the statistics whose names start so: the first from lag 0, the second from lag 1. */
    public static final String AUTOCORRELATION = "autocorrelation/";

    public static final String PARTIAL_AUTOCORRELATION = "partial-autocorrelation/";

    /** Followed by a table's name, the statistic that a report plots as that table's variance factor in this arc. */
    public static final String VARIANCE_FACTOR = "variance-factor/";

    /** Followed by a table's name: pairs of seconds since the start of the arc, and the factor on that table's variances then. */
    public static final String VARIANCE_IN_TIME = "variance-in-time/";

    /**
     * Followed by a table's name, a slash and a component: triples of a frequency in Hz, the power of the noise model there
     * and that of the residuals. Both are one-sided densities, in the square of the table's unit per Hz.
     */
    public static final String NOISE_SPECTRUM = "noise-spectrum/";
}
