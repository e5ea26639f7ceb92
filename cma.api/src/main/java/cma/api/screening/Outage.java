package cma.api.screening;

import cma.api.time.Span;

/**
 * A time in which a force on one satellite is not known. A strategy estimates accelerations in its place, or does without
 * that time.
 *
 * @param sigma the size of what may be missing, in m/s². Infinity cuts the orbit: the satellite's observations in that time
 *     are left out, and its state afterwards is free
 * @param cause a few words, as the reason of an {@link Exclusion}
 */
public record Outage(Span span, double sigma, String cause) {

    public static Outage cut(Span span, String cause) {
        return new Outage(span, Double.POSITIVE_INFINITY, cause);
    }

    public boolean isCut() {
        return Double.isInfinite(sigma);
    }
}
