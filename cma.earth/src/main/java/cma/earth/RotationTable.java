package cma.earth;

import cma.api.earth.EarthRotation;
import cma.api.earth.Pole;
import cma.api.earth.TideArguments;
import cma.api.time.Epoch;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The CIO-based rotation of the IERS Conventions (2010), chapter 5. All but the uniform spin comes from a table. */
final class RotationTable {
    /** Turns of the Earth in a day of UT1, less one (eq. 5.15). */
    private static final double EXCESS = 0.00273781191135448;

    /** Its leading 24 bits, whose product with a number of days is exact. */
    private static final double EXCESS_HEAD = (float) EXCESS;

    private static final double TURNS_AT_J2000 = 0.7790572732640;
    private static final double RATE = 2 * Math.PI * (1 + EXCESS) / Epoch.DAY;

    // The functions in the table of the rotation. ANGLE is what UT1, s and s′ add to the uniform angle.
    private static final int X = 0;
    private static final int Y = 1;
    private static final int ANGLE = 2;
    private static final int POLE_X = 3;
    private static final int POLE_Y = 4;

    private final Orientation orientation;
    private final DailyTable rotations;

    private final DailyTable tides;

    RotationTable(Orientation orientation) {
        this.orientation = orientation;
        rotations = new DailyTable(epoch -> slowRotation(orientation, epoch));

        tides = new DailyTable(epoch -> {
            TideArguments a =
                    IersSeries.tideArguments(epoch, RATE * orientation.at(epoch).ut1MinusGps());
            return new double[] {a.tau(), a.s(), a.h(), a.p(), a.nPrime(), a.ps()};
        });
    }

    Pole pole(Epoch epoch) {
        orientation.require(epoch);
        DailyTable.Sample slow = rotations.at(epoch);
        return new Pole(slow.value(POLE_X), slow.value(POLE_Y));
    }

    TideArguments tideArguments(Epoch epoch) {
        orientation.require(epoch);
        DailyTable.Sample a = tides.at(epoch);
        return new TideArguments(
                a.value(0) + uniformAngle(epoch), a.value(1), a.value(2), a.value(3), a.value(4), a.value(5));
    }

    /** The transpose of eq. 5.1, with the three turns about the pole (s, the rotation angle and s′) as one. */
    EarthRotation rotation(Epoch epoch) {
        orientation.require(epoch);
        DailyTable.Sample slow = rotations.at(epoch);
        double x = slow.value(X);
        double y = slow.value(Y);
        double z = Math.sqrt(1 - x * x - y * y);
        double a = 1 / (1 + z);
        double[] m = {1 - a * x * x, -a * x * y, -x, -a * x * y, 1 - a * y * y, -y, x, y, z}; // eq. 5.10
        double angle = uniformAngle(epoch) + slow.value(ANGLE);
        turn(m, 0, 1, Math.cos(angle), Math.sin(angle));
        // Polar motion is a few µrad, so the next terms of sine and cosine are below 1e-17.
        double xp = slow.value(POLE_X);
        double yp = slow.value(POLE_Y);
        turn(m, 2, 0, 1 - xp * xp / 2, -xp);
        turn(m, 1, 2, 1 - yp * yp / 2, -yp);

        // The spin about the pole, plus the motion of that pole in space and in the Earth.
        double rate = RATE + slow.rate(ANGLE);
        double aboutX = -slow.rate(Y);
        double aboutY = slow.rate(X);
        Vector3D spin = new Vector3D(
                rate * xp + m[0] * aboutX + m[1] * aboutY - slow.rate(POLE_Y),
                -rate * yp + m[3] * aboutX + m[4] * aboutY - slow.rate(POLE_X),
                rate);
        return new EarthRotation(m, spin);
    }

    /** Turns the axes i and j of the frame that the matrix leads to, from i towards j. */
    private static void turn(double[] m, int i, int j, double cos, double sin) {
        for (int column = 0; column < 3; column++) {
            double first = m[3 * i + column];
            double second = m[3 * j + column];
            m[3 * i + column] = cos * first + sin * second;
            m[3 * j + column] = cos * second - sin * first;
        }
    }

    /** The Earth rotation angle (eq. 5.15) if UT1 were GPS time. Whole turns are dropped before anything is rounded. */
    private static double uniformAngle(Epoch epoch) {
        double days = (double) Math.floorDiv(epoch.seconds(), Epoch.DAY);
        double part = (Math.floorMod(epoch.seconds(), Epoch.DAY) + epoch.fraction()) / Epoch.DAY;
        double head = EXCESS_HEAD * days + 0.75;
        double rest = (TURNS_AT_J2000 - 0.75) + (EXCESS - EXCESS_HEAD) * days + EXCESS * part;
        double turns = (head - Math.rint(head + part)) + part + rest;
        return 2 * Math.PI * turns;
    }

    private static double[] slowRotation(Orientation orientation, Epoch epoch) {
        Orientation.Parameters daily = orientation.at(epoch);
        Orientation.Parameters subDaily = orientation.subDaily(
                epoch, IersSeries.tideArguments(epoch, uniformAngle(epoch) + RATE * daily.ut1MinusGps()));
        double[] series = IersSeries.celestialPole(epoch);
        double[] slow = new double[POLE_Y + 1];
        slow[X] = series[0] + daily.dx();
        slow[Y] = series[1] + daily.dy();
        double s = series[2] - slow[X] * slow[Y] / 2;
        slow[ANGLE] = RATE * (daily.ut1MinusGps() + subDaily.ut1MinusGps()) + IersSeries.tioLocator(epoch) - s;
        slow[POLE_X] = daily.pole().x() + subDaily.pole().x();
        slow[POLE_Y] = daily.pole().y() + subDaily.pole().y();
        return slow;
    }
}
