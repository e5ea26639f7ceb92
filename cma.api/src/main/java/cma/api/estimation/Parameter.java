package cma.api.estimation;

import cma.api.time.Span;
import java.io.Serializable;

/**
 * An unknown of one arc. Normal equations solve for the correction to its {@code value}.
 *
 * @param group the job's table that set it up, or {@code initial-state}
 * @param owner a satellite, a combination such as {@code mean of GRACE-A and GRACE-B}, or an observation table
 * @param name within group, owner and span
 * @param span when it acts
 * @param value the total so far, in SI units
 * @param sigma with which the total is pulled to zero; infinite for a free parameter
 */
public record Parameter(String group, String owner, String name, Span span, double value, double sigma)
        implements Serializable {

    public Parameter withValue(double other) {
        return new Parameter(group, owner, name, span, other, sigma);
    }

    /** For messages. */
    public String label() {
        return group + " '" + name + "' of " + owner + (span.duration() == 0 ? " at " + span.start() : " from " + span);
    }
}
