package cma.benchmarks;

import cma.api.earth.Body;
import cma.api.earth.Ephemeris;
import cma.api.time.Epoch;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.CelestialBody;
import org.orekit.frames.Frame;
import org.orekit.frames.FramesFactory;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.TimeStampedPVCoordinates;

/** A body of an SPK file for Orekit, which reads no such files. */
record EphemerisBody(Ephemeris ephemeris, Body body) implements CelestialBody {
    private static final Epoch J2000 = Epoch.ofSeconds(0).plus(-Epoch.TT_MINUS_GPS);

    static Epoch epoch(AbsoluteDate date) {
        return J2000.plus(date.durationFrom(AbsoluteDate.J2000_EPOCH));
    }

    @Override
    public Vector3D getPosition(AbsoluteDate date, Frame frame) {
        Vector3D position = ephemeris.position(body, epoch(date));
        return FramesFactory.getGCRF().getStaticTransformTo(frame, date).transformPosition(position);
    }

    /** The fit estimates no time, so a position has no derivatives. */
    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(FieldAbsoluteDate<T> date, Frame frame) {
        return new FieldVector3D<>(date.getField(), getPosition(date.toAbsoluteDate(), frame));
    }

    @Override
    public TimeStampedPVCoordinates getPVCoordinates(AbsoluteDate date, Frame frame) {
        Vector3D position = getPosition(date, frame);
        return new TimeStampedPVCoordinates(
                date, position, getPosition(date.shiftedBy(1), frame).subtract(position));
    }

    @Override
    public Frame getInertiallyOrientedFrame() {
        return FramesFactory.getGCRF();
    }

    @Override
    public Frame getBodyOrientedFrame() {
        throw new UnsupportedOperationException("An ephemeris has no axes of " + body);
    }

    @Override
    public String getName() {
        return body.name();
    }

    @Override
    public double getGM() {
        return ephemeris.gm(body);
    }
}
