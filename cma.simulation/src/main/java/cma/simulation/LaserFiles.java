package cma.simulation;

import cma.api.job.Job;
import cma.api.job.ObservationTable;
import cma.api.job.Workspace;
import cma.api.laser.NormalPoints;
import cma.api.laser.StationCatalogue;
import cma.api.service.Keys;
import cma.api.service.OptionException;
import cma.api.time.Span;
import cma.numerics.dynamics.Trajectories;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;

/** Writes the laser ranges and stations of a mission, and names them in the tables that process them. */
final class LaserFiles {
    private static final int STATIONS = 20;

    private final LaserTracking.Options options;
    private final Span span;
    private final Path folder;
    private final Workspace workspace;
    private final List<LaserStation> stations;
    private final Map<String, Double> biases = new TreeMap<>();
    private final Map<String, LaserTracking> satellites = new LinkedHashMap<>();
    private final Set<String> seen = new HashSet<>();

    /** @param folder of the data */
    LaserFiles(LaserTracking.Options options, Noise noise, Job job, Path folder, Workspace workspace) {
        this.options = options;
        this.folder = folder;
        this.workspace = workspace;
        span = job.span();
        stations = stations(options, span);
        // Like the other biases, these stay when the noise is turned off.
        DoubleSupplier random = new Noise(noise.seed(), 1).white("laser biases", options.biasSigma());
        stations.forEach(station -> biases.put(station.code(), random.getAsDouble() + 0.0));
        biases.putAll(options.biases());
        job.observations().stream()
                .filter(LaserFiles::serves)
                .flatMap(table -> table.observable().satellites().stream())
                .distinct()
                .forEach(satellite ->
                        satellites.put(satellite, new LaserTracking(satellite, options, stations, biases, noise, job)));
    }

    static boolean serves(ObservationTable table) {
        return table.bound().service().equals("laser-range");
    }

    /** @throws OptionException if the keys do not give a network, or name a station outside it */
    static List<LaserStation> stations(LaserTracking.Options options, Span span) {
        if (options.stations().isPresent() && options.stationCount().isPresent()) {
            throw new OptionException("laser.station-count", "is for made-up stations. Remove it or the key stations.");
        }
        List<LaserStation> stations = options.stations()
                .map(file -> LaserStation.of(file.read(StationCatalogue.class), span.start()))
                .orElseGet(() -> LaserStation.madeUp(options.stationCount().orElse(STATIONS)));
        if (stations.isEmpty()) {
            throw new OptionException(
                    "laser.stations",
                    "has no coordinates for " + span.start()
                            + ". Name a file such as SLRF2020, or remove the key for made-up stations.");
        }
        List<String> codes = stations.stream().map(LaserStation::code).toList();
        for (String code : options.biases().keySet()) {
            if (!codes.contains(code)) {
                throw new OptionException(
                        "laser.biases",
                        "names " + code + ", but the stations are " + String.join(", ", codes)
                                + ". Choose from these.");
            }
        }
        return stations;
    }

    /** A day without a pass has no file, as at the ILRS. */
    void writeDay(String date, Trajectories orbits) {
        satellites.forEach((satellite, tracking) -> {
            NormalPoints points = tracking.measure(orbits);
            if (!points.passes().isEmpty()) {
                seen.add(satellite);
                workspace.write(ranges(satellite, date), "crd", points);
            }
        });
    }

    /** After the last day. */
    void writeStations() {
        for (String satellite : satellites.keySet()) {
            if (!seen.contains(satellite)) {
                throw new OptionException(
                        "laser",
                        "no station tracked " + satellite
                                + ". Add stations, lower the elevation-mask, or lengthen the span.");
            }
        }
        workspace.write(stationFile(), "station-sinex", LaserStation.catalogue(stations, span));
    }

    /** The biases by station, and the outliers by satellite. */
    Map<String, Object> truth() {
        Map<String, Object> outliers = new LinkedHashMap<>();
        satellites.forEach((satellite, tracking) -> outliers.put(satellite, tracking.outliers()));
        return new TreeMap<>(Map.of("biases", biases, "outliers", outliers));
    }

    /** A reflector that the table has already stays, so that a job can show what a wrong one does. */
    void complete(Map<String, Object> table, String satellite) {
        table.keySet().removeAll(List.of("eccentricities", "post-seismic", "data-handling", "ocean-loading"));
        table.put("files", ranges(satellite, "{date}"));
        table.put("target", Objects.requireNonNull(satellites.get(satellite)).target());
        table.put("stations", stationFile());
        table.put("station-tides", false);
        table.put("centre-of-mass", "0 m");
        table.putIfAbsent("reflector", GpsFiles.lengths(options.reflector()));
    }

    private Path ranges(String satellite, String date) {
        return folder.resolve(Keys.fileName(satellite) + "_" + date + ".np2");
    }

    private Path stationFile() {
        return folder.resolve("stations.snx");
    }
}
