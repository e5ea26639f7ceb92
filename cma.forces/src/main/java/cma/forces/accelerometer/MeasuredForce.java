package cma.forces.accelerometer;

import cma.api.data.Accelerometry;
import cma.api.data.Attitude;
import cma.api.data.Firings;
import cma.api.data.SatelliteFiles;
import cma.api.force.Force;
import cma.api.orbit.Axis;
import cma.api.orbit.State;
import cma.api.screening.Exclusion;
import cma.api.screening.Outage;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.api.time.Spans;
import cma.forces.surface.BodyAxes;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The force of one accelerometer, with the partials that its calibration needs. */
public final class MeasuredForce implements Force.Acceleration, SatelliteFiles {

    private static final int SIGNALS = 12;

    /** Each arc in work asks for its polynomials several times. They take 7 MB a day. */
    private static final int KEPT = Runtime.getRuntime().availableProcessors() + 1;

    private record Screening(List<Exclusion> exclusions, List<Outage> outages) {}

    private final Accelerometer.Options options;
    private final Map<Span, Screening> screenings = new ConcurrentHashMap<>();
    private final Map<Span, LegendrePieces> recent = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Span, LegendrePieces> eldest) {
            return size() > KEPT;
        }
    });

    MeasuredForce(Accelerometer.Options options) {
        this.options = options;
    }

    /** The fitted vector that is one axis' direction times an axis' measurement. */
    static int scaleSignal(int direction, int measured) {
        return 3 * direction + measured;
    }

    /** The one that is an axis' direction alone. */
    static int biasSignal(int direction) {
        return 9 + direction;
    }

    @Override
    public Set<String> satellites() {
        return Set.of(options.satellite());
    }

    @Override
    public List<Use> uses(Span span) {
        String satellite = options.satellite();
        return Stream.of(
                        SatelliteFiles.of(
                                satellite,
                                "files",
                                Optional.of(options.files()),
                                span,
                                file -> file.read(Accelerometry.class).satellite()),
                        SatelliteFiles.of(
                                satellite,
                                "attitude",
                                options.attitudeFiles(),
                                span,
                                file -> file.read(Attitude.class).satellite()),
                        SatelliteFiles.of(
                                satellite,
                                "thrusters",
                                options.thrusters(),
                                span,
                                file -> file.read(Firings.class).satellite()))
                .flatMap(List::stream)
                .toList();
    }

    /** The axes in use. */
    public List<ScienceAxis> axes() {
        return options.axes().stream().distinct().sorted().toList();
    }

    /** The a priori value. */
    public double bias(ScienceAxis axis) {
        return options.bias().along(axis);
    }

    /** The a priori share of one axis' measurement in the true acceleration along an axis. */
    public double scale(ScienceAxis along, ScienceAxis measured) {
        return options.scale().matrix()[along.ordinal()][measured.ordinal()];
    }

    @Override
    public List<Epoch> breaks(Span span) {
        return LegendrePieces.bounds(span, (int) options.piece());
    }

    @Override
    public List<Exclusion> exclusions(Span span) {
        return screening(span).exclusions;
    }

    @Override
    public List<String> products() {
        return Stream.concat(Stream.of("accelerometer"), options.attitudeFiles().map(files -> "attitude").stream())
                .map(sensor -> sensor + " of " + options.satellite())
                .toList();
    }

    @Override
    public List<Outage> outages(String satellite, Span span) {
        return satellite.equals(options.satellite()) ? screening(span).outages : List.of();
    }

    /** The parts of a span in which it measures. */
    public List<Span> measured(Span span) {
        return Spans.difference(
                span, screening(span).outages.stream().map(Outage::span).toList());
    }

    @Override
    public Optional<Function<State, Vector3D>> on(String satellite, Span span) {
        if (!satellite.equals(options.satellite())) {
            return Optional.empty();
        }
        double[] weights = new double[SIGNALS];
        for (ScienceAxis along : axes()) {
            weights[biasSignal(along.ordinal())] = bias(along);
            for (ScienceAxis measured : axes()) {
                weights[scaleSignal(along.ordinal(), measured.ordinal())] = scale(along, measured);
            }
        }
        return Optional.of(celestial(pieces(span).combined(weights)));
    }

    /** The change of the acceleration for a unit change of one axis' bias. */
    public Function<State, Vector3D> byBias(Span span, ScienceAxis axis) {
        return celestial(pieces(span).only(biasSignal(axis.ordinal())));
    }

    /** The same for an element of the scale matrix. */
    public Function<State, Vector3D> byScale(Span span, ScienceAxis along, ScienceAxis measured) {
        return celestial(pieces(span).only(scaleSignal(along.ordinal(), measured.ordinal())));
    }

    private Screening screening(Span span) {
        if (!screenings.containsKey(span)) {
            measure(span);
        }
        return Objects.requireNonNull(screenings.get(span));
    }

    private LegendrePieces pieces(Span span) {
        LegendrePieces pieces = recent.get(span);
        if (pieces == null) {
            Measurements data = measure(span);
            pieces = new LegendrePieces(
                    span,
                    (int) options.piece(),
                    data.outages().stream().map(Outage::span).toList(),
                    SIGNALS,
                    data::signals);
            recent.put(span, pieces);
        }
        return pieces;
    }

    private Measurements measure(Span span) {
        Measurements data = new Measurements(options, span);
        screenings.put(span, new Screening(data.exclusions(), data.outages()));
        return data;
    }

    /** Applies what depends on the orbit. It is smooth, so it can follow the fit. */
    private Function<State, Vector3D> celestial(Function<Epoch, Vector3D> fitted) {
        return state -> {
            Vector3D value = fitted.apply(state.epoch());
            if (options.nominalAttitude().isPresent()) {
                value = BodyAxes.nominal(state, options.nominalAttitude().get() == Accelerometer.Heading.BACKWARDS)
                        .toCelestial(value);
            }
            for (Axis axis : options.leaveOut()) {
                Vector3D direction = axis.of(state);
                value = value.subtract(value.dotProduct(direction), direction);
            }
            return value;
        };
    }
}
