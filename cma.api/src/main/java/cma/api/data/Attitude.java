package cma.api.data;

import cma.api.time.Epoch;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * How the science frame of one satellite lies in the celestial frame.
 *
 * @param satellite the one that the file names, such as {@code GRACE-C}
 */
public record Attitude(List<Sample> samples, Optional<String> satellite) implements TimeSeries {
    /** A unit quaternion, scalar first, that turns a vector v of the science frame into the celestial q v q*. */
    public record Quaternion(double q0, double q1, double q2, double q3) {
        /** From the science frame's x and z axes in the celestial frame. */
        public static Quaternion ofAxes(Vector3D x, Vector3D z) {
            // Hipparchus holds the conjugate.
            Rotation inverse = new Rotation(x, z, Vector3D.PLUS_I, Vector3D.PLUS_K);
            return new Quaternion(inverse.getQ0(), inverse.getQ1(), inverse.getQ2(), inverse.getQ3());
        }

        public Vector3D toCelestial(Vector3D science) {
            return rotation().applyInverseTo(science);
        }

        public Vector3D toScience(Vector3D celestial) {
            return rotation().applyTo(celestial);
        }

        /** The attitude that lies this share of the way to a nearby one. */
        public Quaternion towards(Quaternion other, double share) {
            // q and −q are one attitude.
            double theirs = Math.copySign(1, dot(other)) * share;
            double own = 1 - share;
            Rotation blend = new Rotation(
                    own * q0 + theirs * other.q0,
                    own * q1 + theirs * other.q1,
                    own * q2 + theirs * other.q2,
                    own * q3 + theirs * other.q3,
                    true);
            return new Quaternion(blend.getQ0(), blend.getQ1(), blend.getQ2(), blend.getQ3());
        }

        public double dot(Quaternion other) {
            return q0 * other.q0 + q1 * other.q1 + q2 * other.q2 + q3 * other.q3;
        }

        private Rotation rotation() {
            return new Rotation(q0, q1, q2, q3, true);
        }
    }

    /**
     * One epoch.
     *
     * @param flags the quality bits of a Level-1B record
     */
    public record Sample(Epoch epoch, Quaternion quaternion, int flags) {}

    /** Orders the samples by time, and keeps the first of those that share an epoch. */
    public Attitude {
        samples = TimeSeries.ordered(samples, Sample::epoch);
    }

    /** Of a satellite that is not named. */
    public Attitude(List<Sample> samples) {
        this(samples, Optional.empty());
    }

    @Override
    public List<Epoch> epochs() {
        return samples.stream().map(Sample::epoch).toList();
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = summary("attitude");
        satellite.ifPresent(name -> summary.put("satellite", name));
        return summary;
    }
}
