package cma.simulation;

import cma.api.data.GravityGradients;
import cma.api.force.Force;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.job.Job;
import cma.api.job.Log;
import cma.api.job.Simulation;
import cma.api.job.Workspace;
import cma.api.orbit.State;
import cma.api.service.Bound;
import cma.api.service.Keys;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.numerics.dynamics.Propagator;
import cma.numerics.dynamics.Trajectories;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Flies a mission day by day, and writes its data, its truth and the job that processes it. */
final class Campaign {

    private final Mission.Options options;
    private final Job job;
    private final Path folder;
    private final DataFolder data;
    private final Workspace workspace;
    private final GravityField truth;
    private final List<Bound<Force>> modelErrors;
    private final List<String> satellites;
    private final Map<String, Receiver> receivers = new LinkedHashMap<>();
    private final Map<String, Accelerometer> accelerometers = new LinkedHashMap<>();
    private final Map<String, Gradiometer> gradiometers = new LinkedHashMap<>();
    private final Map<String, StarCamera> cameras = new LinkedHashMap<>();
    private final Map<List<String>, Ranger> rangers = new LinkedHashMap<>();

    private final Optional<GpsFiles> gps;
    private final Optional<LaserFiles> laser;

    Campaign(Mission.Options options, Job job, Path folder, Workspace workspace) {
        this.options = options;
        this.job = job;
        this.folder = folder.toAbsolutePath();
        this.workspace = workspace;
        data = new DataFolder(this.folder.resolve("data"), options.positions().format());
        truth = job.aprioriField();
        modelErrors = options.modelErrors()
                .forces(options.seed(), job.earth(), job.span().start());
        satellites = List.copyOf(options.satellites().keySet());
        Noise noise = new Noise(options.seed(), options.noise());
        gps = job.observations().stream().anyMatch(GpsFiles::serves)
                ? Optional.of(new GpsFiles(options.gps(), noise, job, data.path(), workspace))
                : Optional.empty();
        laser = job.observations().stream().anyMatch(LaserFiles::serves)
                ? Optional.of(new LaserFiles(options.laser(), noise, job, data.path(), workspace))
                : Optional.empty();
        for (String satellite : satellites) {
            receivers.put(satellite, new Receiver(satellite, options.positions(), noise, job));
            options.accelerometer()
                    .ifPresent(accelerometer ->
                            accelerometers.put(satellite, new Accelerometer(satellite, accelerometer, noise, job)));
            if (job.observations().stream()
                    .anyMatch(table -> Gradiometer.serves(table)
                            && table.observable().satellites().contains(satellite))) {
                gradiometers.put(satellite, new Gradiometer(satellite, options.gradiometer(), noise, job));
            }
            if (options.accelerometer().isPresent()
                    || options.starCamera().noisy()
                    || options.gradiometer().frame() == GravityGradients.Axes.INSTRUMENT) {
                cameras.put(
                        satellite,
                        new StarCamera(
                                satellite,
                                options.starCamera(),
                                noise,
                                job.span().start()));
            }
        }
        job.observations().stream()
                .map(table -> table.observable().satellites())
                .filter(names -> names.size() == 2)
                .distinct()
                .forEach(pair -> rangers.put(
                        pair,
                        new Ranger(pair, options.ranging(), noise, job.span().start())));
    }

    Simulation.Mission write() {
        List<LocalDate> days = job.span().days();
        try (Log.Stage stage = job.log().stage("simulating", days.size())) {
            List<State> states = options.satellites().entrySet().stream()
                    .map(entry -> initialState(entry.getKey(), entry.getValue()))
                    .toList();
            for (LocalDate date : days) {
                Span day = new Span(
                        Epoch.of(date),
                        Collections.min(
                                List.of(Epoch.of(date.plusDays(1)), job.span().end())));
                Trajectories orbits = fly(satellites, states, day);
                writeDay(date.toString(), orbits);
                states = satellites.stream()
                        .map(satellite -> orbits.state(satellite, day.end()))
                        .toList();
                stage.advance();
            }
            workspace.write(folder.resolve("truth").resolve("field.gfc"), "icgem", GravityModel.of(truth));
            gps.ifPresent(GpsFiles::writeAntennas);
            laser.ifPresent(LaserFiles::writeStations);
            writeInstruments();
            return new Simulation.Mission(
                    new ProcessingJob(options, job, data, gps, laser).write(folder, workspace), truth);
        }
    }

