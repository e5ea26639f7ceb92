package cma.numerics.dynamics;

import cma.api.force.OrbitParameter;
import cma.api.job.Blame;
import cma.api.orbit.State;
import cma.api.service.Bound;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** An orbit parameter with a value, as it acts on one satellite. */
public record Adjustment(Bound<OrbitParameter> parameter, double value) {

    /** The acceleration, or a pulse's change of velocity. */
    Vector3D effect(State state) {
        return Blame.vector(parameter, parameter.value().effect(), state).scalarMultiply(value);
    }
}
