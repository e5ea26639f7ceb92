package cma.api.estimation;

import cma.api.force.Piece;
import cma.api.parameters.SharedParameter;
import cma.api.time.Span;
import java.util.Optional;

/**
 * An unknown of one arc. Normal equations solve for the correction to its {@code value}.
 *
 * @param group the job's table that set it up, or {@link #INITIAL_STATE}
 * @param name within group, owner and span
 * @param span when it acts
 * @param value the total so far, in SI units
 * @param sigma with which the total is pulled to zero; infinite for a free parameter
 * @param error the formal error of the value from the a priori weights, with the field held fixed; NaN before a fit
 * @param shared the unknown whose departure from its a priori value this is. It is then not eliminated with the arc
 */
public record Parameter(
        String group,
        Owner owner,
        String name,
        Span span,
        Piece piece,
        double value,
        double sigma,
        double error,
        Optional<SharedParameter> shared) {

    /** The group of x, y, z, vx, vy and vz in the celestial frame, in that order. */
    public static final String INITIAL_STATE = "initial-state";

    /** The group of the accelerations at a manoeuvre that was found in the residuals. */
    public static final String MANOEUVRE = "manoeuvre";

    /** One of its arc alone. */
    public Parameter(
            String group, Owner owner, String name, Span span, Piece piece, double value, double sigma, double error) {
        this(group, owner, name, span, piece, value, sigma, error, Optional.empty());
    }

    /** A parameter that is zero a priori, unconstrained, and in no series. */
    public static Parameter free(String group, Owner owner, String name, Span span) {
        return new Parameter(group, owner, name, span, Piece.NONE, 0, Double.POSITIVE_INFINITY, Double.NaN);
    }

    public Parameter withOwner(Owner other) {
        return new Parameter(group, other, name, span, piece, value, sigma, error, shared);
    }

    public Parameter withValue(double other) {
        return new Parameter(group, owner, name, span, piece, other, sigma, error, shared);
    }

    public Parameter withSigma(double other) {
        return new Parameter(group, owner, name, span, piece, value, other, error, shared);
    }

    public Parameter withError(double other) {
        return new Parameter(group, owner, name, span, piece, value, sigma, other, shared);
    }

    public Parameter withShared(Optional<SharedParameter> other) {
        return new Parameter(group, owner, name, span, piece, value, sigma, error, other);
    }

    /** For messages. */
    public String label() {
        return group + " '" + name + "' of " + owner + (span.duration() == 0 ? " at " + span.start() : " from " + span);
    }
}
