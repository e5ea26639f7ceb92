package cma.api.integration;

import org.osgi.annotation.versioning.ConsumerType;

/** The solution within one step of an integrator. Immutable. */
@ConsumerType
public interface Step {

    /** The time at which the step ends, in seconds. It starts where the one before it ends. */
    double end();

    /** Writes the solution at a time in the step, for as many leading components as the arrays hold. */
    void interpolate(double t, double[] x, double[] v);
}
