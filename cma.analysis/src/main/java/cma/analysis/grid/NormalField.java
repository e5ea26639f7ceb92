package cma.analysis.grid;

import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;

/** The field of the level ellipsoid GRS80 (Moritz 2000). */
final class NormalField {
    private static final double J2 = 108_263e-8;
    private static final double ECCENTRICITY_SQUARED = 0.00669438002290;
    private static final int DEGREE = 10;

    private NormalField() {}

    /** In the given scale. It has no tide system, so what is left of a field stays in the field's own. */
    static Stokes in(Scale scale) {
        Stokes zonals = new Stokes(DEGREE);
        zonals.set(0, 0, 1, 0);
        for (int k = 1; 2 * k <= DEGREE; k++) {
            double j = -3
                    * Math.pow(-ECCENTRICITY_SQUARED, k)
                    / ((2 * k + 1) * (2 * k + 3))
                    * (1 - k + 5 * k * J2 / ECCENTRICITY_SQUARED);
            zonals.set(2 * k, 0, -j / Math.sqrt(4 * k + 1), 0);
        }
        return new Scale(3.986005e14, 6_378_137).convert(zonals, scale);
    }
}
