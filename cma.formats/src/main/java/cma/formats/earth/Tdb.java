package cma.formats.earth;

import cma.api.time.Epoch;

/** Barycentric Dynamical Time, the argument of the ephemerides. */
final class Tdb {
    private Tdb() {}

    /** TDB minus GPS time in seconds, from the three largest terms of USNO Circular 179, eq. 2.6. */
    static double minusGps(Epoch epoch) {
        double centuries = epoch.yearsSinceJ2000() / 100;
        return Epoch.TT_MINUS_GPS
                + 0.001657 * Math.sin(628.3076 * centuries + 6.2401)
                + 0.000022 * Math.sin(575.3385 * centuries + 4.2970)
                + 0.000014 * Math.sin(1256.6152 * centuries + 6.1969);
    }
}
