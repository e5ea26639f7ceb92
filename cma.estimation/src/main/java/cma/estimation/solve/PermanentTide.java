package cma.estimation.solve;

import cma.api.force.Force;
import cma.api.gravity.GravityField;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.job.Job;

/**
 * What a job's dynamics add to a tide-free C20 in the mean. An estimate lacks exactly that, and not the 4.173e-9 by which
 * published fields are converted.
 *
 * @param c20 in {@link Scale#STANDARD}
 */
public record PermanentTide(double c20) {

    /** That of the job's tide models. Without any, the dynamics convert the field as a published one. */
    public static PermanentTide of(Job job) {
        double held = job.forces().stream()
                .mapToDouble(force -> force.value() instanceof Force.Potential tides ? tides.permanentTide() : 0)
                .sum();
        return new PermanentTide(held != 0 ? held : TideSystem.TIDE_FREE.shiftTo(TideSystem.ZERO_TIDE));
    }

    /** Whether equations in that system can be converted without being told of this one. */
    public boolean isUsualFor(TideSystem system) {
        return system != TideSystem.TIDE_FREE || Math.abs(c20 - TideSystem.CONVENTIONAL_PERMANENT_TIDE) < 1e-16;
    }

    /** The field that gives the same orbits in another system. */
    public GravityField convert(GravityField field, TideSystem system) {
        GravityField converted = field.in(system);
        int sign = (field.tideSystem() == TideSystem.TIDE_FREE ? 1 : 0) - (system == TideSystem.TIDE_FREE ? 1 : 0);
        if (sign != 0 && field.degree() >= 2) {
            Stokes rest = new Stokes(2);
            rest.set(2, 0, c20 - TideSystem.TIDE_FREE.shiftTo(TideSystem.ZERO_TIDE), 0);
            converted.coefficients().add(sign, Scale.STANDARD.convert(rest, field.scale()));
        }
        return converted;
    }
}
