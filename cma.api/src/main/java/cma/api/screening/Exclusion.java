package cma.api.screening;

import cma.api.time.Span;

/**
 * A stretch of one product that was missing or not taken as it is: a row of {@code excluded.csv}.
 *
 * @param source the product, which gets a line of its own on the report's timeline, such as {@code attitude of GRACE-C}.
 *     For observations it is the name of their table
 * @param reason a few words without figures, such as {@code gap} or {@code spike}, so that like stretches can be counted
 */
public record Exclusion(String source, Span span, Treatment treatment, String reason) {

    /** What became of the stretch. */
    public enum Treatment {
        /** It gives no observations. */
        LEFT_OUT,
        /** Interpolated values, a model or estimated parameters stand in for the data. */
        BRIDGED
    }

    /** The same stretch under another source. */
    public Exclusion of(String other) {
        return new Exclusion(other, span, treatment, reason);
    }
}
