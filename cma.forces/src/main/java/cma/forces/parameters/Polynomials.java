package cma.forces.parameters;

import cma.api.time.Epoch;
import cma.api.time.Span;

/** Polynomials in time, in the Legendre basis so that their parameters are nearly independent. */
final class Polynomials {

    private Polynomials() {}

    static String name(int degree) {
        return degree == 0 ? "constant" : "polynomial " + degree;
    }

    /** The Legendre polynomial of that degree, with the span mapped to [−1, 1]. */
    static double legendre(int degree, Span span, Epoch epoch) {
        double x = 2 * epoch.minus(span.start()) / span.duration() - 1;
        double before = 0;
        double value = 1;
        for (int k = 1; k <= degree; k++) {
            double next = ((2 * k - 1) * x * value - (k - 1) * before) / k;
            before = value;
            value = next;
        }
        return value;
    }
}
