package cma.analysis.figures;

import cma.api.gravity.Stokes;

/** Which coefficients of each degree a figure shows (Beutler et al. 2010b, figures 4 and 6). */
public enum Terms {
    ALL,
    ZONAL,
    SECTORIAL;

    /** The root of the sum of their squares. */
    public double amplitude(Stokes coefficients, int n) {
        return switch (this) {
            case ALL -> coefficients.amplitude(n);
            case ZONAL -> Math.abs(coefficients.c(n, 0));
            case SECTORIAL -> Math.hypot(coefficients.c(n, n), coefficients.s(n, n));
        };
    }
}
