package cma.simulation;

import cma.api.job.Job;
import cma.api.job.ObservationTable;
import cma.api.job.Workspace;
import cma.api.service.Keys;
import cma.numerics.dynamics.Trajectories;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Writes the GPS files of a mission, and names them in the tables that process them. */
final class GpsFiles {

    private static final String DATE = "{date}";

    private final Tracker.Options options;
    private final Path folder;
    private final Workspace workspace;
    private final Sky sky;
    private final Map<String, Tracker> trackers = new LinkedHashMap<>();

    /** @param folder of the data */
    GpsFiles(Tracker.Options options, Noise noise, Job job, Path folder, Workspace workspace) {
        this.options = options;
        this.folder = folder;
        this.workspace = workspace;
        sky = new Sky(new GpsConstellation(job.span(), options.clockStability(), noise), new Patterns(), job.earth());
        job.observations().stream()
                .filter(GpsFiles::serves)
                .flatMap(table -> table.observable().satellites().stream())
                .distinct()
                .forEach(satellite -> trackers.put(
                        satellite,
                        new Tracker(satellite, options, sky, noise, job.span().start())));
    }

    static boolean serves(ObservationTable table) {
        return Set.of("gps-phase", "gps-code").contains(table.bound().service());
    }

    boolean tracks(String satellite) {
        return trackers.containsKey(satellite);
    }

    void writeDay(String date, Trajectories orbits) {
        trackers.forEach((satellite, tracker) ->
                workspace.write(observations(satellite, date), "rinex-observations", tracker.measure(orbits)));
        workspace.write(product(date, "sp3"), "sp3-gnss", sky.constellation().orbits(orbits.span()));
        workspace.write(
                product(date, "clk"),
                "rinex-clock",
                sky.constellation().clocks(orbits.span(), options.clockSampling()));
    }

    void writeAntennas() {
        workspace.write(antennas(), "antex", sky.patterns().all());
    }

    /** The outliers and slips, by satellite. */
    Map<String, Object> truth() {
        Map<String, Object> truth = new LinkedHashMap<>();
        trackers.forEach((satellite, tracker) -> truth.put(satellite, tracker.truth()));
        return truth;
    }

    /** Offsets that the table has already stay, so that a job can show what wrong ones do. */
    void complete(Map<String, Object> table, String satellite) {
        table.put("files", observations(satellite, DATE));
        table.put("ephemerides", product(DATE, "sp3"));
        table.put("clocks", product(DATE, "clk"));
        table.put("antennas", antennas());
        table.put("receiver-antenna", Patterns.RECEIVER);
        table.putIfAbsent("offset-l1", lengths(options.offsetL1()));
        table.putIfAbsent("offset-l2", lengths(options.offsetL2()));
    }

    static Map<String, Object> lengths(Tracker.Offset offset) {
        return new TreeMap<>(Map.of("x", offset.x() + " m", "y", offset.y() + " m", "z", offset.z() + " m"));
    }

    private Path observations(String satellite, String date) {
        return folder.resolve(Keys.fileName(satellite) + "_" + date + ".rnx");
    }

    private Path product(String date, String ending) {
        return folder.resolve("transmitters_" + date + "." + ending);
    }

    private Path antennas() {
        return folder.resolve("antennas.atx");
    }
}
