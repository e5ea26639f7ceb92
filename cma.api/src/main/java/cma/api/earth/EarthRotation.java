package cma.api.earth;

import cma.api.orbit.Orbit;
import cma.api.orbit.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The rotation between the celestial and the Earth-fixed frame at one instant. Immutable. */
public final class EarthRotation {

    private final double[] m;
    private final Vector3D spin;

    /**
     * @param matrix nine elements, row by row, that turn a celestial vector into an Earth-fixed one; not copied
     * @param spin the angular velocity of the Earth in rad/s, in the Earth-fixed frame
     */
    public EarthRotation(double[] matrix, Vector3D spin) {
        this.m = matrix;
        this.spin = spin;
    }

    /** An element of the matrix from celestial to Earth-fixed. */
    public double element(int row, int column) {
        return m[3 * row + column];
    }

    /** The angular velocity of the Earth in rad/s, in the Earth-fixed frame. */
    public Vector3D spin() {
        return spin;
    }

    /** Turns a position, a direction or a force. */
    public Vector3D toEarthFixed(Vector3D celestial) {
        double x = celestial.getX();
        double y = celestial.getY();
        double z = celestial.getZ();
        return new Vector3D(
                m[0] * x + m[1] * y + m[2] * z, m[3] * x + m[4] * y + m[5] * z, m[6] * x + m[7] * y + m[8] * z);
    }

    /** Turns a position, a direction or a force. */
    public Vector3D toCelestial(Vector3D earthFixed) {
        double x = earthFixed.getX();
        double y = earthFixed.getY();
        double z = earthFixed.getZ();
        return new Vector3D(
                m[0] * x + m[3] * y + m[6] * z, m[1] * x + m[4] * y + m[7] * z, m[2] * x + m[5] * y + m[8] * z);
    }

    /** The position, and the velocity as seen from the turning Earth. */
    public Orbit.Point toEarthFixed(State state) {
        Vector3D position = toEarthFixed(state.position());
        return new Orbit.Point(
                state.epoch(), position, toEarthFixed(state.velocity()).subtract(spin.crossProduct(position)));
    }

    /** A point of an Earth-fixed orbit in the celestial frame, with its velocity and covariance if it has them. */
    public Orbit.Point toCelestial(Orbit.Point point) {
        return new Orbit.Point(
                point.epoch(),
                toCelestial(point.position()),
                point.velocity().map(v -> toCelestial(v.add(spin.crossProduct(point.position())))),
                point.covariance().map(this::toCelestial));
    }

    private Orbit.Covariance toCelestial(Orbit.Covariance c) {
        Vector3D x = toCelestial(new Vector3D(c.xx(), c.xy(), c.xz()));
        Vector3D y = toCelestial(new Vector3D(c.xy(), c.yy(), c.yz()));
        Vector3D z = toCelestial(new Vector3D(c.xz(), c.yz(), c.zz()));
        Vector3D first = toCelestial(new Vector3D(x.getX(), y.getX(), z.getX()));
        Vector3D second = toCelestial(new Vector3D(x.getY(), y.getY(), z.getY()));
        Vector3D third = toCelestial(new Vector3D(x.getZ(), y.getZ(), z.getZ()));
        return new Orbit.Covariance(
                first.getX(), second.getY(), third.getZ(), first.getY(), first.getZ(), second.getZ());
    }
}