    /**
     * A satellite that starts behind is where one with the plain elements was a moment earlier, found by flying that one
     * the other way. It thus has the same energy, and the two do not drift apart.
     */
    private State initialState(String satellite, Elements elements) {
        State state = elements.state(job.span().start(), truth.scale());
        if (elements.behind() == 0) {
            return state;
        }
        Span moment = new Span(
                state.epoch(),
                state.epoch().plus(elements.behind() / state.velocity().getNorm()));
        State reversed = fly(
                        List.of(satellite),
                        List.of(new State(
                                state.epoch(),
                                state.position(),
                                state.velocity().negate())),
                        moment)
                .state(satellite, moment.end());
        return new State(state.epoch(), reversed.position(), reversed.velocity().negate());
    }

    private Trajectories fly(List<String> names, List<State> states, Span span) {
        return new Propagator(job, truth, modelErrors, names, span)
                .integrate(states, Collections.nCopies(names.size(), List.of()), span.end(), false);
    }

    private void writeDay(String date, Trajectories orbits) {
        receivers.forEach((satellite, receiver) -> {
            Receiver.Day day = receiver.measure(orbits);
            String name = Keys.fileName(satellite) + "_" + date;
            workspace.write(folder.resolve("truth").resolve(name + ".sp3"), "sp3", day.truth());
            if (gps.filter(files -> files.tracks(satellite)).isPresent()) {
                // Orbits from phase are as good as the millimetre to which SP3 rounds.
                workspace.write(folder.resolve("truth").resolve(name + ".gnv1b"), "gnv1b", day.truth());
            }
            if (isSeenByLaserAlone(satellite)) {
                return;
            }
            workspace.write(
                    data.observations(List.of(satellite), date),
                    options.positions().format().name().toLowerCase(Locale.ROOT),
                    day.measured());
        });
        gps.ifPresent(files -> files.writeDay(date, orbits));
        laser.ifPresent(files -> files.writeDay(date, orbits));
        gradiometers.forEach((satellite, gradiometer) ->
                workspace.write(data.gradients(satellite, date), "gradient-table", gradiometer.measure(orbits)));
        // A force is needed at the very end of the mission too, where no further day follows.
        Epoch end = orbits.span().end().plus(job.span().contains(orbits.span().end()) ? 0 : 1e-3);
        accelerometers.forEach((satellite, accelerometer) ->
                workspace.write(data.level1b("ACC1B", satellite, date), "acc1b", accelerometer.measure(orbits, end)));
        Map<String, StarCamera.Day> attitudes = new LinkedHashMap<>();
        cameras.forEach((satellite, camera) -> attitudes.put(satellite, camera.measure(orbits, end)));
        attitudes.forEach(
                (satellite, day) -> workspace.write(data.level1b("SCA1B", satellite, date), "sca1b", day.recorded()));
        rangers.forEach((pair, ranger) -> workspace.write(
                data.observations(pair, date),
                "kbr1b",
                ranger.measure(orbits, options.starCamera().noisy() ? attitudes : Map.of())));
    }

    private boolean isSeenByLaserAlone(String satellite) {
        return job.satellites().contains(satellite)
                && job.observations().stream()
                        .filter(table -> table.observable().satellites().contains(satellite))
                        .allMatch(LaserFiles::serves);
    }

    private void writeInstruments() {
        Map<String, Map<String, Object>> all = new LinkedHashMap<>();
        Function<String, Map<String, Object>> kind = name -> all.computeIfAbsent(name, absent -> new LinkedHashMap<>());
        receivers.forEach((satellite, receiver) -> kind.apply("positions").put(satellite, receiver.truth()));
        rangers.forEach((pair, ranger) -> kind.apply("ranging").put(String.join("_", pair), ranger.truth()));
        accelerometers.forEach(
                (satellite, accelerometer) -> kind.apply("accelerometer").put(satellite, accelerometer.truth()));
        gradiometers.forEach(
                (satellite, gradiometer) -> kind.apply("gradiometer").put(satellite, gradiometer.truth()));
        cameras.forEach((satellite, camera) -> kind.apply("star-camera").put(satellite, camera.truth()));
        gps.ifPresent(files -> all.put("gps", files.truth()));
        laser.ifPresent(files -> all.put("laser", files.truth()));
        workspace.writeJson(folder.resolve("truth").resolve("instruments.json"), all);
    }
}
