package cma.api.earth;

import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.LeapSeconds;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The Earth and its surroundings during one job. Safe for all threads, and cheap enough to ask at every step.
 *
 * <p>Each method throws {@link InputException} for an epoch that the job's files do not cover.
 */
@ConsumerType
public interface Earth {

    /** Smooth to a micrometre at orbit height, with the sub-daily tidal terms. */
    EarthRotation rotation(Epoch epoch);

    /** Polar motion as in {@link #rotation}, with its sub-daily terms. It drives the pole tides. */
    Pole pole(Epoch epoch);

    TideArguments tideArguments(Epoch epoch);

    /**
     * The geometric position of a body from the Earth's centre in m, in the celestial frame.
     *
     * @throws InputException if the job names no ephemeris
     */
    Vector3D position(Body body, Epoch epoch);

    /**
     * The gravitational constant of a body in m³/s².
     *
     * @throws InputException if the job names no ephemeris
     */
    double gm(Body body);

    /** The steps of UTC. The job's files that are tagged in UTC are converted by them too. */
    default LeapSeconds leapSeconds() {
        return LeapSeconds.BUILT_IN;
    }
}
