package cma.slr;

import cma.api.observation.Equation;
import cma.api.observation.Observations;
import cma.api.orbit.Orbits;
import cma.api.time.Epoch;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What the equation of one range states. */
final class RangeEquation implements Equation {
    double residual;
    final Map<String, Double> byUnknown = new HashMap<>();
    private final Observations data;

    RangeEquation(Observations data, int index, Orbits orbits) {
        this.data = data;
        data.linearize(index, orbits, this);
    }

    static double[] residuals(Observations data, Orbits orbits) {
        return IntStream.range(0, data.epochs().size())
                .mapToDouble(i -> new RangeEquation(data, i, orbits).residual)
                .toArray();
    }

    @Override
    public void residual(int component, double observedMinusComputed) {
        residual = observedMinusComputed;
    }

    @Override
    public void partial(int component, String satellite, Epoch epoch, Vector3D byPosition, Vector3D byVelocity) {}

    @Override
    public void bias(int component, int index, double partial) {
        byUnknown.put(data.biases().get(index).name(), partial);
    }

    @Override
    public void shared(int component, int index, double partial) {
        byUnknown.put(data.sharedParameters().get(index).name(), partial);
    }
}
