package cma.slr.start;

import cma.api.gravity.Scale;
import cma.api.time.Epoch;
import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/**
 * A nearly circular orbit with the secular and short-period terms of J2 and the long-period term of J3 (Brouwer 1959, as
 * Hoots and Roehrich 1980 shorten it). Sun and Moon turn it. Drifts of the plane stand in for the higher
 * zonals, and rates of decay for drag and resonances. It follows a real orbit for a week to a kilometre or two.
 *
 * <p>Times are in seconds, and the frame is inertial with its z axis at the Earth's pole.
 */
final class MeanElements {
    static final int AXIS = 0;
    static final int LATITUDE_ARGUMENT = 1;
    static final int E_COS = 2;
    static final int E_SIN = 3;
    static final int INCLINATION = 4;
    static final int NODE = 5;
    static final int INCLINATION_DRIFT = 6;
    static final int NODE_DRIFT = 7;
    /** The rate of the axis at the epoch. Its steps at the knots follow it. */
    static final int DECAY = 8;

    static final double GM = Scale.STANDARD.gm();
    static final double RADIUS = Scale.STANDARD.radius();

    private static final double J2 = 1.08263e-3;
    private static final double J3 = -2.5324e-6;
    private static final double LARGEST_ECCENTRICITY = 0.5;

    /**
     * What all orbits of one arc share.
     *
     * @param knots the times at which the rate of decay may change
     */
    record Perturbations(double[] knots, LunisolarPrecession lunisolar) {}

    private final double epoch;
    private final Perturbations perturbations;
    private final double[] values;
    private final double axis;
    private final double motion;
    private final double flattening;
    private final double cos;
    private final double sin;

    MeanElements(double epoch, Perturbations perturbations, double[] values) {
        this.epoch = epoch;
        this.perturbations = perturbations;
        this.values = values;
        // The bounds keep the wild steps of a search finite.
        axis = Math.max(values[AXIS], RADIUS / 2);
        motion = motion(axis);
        double e = Math.min(eccentricity(), LARGEST_ECCENTRICITY);
        double ratio = RADIUS / (axis * (1 - e * e));
        flattening = J2 / 2 * ratio * ratio;
        cos = FastMath.cos(values[INCLINATION]);
        sin = FastMath.sin(values[INCLINATION]);
    }

    /** The circle that passes through a direction at the epoch, and turns about a normal. Both are unit vectors. */
    static MeanElements circular(
            double epoch, Perturbations perturbations, double axis, Vector3D direction, Vector3D normal) {
        double[] values = new double[DECAY + 1 + perturbations.knots().length];
        values[AXIS] = axis;
        values[INCLINATION] = Vector3D.angle(normal, Vector3D.PLUS_K);
        values[NODE] = FastMath.atan2(normal.getX(), -normal.getY());
        Vector3D node = new Vector3D(values[NODE], 0);
        values[LATITUDE_ARGUMENT] =
                FastMath.atan2(direction.dotProduct(normal.crossProduct(node)), direction.dotProduct(node));
        return new MeanElements(epoch, perturbations, values);
    }

    static double motion(double axis) {
        return Math.sqrt(GM / axis) / axis;
    }

    MeanElements with(double[] others) {
        return new MeanElements(epoch, perturbations, others);
    }

    double[] values() {
        return values.clone();
    }

    double epoch() {
        return epoch;
    }

    double axis() {
        return axis;
    }

    double eccentricity() {
        return Math.sqrt(values[E_COS] * values[E_COS] + values[E_SIN] * values[E_SIN]);
    }

    /** How far each value may be from zero before any range is seen; infinite for the free ones. */
    double[] priorSigmas() {
        double[] sigmas = new double[values.length];
        Arrays.fill(sigmas, Double.POSITIVE_INFINITY);
        sigmas[E_COS] = 0.02;
        sigmas[E_SIN] = 0.02;
        double lunisolar = perturbations.lunisolar().omitted(motion);
        sigmas[INCLINATION_DRIFT] = lunisolar;
        sigmas[NODE_DRIFT] = lunisolar + 0.01 * flattening * motion;
        // An active Sun lowers an orbit at 400 km by some hundred metres a day.
        double height = Math.max(axis - RADIUS, 300e3);
        sigmas[DECAY] = (3 + 400 * FastMath.exp((400e3 - height) / 80e3)) / Epoch.DAY;
        Arrays.fill(sigmas, DECAY + 1, sigmas.length, sigmas[DECAY] / 3);
        return sigmas;
    }

