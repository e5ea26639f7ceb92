package cma.slr;

import cma.api.data.InputFile;
import cma.api.earth.Earth;
import cma.api.laser.NormalPoints;
import cma.api.laser.NormalPoints.Pass;
import cma.api.laser.StationCatalogue.Action;
import cma.api.orbit.State;
import cma.api.service.OptionException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.slr.stations.DataHandling;
import cma.slr.stations.StationNetwork;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;

/** Takes from a table's files the normal points of its satellite that can be modelled. Safe for all threads. */
final class PointSelection {
    private final LaserOptions options;
    private final InputFile stations;
    private final StationNetwork network;
    private final DataHandling handling;
    private final ReflectorOffset reflector;

    /** A file may repeat the passes of another, and a station may range in two colours at once. */
    private record Identity(Epoch bounce, String station, double wavelength) {}

    PointSelection(LaserOptions options, Span span, Earth earth) {
        this.options = options;
        List<InputFile> named = options.stations().covering(span);
        if (named.size() != 1) {
            throw new OptionException(
                    "stations",
                    "'" + options.stations().pattern() + "' matches " + named.size()
                            + " files. Name one, such as SLRF2020.");
        }
        stations = named.get(0);
        network = new StationNetwork(
                stations,
                options.eccentricities(),
                options.postSeismic(),
                options.oceanLoading(),
                options.stationTides(),
                earth);
        handling = DataHandling.of(options.dataHandling());
        reflector = new ReflectorOffset(options);
        for (String station : options.coordinates()
                .flatMap(LaserOptions.Coordinates::stations)
                .orElse(List.of())) {
            if (!network.has(station)) {
                throw new OptionException(
                        "coordinates.stations",
                        stations.name() + " has no station " + station
                                + " to start from. Add it there, or remove it here.");
            }
        }
    }

    /** The passes over the table's satellite that touch a span. */
    List<Pass> passes(Span span) {
        // A pass is filed under the day on which it starts.
        List<Pass> all = options.files().covering(new Span(span.start().plus(-Epoch.DAY / 2.0), span.end())).stream()
                .flatMap(file -> file.read(NormalPoints.class).passes().stream())
                .toList();
        String wanted = options.target().orElse(options.satellite());
        Optional<GeodeticSphere> sphere = GeodeticSphere.named(wanted);
        String id = sphere.map(GeodeticSphere::ilrsId).orElse(wanted);
        List<Pass> own = all.stream()
                .filter(pass -> GeodeticSphere.plain(pass.target()).equals(GeodeticSphere.plain(wanted))
                        || pass.ilrsId().equals(id))
                .toList();
        if (own.isEmpty() && !all.isEmpty()) {
            List<String> targets = new NormalPoints(all).targets();
            if (options.target().isPresent() || sphere.isPresent()) {
                options.files()
                        .warn(
                                span,
                                "Some arcs have no ranges to " + wanted + ", but only to " + String.join(", ", targets)
                                        + ". Check the keys files and target.");
            } else if (targets.stream().map(GeodeticSphere::plain).distinct().count() == 1) {
                own = all;
            } else {
                throw new OptionException(
                        "target",
                        "is needed, because '" + options.files().pattern() + "' has no " + wanted + ", but "
                                + String.join(", ", targets) + ". Name one of those.");
            }
        }
        Span wide = span.widened(1);
        return own.stream()
                .filter(pass -> pass.points().stream().anyMatch(point -> wide.contains(point.epoch())))
                .toList();
    }

    /** Those that bounce within the span, in order of time. */
    List<NormalPoint> points(List<Pass> passes, Span span) {
        Map<Identity, NormalPoint> distinct = new LinkedHashMap<>();
        passes.stream()
                .filter(pass -> !options.leaveOut().contains(pass.station()))
                .flatMap(pass -> points(pass, span).stream())
                .forEach(point ->
                        distinct.put(new Identity(point.bounce(), point.station(), point.wavelength()), point));
        return distinct.values().stream()
                .sorted(Comparator.comparing(NormalPoint::bounce))
                .toList();
    }

    private List<NormalPoint> points(Pass pass, Span span) {
        Optional<StationNetwork.Telescope> telescope = network.telescope(
                pass.station(),
                pass.occupation(),
                Collections.max(List.of(pass.points().get(0).epoch(), span.start())));
        if (telescope.isEmpty()) {
            return List.of();
        }
        Optional<GeodeticSphere> sphere =
                GeodeticSphere.named(pass.ilrsId()).or(() -> GeodeticSphere.named(pass.target()));
        DataHandling ofStation = handling.of(pass.station(), sphere.flatMap(GeodeticSphere::code));
        double centreOfMass = pass.centreOfMassApplied() ? 0 : centreOfMass(pass, sphere);
        List<NormalPoint> points = new ArrayList<>();
        for (NormalPoints.Point point : pass.points()) {
            Epoch tag = point.epoch();
            DataHandling known = ofStation.at(point.wavelength());
            Epoch bounce = tag.plus(toBounce(point) - known.bias(Action.TIME_BIAS, tag));
            if (!span.contains(bounce) || known.asks(Action.DELETE, tag)) {
                continue;
            }
            if (!pass.troposphereApplied() && point.weather().isEmpty()) {
                stations.warn("Station " + pass.station() + " has passes without weather records, which are left out.");
                continue;
            }
            Optional<Function<State, Vector3D>> offset =
                    pass.centreOfMassApplied() ? Optional.of(ReflectorOffset.NONE) : reflector.at(bounce);
            if (offset.isEmpty()) {
                options.attitude()
                        .orElseThrow()
                        .warn(
                                span,
                                "Laser ranges in gaps of the attitude are left out. Without the key attitude, a nominal one serves.");
                continue;
            }
            points.add(new NormalPoint(
                    pass.station(),
                    telescope.get(),
                    bounce,
                    point.event(),
                    Constants.SPEED_OF_LIGHT * point.flight() / 2 - known.bias(Action.RANGE_BIAS, tag),
                    point.wavelength(),
                    point.weather()
                            .filter(weather -> !pass.troposphereApplied())
                            .map(weather -> new NormalPoints.Weather(
                                    weather.pressure() - known.bias(Action.PRESSURE_BIAS, tag),
                                    weather.temperature(),
                                    weather.humidity())),
                    centreOfMass,
                    offset.get(),
                    known.asks(Action.ESTIMATE, tag)));
        }
        return points;
    }

    private static double toBounce(NormalPoints.Point point) {
        return switch (point.event()) {
            case TRANSMIT -> point.flight() / 2;
            case BOUNCE -> 0;
            case RECEIVE -> -point.flight() / 2;
        };
    }

    private double centreOfMass(Pass pass, Optional<GeodeticSphere> sphere) {
        return options.centreOfMass()
                .or(() -> sphere.map(GeodeticSphere::centreOfMass))
                .or(() -> options.reflector().map(given -> 0.0))
                .orElseThrow(
                        () -> new OptionException(
                                "reflector",
                                "is needed, because " + pass.target()
                                        + " is none of the known spheres. Give its offset from the centre of"
                                        + " mass, as in reflector = { z = \"0.25 m\" }, or for a sphere centre-of-mass = \"0.1 m\"."));
    }
}
