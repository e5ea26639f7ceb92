package cma.forces.celestial;

import cma.api.earth.Earth;
import cma.api.force.Force;
import cma.api.force.ForceModel;
import cma.api.gravity.Scale;
import cma.api.orbit.State;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** IERS Conventions (2010), the first line of eq. 10.12, with β = γ = 1. */
@Component
@ServiceName("relativity")
@Help("The Schwarzschild term of general relativity")
public final class Relativity implements ForceModel<NoOptions> {
    private static final double LIGHT_SPEED = 299_792_458;

    @Override
    public Force create(NoOptions options, Earth earth) {
        return Force.ofAcceleration(Relativity::schwarzschild);
    }

    private static Vector3D schwarzschild(State state) {
        double gm = Scale.STANDARD.gm();
        Vector3D position = state.position();
        Vector3D velocity = state.velocity();
        double r = position.getNorm();
        double factor = gm / (LIGHT_SPEED * LIGHT_SPEED * r * r * r);
        return new Vector3D(
                factor * (4 * gm / r - velocity.getNormSq()),
                position,
                factor * 4 * position.dotProduct(velocity),
                velocity);
    }
}
