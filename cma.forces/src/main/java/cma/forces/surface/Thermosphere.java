package cma.forces.surface;

import cma.api.service.InputException;
import cma.api.time.Epoch;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.orekit.models.earth.atmosphere.Atmosphere;
import org.orekit.models.earth.atmosphere.DTM2000;
import org.orekit.models.earth.atmosphere.DTM2000InputParameters;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.ConstantOffsetTimeScale;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.time.TimeOffset;
import org.orekit.time.TimeScale;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;

/** Orekit's density models, fed with our Sun and indices. For one thread. */
final class Thermosphere {
    /** Orekit gets Earth-fixed vectors and never turns them, so any frame serves as their label. */
    private static final Frame FIXED = Frame.getRoot();
    /** GPS time stands in for UT, which differs by seconds. */
    private static final TimeScale CLOCK = new ConstantOffsetTimeScale("GPS", TimeOffset.ZERO);

    private static final AbsoluteDate ORIGIN = new AbsoluteDate(2000, 1, 1, 12, 0, 0.0, CLOCK);
    private static final OneAxisEllipsoid ELLIPSOID =
            new OneAxisEllipsoid(Constants.WGS84_EARTH_EQUATORIAL_RADIUS, Constants.WGS84_EARTH_FLATTENING, FIXED);
    /** Both models take a whole day of the year. Its step is spread over this many seconds before midnight. */
    private static final double BLEND = 3600;
    /** In m; DTM-2000 ends there. */
    private static final double FLOOR = 120e3;

    private final Activity activity;
    private final Atmosphere atmosphere;
    private Epoch now = Epoch.ofSeconds(0);
    private Vector3D place = Vector3D.PLUS_I;
    private Vector3D sun = Vector3D.PLUS_I;

    Thermosphere(Drag.Model model, Activity activity) {
        this.activity = activity;
        Inputs inputs = new Inputs();
        atmosphere = switch (model) {
            // Switch 9 at -1 selects the history of ap in place of its daily mean.
            case NRLMSISE00 -> new NRLMSISE00(inputs, inputs, ELLIPSOID, CLOCK).withSwitch(9, -1);
            case DTM2000 -> new DTM2000(inputs, inputs, ELLIPSOID, CLOCK);
        };
    }

    /** In kg/m³, from Earth-fixed positions. */
    double density(Epoch epoch, Vector3D position, Vector3D sunPosition) {
        AbsoluteDate date = ORIGIN.shiftedBy(epoch.seconds() + epoch.fraction());
        if (position.getNorm() < ELLIPSOID.getEquatorialRadius() + FLOOR
                && ELLIPSOID.transform(position, FIXED, date).getAltitude() < FLOOR) {
            throw new InputException("At " + epoch
                    + " the orbit is below 120 km, where the drag model ends. Check the orbit, the mass and the area.");
        }
        now = epoch;
        place = position;
        sun = sunPosition;
        double today = atmosphere.getDensity(date, position, FIXED);
        // The date was rounded to a double, and the blend must see midnight where Orekit does.
        double late = 1
                - (Epoch.DAY
                                - Epoch.ofSeconds(0)
                                        .plus(epoch.seconds() + epoch.fraction())
                                        .secondOfDay())
                        / BLEND;
        return late <= 0
                ? today
                : today
                        + late
                                * late
                                * (3 - 2 * late)
                                * (atmosphere.getDensity(date.shiftedBy(Epoch.DAY), position, FIXED) - today);
    }

    /** Answers for the instant of the current call, whatever the date. */
    private final class Inputs implements NRLMSISE00InputParameters, DTM2000InputParameters, ExtendedPositionProvider {
        private static final long serialVersionUID = 1;

        @Override
        public AbsoluteDate getMinDate() {
            return AbsoluteDate.PAST_INFINITY;
        }

        @Override
        public AbsoluteDate getMaxDate() {
            return AbsoluteDate.FUTURE_INFINITY;
        }

        @Override
        public double getDailyFlux(AbsoluteDate date) {
            return activity.flux().applyAsDouble(now.plus(-Epoch.DAY));
        }

        @Override
        public double getAverageFlux(AbsoluteDate date) {
            return activity.meanFlux().applyAsDouble(now);
        }

        @Override
        public double[] getAp(AbsoluteDate date) {
            return new double[] {ap(0, 7), ap(0, 0), ap(1, 1), ap(2, 2), ap(3, 3), ap(4, 11), ap(12, 19)};
        }

        @Override
        public double getInstantFlux(AbsoluteDate date) {
            return getDailyFlux(date);
        }

        @Override
        public double getMeanFlux(AbsoluteDate date) {
            return getAverageFlux(date);
        }

        @Override
        public double getThreeHourlyKP(AbsoluteDate date) {
            return activity.delayedKp(now, place.getDelta());
        }

        @Override
        public double get24HoursKp(AbsoluteDate date) {
            return Activity.before(activity.kp(), now, 0, 7);
        }

        @Override
        public Vector3D getPosition(AbsoluteDate date, Frame frame) {
            return sun;
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
                FieldAbsoluteDate<T> date, Frame frame) {
            return new FieldVector3D<>(date.getField(), sun);
        }

        private double ap(int first, int last) {
            return Activity.before(activity.ap(), now, first, last);
        }
    }
}
