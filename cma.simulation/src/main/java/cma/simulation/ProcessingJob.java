package cma.simulation;

import cma.api.data.GravityGradients;
import cma.api.force.Force;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Stokes;
import cma.api.job.Job;
import cma.api.job.ObservationTable;
import cma.api.job.Workspace;
import cma.api.service.Keys;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The job that processes a mission: the user's without {@code [simulate]}, with the data files named, and starting from a wrong field. */
record ProcessingJob(
        Mission.Options options, Job job, DataFolder data, Optional<GpsFiles> gps, Optional<LaserFiles> laser) {

    /** Writes it and its field, and returns its path. */
    Path write(Path folder, Workspace workspace) {
        Map<String, Object> tables = job.tables();
        tables.remove("simulate");
        Map<String, Object> observations = open(tables, "observations");
        for (ObservationTable table : job.observations()) {
            Map<String, Object> keys = open(observations, table.name());
            List<String> observed = table.observable().satellites();
            if (GpsFiles.serves(table)) {
                gps.orElseThrow().complete(keys, observed.get(0));
            } else if (LaserFiles.serves(table)) {
                laser.orElseThrow().complete(keys, observed.get(0));
            } else if (Gradiometer.serves(table)) {
                keys.put("files", data.gradients(observed.get(0), "{date}"));
                if (options.gradiometer().frame() == GravityGradients.Axes.INSTRUMENT) {
                    keys.put("attitude", data.level1b("SCA1B", observed.get(0), "{date}"));
                }
            } else {
                keys.put("files", data.observations(observed, "{date}"));
            }
        }
        Path start = folder.resolve("start.gfc");
        workspace.write(start, "icgem", GravityModel.of(startField()));
        String field = job.forces().stream()
                .filter(force -> force.value() instanceof Force.Field)
                .findFirst()
                .orElseThrow()
                .table();
        open(tables, "forces").put(field, new TreeMap<>(Map.of("type", "gravity-field", "file", start)));
        options.accelerometer().ifPresent(accelerometer -> replaceForces(open(tables, "forces"), accelerometer));
        options.processing().forEach(change -> set(tables, change));
        Path file = folder.resolve("job.toml");
        workspace.writeJob(
                file,
                "Processes the mission that " + job.file().getFileName()
                        + " simulated. The true field and orbits are in truth/.",
                tables);
        return file;
    }

    private void replaceForces(Map<String, Object> forces, Accelerometer.Options accelerometer) {
        if (accelerometer.use() != Accelerometer.Use.MODELS) {
            accelerometer.forces().forEach(forces::remove);
        }
        if (accelerometer.use() == Accelerometer.Use.MEASUREMENTS) {
            for (String satellite : job.satellites()) {
                forces.put(
                        "accelerometer-" + Keys.fileName(satellite),
                        new TreeMap<>(Map.of(
                                "type",
                                "accelerometer",
                                "satellite",
                                satellite,
                                "files",
                                data.level1b("ACC1B", satellite, "{date}"),
                                "attitude",
                                data.level1b("SCA1B", satellite, "{date}"))));
            }
        }
    }

    private GravityField startField() {
        GravityField truth = job.aprioriField();
        int known = options.startDegree().orElse(truth.degree());
        int degree = job.estimate().map(Job.Estimate::degree).orElse(known);
        Stokes start = truth.coefficients()
                .toDegree(known)
                .scaled(n -> options.startFromZero() && n >= 2 && n <= degree ? 0 : 1);
        Noise noise = new Noise(options.seed(), 1);
        start.add(1, Noise.coefficients(noise.white("start", options.startError()), degree));
        if (options.startErrorAbove() > 0) {
            start.add(
                    1,
                    Noise.coefficients(noise.white("start above", options.startErrorAbove()), known)
                            .scaled(n -> n > degree ? 1 : 0));
        }
        return new GravityField("start", truth.scale(), truth.tideSystem(), start, Optional.empty());
    }

    /** Applies one key=value of {@code simulate.processing}. */
    private static void set(Map<String, Object> tables, String change) {
        String[] sides = change.split("=", 2);
        String[] keys = sides[0].strip().split("\\.", -1);
        Map<String, Object> table = tables;
        for (int i = 0; i < keys.length - 1; i++) {
            table = open(table, keys[i]);
        }
        table.put(keys[keys.length - 1], value(sides[1].strip()));
    }

    private static Object value(String text) {
        if (text.startsWith("[") && text.endsWith("]")) {
            return Stream.of(text.substring(1, text.length() - 1).split(",", -1))
                    .map(String::strip)
                    .filter(item -> !item.isEmpty())
                    .map(ProcessingJob::value)
                    .toList();
        }
        if (text.matches("[-+]?\\d{1,18}")) {
            return Long.valueOf(text);
        }
        if (text.matches("[-+]?\\d+(\\.\\d+)?([eE][-+]?\\d+)?")) {
            return Double.valueOf(text);
        }
        return text.matches("true|false") ? Boolean.valueOf(text) : text;
    }

    /** The table under a key, as a map that is part of its parent and may be changed. */
    private static Map<String, Object> open(Map<String, Object> parent, String key) {
        Map<String, Object> table = new LinkedHashMap<>();
        if (parent.get(key) instanceof Map<?, ?> old) {
            old.forEach((name, value) -> table.put(String.valueOf(name), Objects.requireNonNull(value)));
        }
        parent.put(key, table);
        return table;
    }
}
