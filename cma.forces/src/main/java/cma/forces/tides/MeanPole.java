package cma.forces.tides;

import cma.api.earth.Pole;
import cma.api.time.Epoch;

/** The slow drift of the pole, from which the pole tides count the wobble. */
public enum MeanPole {
    /** The straight line of the 2018 update to the IERS Conventions, section 7.1.4. */
    SECULAR,
    /** The cubic until 2010 and the line after it, of the IERS Conventions (2010), table 7.7. */
    IERS_2010;

    private static final double MILLIARCSECONDS_PER_RADIAN = Math.toDegrees(3_600_000);

    /** The wobble variables in arcseconds (IERS Conventions 2010, eq. 7.24). */
    record Wobble(double m1, double m2) {}

    Wobble wobble(Pole pole, Epoch epoch) {
        double t = epoch.yearsSinceJ2000();
        if (this == SECULAR) {
            return from(pole, 55.0 + 1.677 * t, 320.5 + 3.460 * t);
        }
        if (t < 10) {
            return from(
                    pole,
                    55.974 + t * (1.8243 + t * (0.18413 + t * 0.007024)),
                    346.346 + t * (1.7896 + t * (-0.10729 - t * 0.000908)));
        }
        return from(pole, 23.513 + 7.6141 * t, 358.891 - 0.6287 * t);
    }

    /** The mean pole is in milliarcseconds. */
    private static Wobble from(Pole pole, double meanX, double meanY) {
        return new Wobble(
                (pole.x() * MILLIARCSECONDS_PER_RADIAN - meanX) / 1000,
                (meanY - pole.y() * MILLIARCSECONDS_PER_RADIAN) / 1000);
    }
}
