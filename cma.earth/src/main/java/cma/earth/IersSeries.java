package cma.earth;

import cma.api.earth.TideArguments;
import cma.api.time.Epoch;
import cma.api.time.LeapSeconds;
import java.util.List;
import org.orekit.data.BodiesElements;
import org.orekit.data.FundamentalNutationArguments;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;
import org.orekit.time.TimeVectorFunction;
import org.orekit.utils.Constants;
import org.orekit.utils.IERSConventions;

/** The series of the IERS Conventions (2010), from Orekit. They need neither a data folder nor a data context. */
final class IersSeries {
    static final double ARCSECOND = Constants.ARC_SECONDS_TO_RADIANS;

    private static final TimeScales SCALES = TimeScales.of(
            LeapSeconds.BUILT_IN.taiMinusUtc().entrySet().stream()
                    .map(step -> new OffsetModel(
                            DateComponents.parseDate(step.getKey().toString()), step.getValue()))
                    .toList(),
            (conventions, scales) -> List.of());
    private static final AbsoluteDate ORIGIN = new AbsoluteDate(2000, 1, 1, 12, 0, 0, SCALES.getGPS());
    private static final FundamentalNutationArguments ARGUMENTS =
            IERSConventions.IERS_2010.getNutationArguments(SCALES.getTT(), SCALES);
    private static final TimeVectorFunction CELESTIAL_POLE = IERSConventions.IERS_2010.getXYSpXY2Function(SCALES);
    private static final TimeVectorFunction OCEAN_TIDES = IERSConventions.IERS_2010.getEOPTidalCorrection(SCALES);

    private IersSeries() {}

    /** X, Y and s + XY/2 in rad, by IAU 2006/2000A (tables 5.2a, 5.2b and 5.2d). */
    static double[] celestialPole(Epoch epoch) {
        return CELESTIAL_POLE.value(date(epoch));
    }

    /** What ocean tides add to the pole's x and y in rad, and to UT1 in s (tables 8.2 and 8.3). */
    static double[] oceanTides(Epoch epoch) {
        return OCEAN_TIDES.value(date(epoch));
    }

    /** The locator s′ of the terrestrial intermediate origin in rad (eq. 5.13). */
    static double tioLocator(Epoch epoch) {
        return -47e-6 * ARCSECOND * epoch.yearsSinceJ2000() / 100;
    }

    /**
     * Doodson's arguments from Delaunay's (eq. 5.43) and sidereal time (eq. 5.32). They are not reduced to one turn, so
     * that they can be interpolated.
     *
     * @param rotationAngle the Earth rotation angle in rad
     */
    static TideArguments tideArguments(Epoch epoch, double rotationAngle) {
        BodiesElements e = ARGUMENTS.evaluateAll(date(epoch));
        double t = e.getTC();
        double sidereal = rotationAngle + ARCSECOND * (0.014506 + t * (4612.156534 + t * (1.3915817 - t * 4.4e-7)));
        double s = e.getF() + e.getOmega();
        double h = s - e.getD();
        return new TideArguments(sidereal + Math.PI - s, s, h, s - e.getL(), -e.getOmega(), h - e.getLPrime());
    }

    private static AbsoluteDate date(Epoch epoch) {
        return ORIGIN.shiftedBy(epoch.seconds() + epoch.fraction());
    }
}
