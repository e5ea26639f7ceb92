package cma.estimation.run;

import cma.api.job.ArcTask;
import cma.api.job.Job;
import cma.api.job.ObservationTable;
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
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Takes the ground tracks from the tables of positions. Passes over stations make no track. */
final class GroundTracks {
    /** In seconds: about 2° of a low orbit. */
    private static final double SPACING = 30;

    /** A step so many times the usual one is a gap. */
    private static final double GAP = 2.5;

    /**
     * One satellite's track in one arc.
     *
     * @param longest in seconds, the longest step that is no gap
     */
    private record Piece(String satellite, List<GroundTrack.Point> points, double longest) {}

    private record Pieces() implements ArcTask<List<Piece>> {
        @Override
        public List<Piece> run(Job job, Arc arc) {
            return positions(job, arc).values().stream()
                    .map(orbit -> piece(job, orbit))
                    .toList();
        }
    }

    private GroundTracks() {}

    /** By the name of a table, the track of its first satellite. */
    static Map<String, GroundTrack> of(Job job, List<Arc> arcs) {
        Map<String, List<GroundTrack.Point>> points = new HashMap<>();
        job.executor()
                .run(
                        job,
                        arcs,
                        new Pieces(),
                        pieces -> pieces.forEach(piece ->
                                append(piece, points.computeIfAbsent(piece.satellite(), name -> new ArrayList<>()))));
        Map<String, GroundTrack> tracks = new LinkedHashMap<>();
        for (ObservationTable table : tables(job).toList()) {
            table.observable().satellites().stream()
                    .findFirst()
                    .ifPresent(satellite -> tracks.put(
                            table.name(), new GroundTrack(satellite, points.getOrDefault(satellite, List.of()))));
        }
        return tracks;
    }

    private static Stream<ObservationTable> tables(Job job) {
        return job.observations().stream().filter(table -> !table.observable().isTrackedFromGround());
    }

    /** Of each satellite, the fitted table with the most positions. */
    private static Map<String, Orbit> positions(Job job, Arc arc) {
        return tables(job)
                .filter(table -> !table.control())
                .flatMap(table -> table.load(arc).positions().stream())
                .filter(orbit -> !orbit.points().isEmpty())
                .collect(Collectors.toMap(
                        Orbit::satellite,
                        orbit -> orbit,
                        (a, b) -> b.points().size() > a.points().size() ? b : a));
    }

    private static Piece piece(Job job, Orbit orbit) {
        List<Epoch> epochs = orbit.epochs();
        double longest = GAP * orbit.sampling();
        IntPredicate afterGap = i -> i > 0 && epochs.get(i).minus(epochs.get(i - 1)) > longest;
        List<GroundTrack.Point> track = new ArrayList<>();
        for (int i = 0; i < epochs.size(); i++) {
            boolean edge = i == 0 || i == epochs.size() - 1 || afterGap.test(i) || afterGap.test(i + 1);
            if (edge || epochs.get(i).minus(track.get(track.size() - 1).epoch()) >= SPACING) {
                Vector3D position = orbit.points().get(i).position();
                Vector3D fixed = orbit.frame() == Frame.EARTH_FIXED
                        ? position
                        : job.earth().rotation(epochs.get(i)).toEarthFixed(position);
                track.add(new GroundTrack.Point(epochs.get(i), fixed.normalize(), afterGap.test(i)));
            }
        }
        return new Piece(orbit.satellite(), track, longest);
    }

    private static void append(Piece piece, List<GroundTrack.Point> track) {
        GroundTrack.Point first = piece.points().get(0);
        track.add(new GroundTrack.Point(
                first.epoch(),
                first.direction(),
                !track.isEmpty()
                        && first.epoch().minus(track.get(track.size() - 1).epoch()) > piece.longest()));
        track.addAll(piece.points().subList(1, piece.points().size()));
    }
}
