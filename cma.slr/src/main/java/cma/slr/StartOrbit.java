package cma.slr;

import cma.api.data.InputFiles;
import cma.api.earth.Earth;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.service.OptionException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.numerics.interpolation.Lagrange;
import cma.slr.start.RangeOrbit;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The orbit that the fit of one arc starts from, in the celestial frame. Each part is worked out once, when it is asked for. Safe for all threads. */
final class StartOrbit {
    /** So many positions are interpolated. */
    private static final int POINTS = 8;

    private final LaserOptions options;
    private final Set<String> names;
    private final List<NormalPoint> ranges;
    private final Span span;
    private final Earth earth;
    private @Nullable Orbit given;
    private @Nullable Orbit found;

    /** @param names by which a file may know the satellite */
    StartOrbit(LaserOptions options, Stream<String> names, List<NormalPoint> ranges, Span span, Earth earth) {
        this.options = options;
        this.names = names.map(StartOrbit::identity).collect(Collectors.toSet());
        this.ranges = ranges;
        this.span = span;
        this.earth = earth;
    }

    /** Empty for an arc with neither ranges nor files. */
    Optional<Orbit> orbit() {
        if (given().points().size() >= POINTS) {
            return Optional.of(given());
        }
        return ranges.isEmpty() ? Optional.empty() : Optional.of(found());
    }

    /** The ranges at or above an elevation. */
    List<NormalPoint> above(double elevation) {
        Function<Epoch, Optional<Vector3D>> first = interpolated(given());
        Function<Epoch, Optional<Vector3D>> second =
                ranges.stream().allMatch(point -> first.apply(point.bounce()).isPresent())
                        ? first
                        : interpolated(found());
        return ranges.stream()
                .filter(point -> {
                    Vector3D position = first.apply(point.bounce())
                            .or(() -> second.apply(point.bounce()))
                            .orElseThrow(() -> new OptionException(
                                    "min-elevation",
                                    "needs an orbit at " + point.bounce()
                                            + ". Name one under start, or remove the key."));
                    Vector3D direction = earth.rotation(point.bounce())
                            .toEarthFixed(position)
                            .subtract(point.telescope().position());
                    return point.telescope().frame().elevation(direction) >= elevation;
                })
                .toList();
    }

    /** Empty further than a step outside the orbit, and in its gaps. */
    private Function<Epoch, Optional<Vector3D>> interpolated(Orbit orbit) {
        double[] times = orbit.points().stream()
                .mapToDouble(point -> point.epoch().minus(span.start()))
                .toArray();
        double step = orbit.sampling();
        return epoch -> {
            if (times.length < POINTS) {
                return Optional.empty();
            }
            double t = epoch.minus(span.start());
            int first = Lagrange.first(times, POINTS, t);
            int last = first + POINTS - 1;
            if (t < times[first] - step
                    || t > times[last] + step
                    || times[last] - times[first] > Math.max(2 * POINTS * step, 1200)) {
                return Optional.empty();
            }
            double[] weights = Lagrange.weights(times, first, POINTS, t);
            Vector3D sum = Vector3D.ZERO;
            for (int k = 0; k < POINTS; k++) {
                sum = sum.add(weights[k], orbit.points().get(first + k).position());
            }
            return Optional.of(sum);
        };
    }

    private synchronized Orbit found() {
        if (found == null) {
            found = RangeOrbit.find(
                    options.satellite(),
                    ranges.stream()
                            .map(point -> new RangeOrbit.Range(
                                    point.bounce(), point.telescope().position(), point.range(), point.station()))
                            .toList(),
                    span,
                    earth);
        }
        return found;
    }

    private synchronized Orbit given() {
        if (given == null) {
            // Predictions overlap and differ, so each time is taken from one file: the last by name, which is the
            // newest.
            List<Orbit> orbits = options.start().map(this::ownOrbits).orElse(List.of());
            NavigableMap<Epoch, Orbit.Point> points = new TreeMap<>();
            for (Orbit orbit : orbits) {
                points.subMap(
                                orbit.points().get(0).epoch(),
                                true,
                                orbit.points().get(orbit.points().size() - 1).epoch(),
                                true)
                        .clear();
                celestial(orbit).points().forEach(point -> points.put(point.epoch(), point));
            }
            given = new Orbit(options.satellite(), Frame.CELESTIAL, Orbit.Kind.UNKNOWN, List.copyOf(points.values()));
        }
        return given;
    }

    /** Within the span. Files that name the satellite otherwise serve too, unless they name a known sphere. */
    private List<Orbit> ownOrbits(InputFiles files) {
        List<Orbit> all = files.covering(span).stream()
                .map(file -> file.read(Orbit.class))
                .map(orbit -> orbit.with(orbit.points().stream()
                        .filter(point -> span.contains(point.epoch()))
                        .toList()))
                .filter(orbit -> !orbit.points().isEmpty())
                .toList();
        List<Orbit> own = all.stream()
                .filter(orbit -> names.contains(identity(orbit.satellite())))
                .toList();
        if (!own.isEmpty() || all.isEmpty()) {
            return own;
        }
        List<String> others =
                all.stream().map(Orbit::satellite).distinct().sorted().toList();
        if (others.size() == 1 && GeodeticSphere.named(others.get(0)).isEmpty()) {
            return all;
        }
        files.warn(
                span,
                "Some arcs of " + options.satellite()
                        + " start from the ranges alone, as the orbits of their time are of "
                        + String.join(", ", others) + ".");
        return List.of();
    }

    private Orbit celestial(Orbit orbit) {
        return new Orbit(
                options.satellite(),
                Frame.CELESTIAL,
                Orbit.Kind.UNKNOWN,
                orbit.frame() == Frame.CELESTIAL
                        ? orbit.points()
                        : orbit.points().stream()
                                .map(point -> earth.rotation(point.epoch()).toCelestial(point))
                                .toList());
    }

    private static String identity(String name) {
        return GeodeticSphere.named(name).map(GeodeticSphere::name).orElse(GeodeticSphere.plain(name));
    }
}
