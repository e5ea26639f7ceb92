package cma.estimation.celestial;

import cma.api.observation.Bias;
import cma.api.observation.Equation;
import cma.api.observation.Observable;
import cma.api.observation.Observations;
import cma.api.observation.Sighting;
import cma.api.observation.Weights;
import cma.api.orbit.Orbits;
import cma.api.parameters.SharedParameter;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Ranges to the first satellite of a {@link Scenario} from stations that take turns, with 3 mm of noise and an offset each. */
final class StationRanges implements Observable, Observations {

    static final List<String> STATIONS = List.of("7090", "7810", "7839", "7941", "8834", "7329");
    static final double[] OFFSETS = {0.05, 0, 0.002, -0.001, 0, 3.2};

    /** A point of the first station that is 1 m off. */
    static final int OUTLIER = 12;

    private final Scenario scenario;
    private final boolean ground;
    private final boolean shared;
    private final List<Epoch> epochs = IntStream.range(0, 300)
            .mapToObj(i -> Scenario.SPAN.start().plus(100 + 30.0 * i))
            .toList();
    private final double[] noise = new Random(3).doubles(300, -0.0052, 0.0052).toArray();

    /** @param shared whether the biases are shared parameters, beside a coordinate of the first station */
    StationRanges(Scenario scenario, boolean ground, boolean shared) {
        this.scenario = scenario;
        this.ground = ground;
        this.shared = shared;
    }

    @Override
    public List<String> satellites() {
        return List.of("A");
    }

    @Override
    public List<String> components() {
        return List.of("range");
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
    public boolean isTrackedFromGround() {
        return ground;
    }

    @Override
    public List<Epoch> epochs() {
        return epochs;
    }

    @Override
    public List<String> labels() {
        return IntStream.range(0, epochs.size())
                .mapToObj(i -> STATIONS.get(i % STATIONS.size()))
                .toList();
    }

    @Override
    public List<Bias> biases() {
        return shared
                ? List.of()
                : STATIONS.stream()
                        .map(name -> new Bias(name + " bias", Scenario.SPAN))
                        .toList();
    }

    @Override
    public List<SharedParameter> sharedParameters() {
        return shared
                ? Stream.concat(STATIONS.stream().map(name -> name + " bias"), Stream.of("station 7090 x"))
                        .map(name -> SharedParameter.free(name, "m", 0))
                        .toList()
                : List.of();
    }

    @Override
    public Weights weights() {
        return Weights.ofSigma(0.003, 1);
    }

    @Override
    public void linearize(int index, Orbits orbits, Equation equation) {
        int station = index % STATIONS.size();
        Epoch epoch = epochs.get(index);
        Vector3D place = new Vector3D(6.378e6, new Vector3D(station, 0.2 * station));
        Vector3D line = orbits.state("A", epoch).position().subtract(place);
        double observed = scenario.truth.state(0, epoch).position().distance(place)
                + OFFSETS[station]
                + noise[index]
                + (index == OUTLIER ? 1 : 0);
        equation.residual(0, observed - line.getNorm());
        equation.partial(0, "A", epoch, line.normalize(), Vector3D.ZERO);
        if (!shared) {
            equation.bias(0, station, 1);
            return;
        }
        equation.shared(0, station, 1);
        if (station == 0) {
            equation.shared(0, STATIONS.size(), -line.normalize().getX());
        }
    }

    @Override
    public Optional<Sighting> sighting(int index, Orbits orbits) {
        int station = index % STATIONS.size();
        return ground ? Optional.of(new Sighting(station, 0.2 * station, 1, index / 300.0)) : Optional.empty();
    }
}
