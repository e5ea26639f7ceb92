package cma.api.estimation;

import cma.api.observation.Equation;
import cma.api.observation.FieldFunctional;
import cma.api.observation.Observations;
import cma.api.orbit.Orbits;
import cma.api.parameters.SharedParameter;
import cma.api.time.Epoch;
import java.util.BitSet;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Gathers the shared parameters that add to an observation as they are, such as a bias and unlike a coordinate. */
final class SharedOffsets implements Equation {

    private final BitSet indices = new BitSet();

    private SharedOffsets() {}

    /** Those of the epoch with that index. */
    static List<SharedParameter> of(Observations observations, int index, Orbits orbits) {
        SharedOffsets offsets = new SharedOffsets();
        observations.linearize(index, orbits, offsets);
        return offsets.indices.stream()
                .mapToObj(observations.sharedParameters()::get)
                .toList();
    }

    @Override
    public void shared(int component, int index, double partial) {
        indices.set(index, partial == 1);
    }

    @Override
    public void residual(int component, double observedMinusComputed) {}

    @Override
    public void partial(int component, String satellite, Epoch epoch, Vector3D byPosition, Vector3D byVelocity) {}

    @Override
    public void bias(int component, int index, double partial) {}

    @Override
    public void field(FieldFunctional functional) {}
}
