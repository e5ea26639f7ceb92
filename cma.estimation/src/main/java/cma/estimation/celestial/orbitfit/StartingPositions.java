package cma.estimation.celestial.orbitfit;

import cma.api.job.ObservationTable;
import cma.api.observation.Equation;
import cma.api.observation.Observable;
import cma.api.observation.Observations;
import cma.api.observation.Weights;
import cma.api.orbit.Orbit;
import cma.api.orbit.Orbits;
import cma.api.service.Bound;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.estimation.celestial.data.ObservationGroup;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The positions that were solved from a table such as GPS phase. They stand in for it until the orbit is near. */
record StartingPositions(Orbit orbit, List<Epoch> epochs) implements Observable, Observations {
    /** In m. Any value near the truth will do, as the table itself decides the result. */
    private static final double SIGMA = 0.1;

    private static final List<Vector3D> AXES = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

    /** The group itself if it is one of positions, its stand-in, or none if it gives no positions. */
    static Optional<ObservationGroup> of(ObservationGroup group, Span span) {
        if (group.isPositions()) {
            return Optional.of(group);
        }
        return group.observations().positions().map(orbit -> {
            StartingPositions positions = new StartingPositions(orbit, orbit.epochs());
            Bound<Observable> bound = group.table().bound();
            return new ObservationGroup(
                    new ObservationTable(
                            new Bound<>("positions from " + bound.table(), bound.service(), bound.bundle(), positions),
                            false),
                    positions,
                    span);
        });
    }

    @Override
    public List<String> satellites() {
        return List.of(orbit.satellite());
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
        return this;
    }

    @Override
    public void linearize(int index, Orbits orbits, Equation equation) {
        Epoch epoch = epochs.get(index);
        Vector3D offset = orbit.points()
                .get(index)
                .position()
                .subtract(orbits.state(orbit.satellite(), epoch).position());
        for (int k = 0; k < 3; k++) {
            equation.residual(k, offset.dotProduct(AXES.get(k)));
            equation.partial(k, orbit.satellite(), epoch, AXES.get(k), Vector3D.ZERO);
        }
    }

    @Override
    public Weights weights() {
        return Weights.ofSigma(SIGMA, 3);
    }

    @Override
    public Optional<Orbit> positions() {
        return Optional.of(orbit);
    }
}
