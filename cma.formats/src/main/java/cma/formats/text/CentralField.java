package cma.formats.text;

import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Motion about a spherical Earth: good to 0.2%, and so enough to tell a unit or a frame. */
public final class CentralField {
    static final double GM = 3.986004415e14;
    static final Vector3D SPIN = new Vector3D(0, 0, 7.292115e-5);

    /** In m/s²: above the Earth's flattening, and far below the Coriolis acceleration of a low orbit. */
    private static final double UNEXPLAINED = 0.1;

    private static final double LONGEST_STEP = 120;

    private CentralField() {}

    /** The frame in which gravity explains the second differences of the positions; empty if they do not tell. */
    public static Optional<Frame> frameOf(List<Orbit.Point> points) {
        int lead = 0;
        for (int i = 1; i + 1 < points.size(); i++) {
            double before = points.get(i).epoch().minus(points.get(i - 1).epoch());
            double after = points.get(i + 1).epoch().minus(points.get(i).epoch());
            if (before > LONGEST_STEP || Math.abs(after - before) > 1e-3) {
                continue;
            }
            Vector3D r = points.get(i).position();
            Vector3D in = r.subtract(points.get(i - 1).position()).scalarMultiply(1 / before);
            Vector3D out = points.get(i + 1).position().subtract(r).scalarMultiply(1 / after);
            Vector3D celestial = new Vector3D(1 / before, out.subtract(in), GM / Math.pow(r.getNorm(), 3), r);
            Vector3D fixed = celestial.add(SPIN.crossProduct(in.add(out).add(SPIN.crossProduct(r))));
            lead += (fixed.getNorm() < UNEXPLAINED ? 1 : 0) - (celestial.getNorm() < UNEXPLAINED ? 1 : 0);
        }
        return lead == 0 ? Optional.empty() : Optional.of(lead > 0 ? Frame.EARTH_FIXED : Frame.CELESTIAL);
    }

    /** Whether the speed is that of an ellipse: from the apogee of a very long one up to escape. */
    static boolean isOrbit(Vector3D position, Vector3D velocity, Frame frame) {
        Vector3D v = frame == Frame.EARTH_FIXED ? velocity.add(SPIN.crossProduct(position)) : velocity;
        double ofCircular = v.getNorm() / Math.sqrt(GM / position.getNorm());
        return ofCircular > 0.2 && ofCircular < 1.5;
    }
}
