package cma.api.integration;

import org.osgi.annotation.versioning.ConsumerType;

/** A system ẍ = f(t, x, ẋ), with t in seconds. For use by one thread. */
@ConsumerType
@FunctionalInterface
public interface EquationsOfMotion {

    /** Writes f into {@code a}. Asking again for the same time at nearly the same place is cheap. */
    void accelerations(double t, double[] x, double[] v, double[] a);

    /** A cheap f, good to about 1e-4 m/s², for the first rounds of an implicit method. */
    default void estimate(double t, double[] x, double[] v, double[] a) {
        accelerations(t, x, v, a);
    }

    /**
     * How many leading components are coordinates of satellites in m. They alone should steer the step size: any others
     * are partial derivatives.
     */
    default int coordinates() {
        return 3;
    }
}
