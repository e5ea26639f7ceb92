package cma.estimation.run;

import cma.api.job.Blame;
import cma.api.job.Job;
import cma.api.observation.ObservationTable;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.report.GroundTrack;
import cma.api.time.Arc;
import cma.api.time.Epoch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Takes the ground tracks from the tables of positions, which every strategy has. */
final class GroundTracks {
    /** In seconds: about 2° of a low orbit. */
    private static final double SPACING = 30;
    /** A step so many times the usual one is a gap. */
    private static final double GAP = 2.5;

    private GroundTracks() {}

    /** By the name of a table, the track of its first satellite. */
    static Map<String, GroundTrack> of(Job job, List<Arc> arcs) {
        Map<String, List<GroundTrack.Point>> points = new HashMap<>();
        Map<String, Epoch> ends = new HashMap<>();
        job.executor()
                .run(
                        arcs,
                        arc -> positions(job, arc),
                        orbits -> orbits.forEach((satellite, orbit) -> {
                            List<Epoch> epochs = orbit.epochs();
                            append(
                                    job,
                                    orbit,
                                    ends.getOrDefault(satellite, epochs.get(0)),
                                    points.computeIfAbsent(satellite, s -> new ArrayList<>()));
                            ends.put(satellite, epochs.get(epochs.size() - 1));
                        }));
        Map<String, GroundTrack> tracks = new LinkedHashMap<>();
        for (ObservationTable table : job.observations()) {
            table.observable().satellites().stream()
                    .findFirst()
                    .ifPresent(satellite -> tracks.put(
                            table.name(), new GroundTrack(satellite, points.getOrDefault(satellite, List.of()))));
        }
        return tracks;
    }

    /** Of each satellite, the fitted table with the most positions. */
    private static Map<String, Orbit> positions(Job job, Arc arc) {
        return job.observations().stream()
                .filter(table -> !table.control())
                .flatMap(table ->
                        Blame.on(
                                table.bound(),
                                arc.span().start(),
                                () -> table.observable().load(arc.span()).positions())
                                .stream())
                .filter(orbit -> !orbit.points().isEmpty())
                .collect(Collectors.toMap(
                        Orbit::satellite,
                        orbit -> orbit,
                        (a, b) -> b.points().size() > a.points().size() ? b : a));
    }

    private static void append(Job job, Orbit orbit, Epoch before, List<GroundTrack.Point> track) {
        List<Epoch> epochs = orbit.epochs();
        double[] steps = IntStream.range(0, epochs.size())
                .mapToDouble(i -> epochs.get(i).minus(i == 0 ? before : epochs.get(i - 1)))
                .toArray();
        double longest = GAP * DoubleStream.of(steps).sorted().toArray()[steps.length / 2];
        for (int i = 0; i < steps.length; i++) {
            boolean edge = i == 0 || i == steps.length - 1 || steps[i] > longest || steps[i + 1] > longest;
            if (edge || epochs.get(i).minus(track.get(track.size() - 1).epoch()) >= SPACING) {
                Vector3D position = orbit.points().get(i).position();
                Vector3D fixed = orbit.frame() == Frame.EARTH_FIXED
                        ? position
                        : job.earth().rotation(epochs.get(i)).toEarthFixed(position);
                track.add(new GroundTrack.Point(epochs.get(i), fixed.normalize(), steps[i] > longest));
            }
        }
    }
}
