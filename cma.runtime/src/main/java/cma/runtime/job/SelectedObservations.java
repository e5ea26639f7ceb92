package cma.runtime.job;

import cma.api.observation.Bias;
import cma.api.observation.Equation;
import cma.api.observation.Observations;
import cma.api.observation.Sighting;
import cma.api.observation.Weights;
import cma.api.orbit.Orbit;
import cma.api.orbit.Orbits;
import cma.api.parameters.SharedParameter;
import cma.api.screening.Exclusion;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table's observations without those that reach into some stretches. Biases and correlations go on across them. */
final class SelectedObservations implements Observations {

    /** In seconds. Time tags may be off the whole second by a receiver's clock error. */
    private static final double SLACK = 1e-3;

    private final Observations all;
    private final List<Exclusion> excluded;

    /** The index in {@link #all} of each epoch that stays. */
    private final int[] kept;

    private final List<Epoch> epochs;
    private final List<String> labels;

    SelectedObservations(Observations all, List<Exclusion> excluded) {
        this.all = all;
        this.excluded = excluded;
        kept = IntStream.range(0, all.epochs().size())
                .filter(i -> isKept(all.reach(i)))
                .toArray();
        epochs = Arrays.stream(kept).mapToObj(all.epochs()::get).toList();
        labels = all.labels().isEmpty()
                ? List.of()
                : Arrays.stream(kept).mapToObj(all.labels()::get).toList();
    }

    private boolean isKept(Span reach) {
        return excluded.stream()
                .map(Exclusion::span)
                .noneMatch(out ->
                        reach.end().minus(out.start()) > -SLACK && reach.start().minus(out.end()) < -SLACK);
    }

    @Override
    public List<Epoch> epochs() {
        return epochs;
    }

    @Override
    public void linearize(int index, Orbits orbits, Equation equation) {
        all.linearize(kept[index], orbits, equation);
    }

    @Override
    public Weights weights() {
        Weights weights = all.weights();
        return new Weights() {
            @Override
            public int blockEnd(int first) {
                int found = Arrays.binarySearch(kept, weights.blockEnd(kept[first]));
                return found >= 0 ? found : -found - 1;
            }

            @Override
            public double[][] root(int[] used, Orbits orbits) {
                return weights.root(Arrays.stream(used).map(i -> kept[i]).toArray(), orbits);
            }
        };
    }

    @Override
    public Span reach(int index) {
        return all.reach(kept[index]);
    }

    @Override
    public List<Bias> biases() {
        return all.biases();
    }

    @Override
    public List<String> labels() {
        return labels;
    }

    @Override
    public boolean sharesClock() {
        return all.sharesClock();
    }

    @Override
    public List<Exclusion> exclusions() {
        return Stream.concat(all.exclusions().stream(), excluded.stream()).toList();
    }

    @Override
    public Optional<Orbit> positions() {
        return all.positions()
                .map(orbit -> orbit.with(orbit.points().stream()
                        .filter(point -> isKept(new Span(point.epoch(), point.epoch())))
                        .toList()));
    }

    @Override
    public boolean arePositions() {
        return all.arePositions();
    }

    @Override
    public List<SharedParameter> sharedParameters() {
        return all.sharedParameters();
    }

    @Override
    public Optional<Sighting> sighting(int index, Orbits orbits) {
        return all.sighting(kept[index], orbits);
    }
}
