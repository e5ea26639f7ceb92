package cma.forces.surface;

import cma.api.orbit.Axis;
import cma.api.orbit.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The axes of a satellite that keeps its nominal attitude, in the celestial frame. */
public record BodyAxes(Vector3D x, Vector3D y, Vector3D z) {
    public static BodyAxes nominal(State state, boolean backwards) {
        Vector3D x = Axis.ALONG_TRACK.of(state).scalarMultiply(backwards ? -1 : 1);
        Vector3D z = Axis.RADIAL.of(state).negate();
        return new BodyAxes(x, z.crossProduct(x), z);
    }

    Vector3D toBody(Vector3D celestial) {
        return new Vector3D(x.dotProduct(celestial), y.dotProduct(celestial), z.dotProduct(celestial));
    }

    public Vector3D toCelestial(Vector3D body) {
        return new Vector3D(body.getX(), x, body.getY(), y, body.getZ(), z);
    }
}