    /** What this theory leaves out of a range, in m: mostly the tesseral terms, which fade with height. */
    double rangeSigma() {
        double ratio = Math.min(1, RADIUS / axis);
        return 150 + 450 * ratio * ratio * ratio;
    }

    /** The derivative of the argument of latitude by one of the rates of decay. */
    double latitudeByDecay(int index, double time) {
        double elapsed = elapsed(index, time);
        return -0.75 * motion / axis * elapsed * elapsed;
    }

    /** A step of the decay acts on the side of its knot that is away from the epoch. */
    private double elapsed(int index, double time) {
        if (index == DECAY) {
            return time - epoch;
        }
        double knot = perturbations.knots()[index - DECAY - 1];
        return knot > epoch ? Math.max(0, time - knot) : Math.min(0, time - knot);
    }

    Vector3D position(double time) {
        double t = time - epoch;
        double a = axis;
        double lowered = 0;
        for (int k = DECAY; k < values.length; k++) {
            double elapsed = elapsed(k, time);
            a += values[k] * elapsed;
            lowered += values[k] * elapsed * elapsed / (2 * axis);
        }
        double cos2 = cos * cos;
        double precession = 1.5 * flattening * motion * (t - 3.5 * lowered);
        double mean = values[LATITUDE_ARGUMENT] + motion * (t - 1.5 * lowered) + precession * (8 * cos2 - 2);

        SinCos perigee = FastMath.sinCos(precession * (5 * cos2 - 1));
        double shrink = Math.min(1, LARGEST_ECCENTRICITY / eccentricity());
        double ex = shrink * (values[E_COS] * perigee.cos() - values[E_SIN] * perigee.sin());
        double ey = shrink * (values[E_COS] * perigee.sin() + values[E_SIN] * perigee.cos())
                - J3 / (2 * J2) * RADIUS / axis * sin;

        // Kepler's equation for the eccentric argument of latitude.
        double eccentric = mean;
        SinCos f = FastMath.sinCos(eccentric);
        for (int k = 0; k < 2; k++) {
            eccentric += (mean - eccentric + ex * f.sin() - ey * f.cos()) / (1 - ex * f.cos() - ey * f.sin());
            f = FastMath.sinCos(eccentric);
        }
        double distance = 1 - ex * f.cos() - ey * f.sin();
        double skew = (ex * f.sin() - ey * f.cos()) / (1 + Math.sqrt(1 - ex * ex - ey * ey));
        double cosU = (f.cos() - ex + ey * skew) / distance;
        double sinU = (f.sin() - ey - ex * skew) / distance;

        double sin2u = 2 * sinU * cosU;
        double cos2u = 1 - 2 * sinU * sinU;
        double r = a * (distance * (1 - 1.5 * flattening * (3 * cos2 - 1)) + flattening / 2 * sin * sin * cos2u);
        double ahead = -flattening / 4 * (7 * cos2 - 1) * sin2u;
        double tilt = values[INCLINATION_DRIFT] * t + 1.5 * flattening * cos * sin * cos2u;
        SinCos node = FastMath.sinCos(
                values[NODE] + values[NODE_DRIFT] * t - 2 * precession * cos + 1.5 * flattening * cos * sin2u);
        double x = r * (cosU - ahead * sinU);
        double inPlane = r * (sinU + ahead * cosU);
        double y = inPlane * (cos - tilt * sin);
        Vector3D position = new Vector3D(
                x * node.cos() - y * node.sin(), x * node.sin() + y * node.cos(), inPlane * (sin + tilt * cos));
        Vector3D normal = new Vector3D(sin * node.sin(), -sin * node.cos(), cos);
        return position.add(
                perturbations.lunisolar().rotation(normal, motion, epoch, time).crossProduct(position));
    }

    Vector3D velocity(double time) {
        return position(time + 0.5).subtract(position(time - 0.5));
    }
}
