package cma.testkit;

import cma.api.observation.Equation;
import cma.api.observation.Observable;
import cma.api.observation.Observations;
import cma.api.observation.Weights;
import cma.api.orbit.Orbit;
import cma.api.orbit.Orbits;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The exact positions of the satellite {@code A} on {@link KeplerOrbit#LOW}, every 10 s. */
final class KeplerPositions implements Observable {
    @Override
    public List<String> satellites() {
        return List.of("A");
    }

    @Override
    public List<String> components() {
        return List.of("x", "y", "z");
    }

    @Override
    public String unit() {
        return "m";
    }

    @Override
    public Observations load(Span span) {
        Orbit orbit = KeplerOrbit.LOW.tabulate("A", span, 10);
        List<Epoch> epochs = orbit.epochs();
        return new Observations() {
            @Override
            public List<Epoch> epochs() {
                return epochs;
            }

            @Override
            public void linearize(int index, Orbits orbits, Equation equation) {
                Orbit.Point point = orbit.points().get(index);
                Vector3D residual = point.position()
                        .subtract(orbits.state("A", point.epoch()).position());
                List<Vector3D> axes = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);
                for (int c = 0; c < 3; c++) {
                    equation.residual(c, residual.dotProduct(axes.get(c)));
                    equation.partial(c, "A", point.epoch(), axes.get(c), Vector3D.ZERO);
                }
            }

            @Override
            public Weights weights() {
                return Weights.ofSigma(0.02, 3);
            }

            @Override
            public Optional<Orbit> positions() {
                return Optional.of(orbit);
            }
        };
    }
}
