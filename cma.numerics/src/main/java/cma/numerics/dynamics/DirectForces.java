package cma.numerics.dynamics;

import cma.api.force.Force;
import cma.api.job.Blame;
import cma.api.job.Job;
import cma.api.orbit.State;
import cma.api.service.Bound;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The sum of a job's {@link Force.Acceleration}s on one satellite, within one span. For use by one thread. */
public final class DirectForces {

    private final List<Bound<Function<State, Vector3D>>> forces = new ArrayList<>();

    public DirectForces(Job job, String satellite, Span span) {
        for (Bound<Force> force : job.forces()) {
            if (force.value() instanceof Force.Acceleration acceleration) {
                Blame.on(force, span.start(), () -> acceleration.on(satellite, span))
                        .ifPresent(function -> forces.add(force.with(function)));
            }
        }
    }

    /** In m/s², in the celestial frame. */
    public Vector3D at(State state) {
        Vector3D sum = Vector3D.ZERO;
        for (Bound<Function<State, Vector3D>> force : forces) {
            sum = sum.add(Blame.vector(force, force.value(), state));
        }
        return sum;
    }
}
