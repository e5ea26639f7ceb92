package cma.slr;

import cma.api.earth.Earth;
import cma.api.observation.Bias;
import cma.api.observation.Equation;
import cma.api.observation.Observations;
import cma.api.observation.Sighting;
import cma.api.observation.Weights;
import cma.api.orbit.Orbit;
import cma.api.orbit.Orbits;
import cma.api.parameters.SharedParameter;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** One arc's laser ranges, each at its bounce time. Safe for all threads, so that all loads of an arc share one. */
final class LaserSeries implements Observations {
    private static final List<String> DIRECTIONS = List.of("up", "north", "east");

    private final LaserOptions options;
    private final Earth earth;
    private final List<NormalPoint> points;
    private final StartOrbit start;
    private final List<Epoch> epochs;
    private final List<String> labels;
    private final AtomicReferenceArray<@Nullable RangeModel> models;
    private final List<Bias> biases = new ArrayList<>();
    private final List<SharedParameter> shared = new ArrayList<>();

    /** By station, the index of its bias among the arc's or the shared ones, and that of its first coordinate. */
    private final Map<String, Integer> biasIndex = new HashMap<>();

    private final Map<String, Integer> coordinateIndex = new HashMap<>();

    LaserSeries(LaserOptions options, List<NormalPoint> points, StartOrbit start, Earth earth) {
        this.options = options;
        this.earth = earth;
        this.points = points;
        this.start = start;
        epochs = points.stream().map(NormalPoint::bounce).toList();
        labels = points.stream().map(NormalPoint::station).toList();
        models = new AtomicReferenceArray<>(points.size());
        points.stream()
                .collect(Collectors.groupingBy(NormalPoint::station, TreeMap::new, Collectors.toList()))
                .forEach(this::addUnknowns);
    }

    private void addUnknowns(String station, List<NormalPoint> own) {
        double sigma = options.sigmaBias().orElse(Double.POSITIVE_INFINITY);
        List<Epoch> biased =
                own.stream().filter(this::isBiased).map(NormalPoint::bounce).toList();
        if (options.biases() == LaserOptions.Biases.SHARED) {
            biasIndex.put(station, shared.size());
            shared.add(new SharedParameter(
                    station + " range bias to " + options.satellite(), "m", 0, Optional.empty(), sigma));
        } else if (!biased.isEmpty()) {
            biasIndex.put(station, biases.size());
            biases.add(new Bias(
                    station + " range bias",
                    new Span(biased.get(0), biased.get(biased.size() - 1).plus(1e-6)),
                    sigma));
        }
        options.coordinates().filter(chosen -> chosen.include(station)).ifPresent(chosen -> {
            coordinateIndex.put(station, shared.size());
            DIRECTIONS.forEach(direction -> shared.add(new SharedParameter(
                    "station " + station + " " + direction, "m", 0, Optional.empty(), chosen.sigma())));
        });
    }

    private boolean isBiased(NormalPoint point) {
        return options.biases() != LaserOptions.Biases.NONE || point.suspect();
    }

    @Override
    public List<Epoch> epochs() {
        return epochs;
    }

    @Override
    public List<String> labels() {
        return labels;
    }

    @Override
    public List<Bias> biases() {
        return Collections.unmodifiableList(biases);
    }

    @Override
    public List<SharedParameter> sharedParameters() {
        return Collections.unmodifiableList(shared);
    }

    @Override
    public Weights weights() {
        return Weights.ofSigma(options.sigma(), 1);
    }

    @Override
    public Optional<Orbit> positions() {
        return start.orbit();
    }

    @Override
    public boolean arePositions() {
        return false;
    }

    @Override
    public void linearize(int index, Orbits orbits, Equation equation) {
        NormalPoint point = points.get(index);
        RangeModel.Computed computed = model(index).along(orbits.state(options.satellite(), point.bounce()));
        equation.residual(0, point.range() - computed.range());
        equation.partial(0, options.satellite(), point.bounce(), computed.direction(), Vector3D.ZERO);
        Integer bias = biasIndex.get(point.station());
        if (bias != null && options.biases() == LaserOptions.Biases.SHARED) {
            equation.shared(0, bias, 1);
        } else if (bias != null && isBiased(point)) {
            equation.bias(0, bias, 1);
        }
        Integer first = coordinateIndex.get(point.station());
        if (first != null) {
            double[] local = computed.local().toArray();
            for (int k = 0; k < local.length; k++) {
                equation.shared(0, first + k, -local[k]);
            }
        }
    }

    @Override
    public Optional<Sighting> sighting(int index, Orbits orbits) {
        return Optional.of(model(index).sighting(orbits.state(options.satellite(), epochs.get(index))));
    }

    private RangeModel model(int index) {
        RangeModel model = models.get(index);
        if (model == null) {
            model = new RangeModel(points.get(index), earth);
            models.set(index, model);
        }
        return model;
    }
}
