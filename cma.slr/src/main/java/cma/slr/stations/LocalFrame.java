package cma.slr.stations;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/** Up, north and east at a place, on the ellipsoid GRS80. */
public record LocalFrame(GeodeticPoint place) {
    /** Orekit's root frame stands for the Earth-fixed one, as Orekit is never asked to turn anything. */
    static final OneAxisEllipsoid ELLIPSOID = new OneAxisEllipsoid(
            Constants.GRS80_EARTH_EQUATORIAL_RADIUS, Constants.GRS80_EARTH_FLATTENING, Frame.getRoot());

    public static LocalFrame at(Vector3D earthFixed) {
        return new LocalFrame(ELLIPSOID.transform(earthFixed, Frame.getRoot(), AbsoluteDate.ARBITRARY_EPOCH));
    }

    /** From up, north and east. */
    public Vector3D toEarthFixed(Vector3D local) {
        return new Vector3D(
                local.getX(), place.getZenith(), local.getY(), place.getNorth(), local.getZ(), place.getEast());
    }

    /** To up, north and east. */
    public Vector3D toLocal(Vector3D earthFixed) {
        return new Vector3D(
                earthFixed.dotProduct(place.getZenith()),
                earthFixed.dotProduct(place.getNorth()),
                earthFixed.dotProduct(place.getEast()));
    }

    /** Of an Earth-fixed direction, without refraction. */
    public double elevation(Vector3D direction) {
        return Math.PI / 2 - Vector3D.angle(direction, place.getZenith());
    }

    /** From north over east, from 0 to 2π. */
    public double azimuth(Vector3D direction) {
        Vector3D local = toLocal(direction);
        return Math.PI + Math.atan2(-local.getZ(), -local.getY());
    }
}
