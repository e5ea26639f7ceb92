package cma.simulation;

import cma.api.job.Job;
import cma.api.job.Simulation;
import cma.api.job.Simulator;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.OptionException;
import cma.api.service.PerAxis;
import cma.api.service.ServiceName;
import cma.api.service.Within;
import cma.api.time.Epoch;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** The table {@code [simulate]}. */
@Component
@ServiceName("mission")
@Help("Flies satellites under the job's forces, and writes what their instruments measure as data files")
public final class Mission implements Simulator<Mission.Options> {

    public record Options(
            @Help("The orbit of each satellite that the observation tables name")
            Map<String, Elements> satellites,

            @Help("Seed of all noise") @Default("1") long seed,

            @Help("Multiplies the noise of all instruments; 0 gives exact data") @Default("1") @Within(min = 0)
            double noise,

            @Help("Sigma of the errors put on each estimated coefficient of the field that the processing starts from")
            @Default("0")
            @Within(min = 0, max = 1e-5)
            double startError,

            @Help("The processing starts with zeros in the estimated degrees, and so without an a priori field")
            @Default("false")
            boolean startFromZero,

            @Help("The same as start-error, for each coefficient above the estimated degree, where the error stays")
            @Default("0")
            @Within(min = 0, max = 1e-5)
            double startErrorAbove,

            @Help("The field that the processing starts from ends at this degree; by default where the truth does")
            @Within(min = 2)
            Optional<Integer> startDegree,

            @Help("Changes of mass that act on the satellites, but that the processing does not know") @Default("{}")
            ModelErrors modelErrors,

            @Help("The GPS positions of each satellite") @Default("{}")
            Receiver.Options positions,

            @Help("The GPS code and phase of each satellite that a table of these types names") @Default("{}")
            Tracker.Options gps,

            @Help("The laser ranges to each satellite that a table of type laser-range names") @Default("{}")
            LaserTracking.Options laser,

            @Help("The ranging of each pair that a table names") @Default("{}")
            Ranger.Options ranging,

            @Help("An accelerometer on each satellite") Optional<Accelerometer.Options> accelerometer,

            @Help("The gradiometer of each satellite that a table of gravity gradients names") @Default("{}")
            Gradiometer.Options gradiometer,

            @Help("The attitude of each satellite, written if an instrument needs it or it has noise") @Default("{}")
            StarCamera.Options starCamera,

            @Help(
                    "Keys that differ in the job that processes the data, each as key=value, such as \"integrator.order=9\"")
            @Default("[]")
            List<String> processing) {}

    @Override
    public Simulation create(Options options, Job job) {
        for (String satellite : job.satellites()) {
            if (!options.satellites().containsKey(satellite)) {
                throw new OptionException(
                        "satellites",
                        "has no table for " + satellite + ", which the observations name. Add [simulate.satellites."
                                + satellite + "].");
            }
        }
        checkStart(options, job);
        check("positions", options.positions(), job);
        requireAllAxes("positions.noise", options.positions().noise());
        options.positions()
                .colour()
                .check("positions.colour", options.positions().sampling());
        check("gps", options.gps(), job);
        if (Epoch.DAY % options.gps().clockSampling() != 0) {
            throw new OptionException("gps.clock-sampling", "must divide a day, as 30 s or 15 min do.");
        }
        if (job.observations().stream().anyMatch(LaserFiles::serves)) {
            check("laser", options.laser(), job);
            LaserFiles.stations(options.laser(), job.span());
        }
        Ranger.Options ranging = options.ranging();
        check("ranging", ranging, job);
        if (ranging.rangeNoise().isPresent() && ranging.rateNoise().isPresent()) {
            throw new OptionException("ranging.rate-noise", "Give either range-noise or rate-noise.");
        }
        ranging.colour().check("ranging.colour", ranging.noiseSampling());
        ranging.phaseBreaks().forEach(time -> requireWithin("ranging.phase-breaks", time, job));
        if (job.observations().stream().anyMatch(Gradiometer::serves)) {
            check("gradiometer", options.gradiometer(), job);
            options.gradiometer().check("gradiometer");
        }
        check("star-camera", options.starCamera(), job);
        requireAllAxes("star-camera.noise", options.starCamera().noise());
        options.starCamera()
                .colour()
                .check("star-camera.colour", options.starCamera().sampling());
        options.accelerometer()
                .ifPresent(accelerometer ->
                        checkAccelerometer(accelerometer, options.satellites().keySet(), job));
        for (String change : options.processing()) {
            if (!change.matches(" *[\\w-]+(\\.[\\w-]+)+ *=.*\\S.*")) {
                throw new OptionException(
                        "processing", "holds '" + change + "'. Write table.key=value, such as \"integrator.order=9\".");
            }
        }
        return (folder, workspace) -> new Campaign(options, job, folder, workspace).write();
    }

    private static void checkStart(Options options, Job job) {
        int truth = job.gravityModel().constant().degree();
        int known = options.startDegree().orElse(truth);
        if (known > truth) {
            throw new OptionException(
                    "start-degree",
                    "is " + known + ", but the true field ends at degree " + truth
                            + ". Lower it, or raise the degree of the field.");
        }
        if (options.startErrorAbove() > 0
                && job.estimate().filter(estimate -> estimate.degree() < known).isEmpty()) {
            throw new OptionException(
                    "start-error-above",
                    "has nothing to act on, as the processing's field has no degree above the estimated one. Give"
                            + " estimate.degree a value below " + known + ", or leave this key out.");
        }
    }

    private static void checkAccelerometer(Accelerometer.Options options, Set<String> satellites, Job job) {
        check("accelerometer", options, job);
        requireAllAxes("accelerometer.noise", options.noise());
        options.colour().check("accelerometer.colour", options.sampling());
        Accelerometer.measured(options, job);
        if (options.noiseInterval().orElse(0.0) > options.sampling()) {
            throw new OptionException(
                    "accelerometer.noise-interval", "is longer than the sampling. Raise the sampling to it.");
        }
        for (String name : options.calibration().keySet()) {
            if (!satellites.contains(name)) {
                throw new OptionException(
                        "accelerometer.calibration",
                        "names " + name + ", but the satellites are " + satellites + ". Choose from these.");
            }
        }
    }

    private static void check(String table, Sensor sensor, Job job) {
        requireWhole(table + ".sampling", sensor.sampling());
        sensor.gaps().forEach(gap -> requireWithin(table + ".gaps", gap.start(), job));
    }

    private static void requireWithin(String key, double time, Job job) {
        if (time >= job.span().duration()) {
            throw new OptionException(
                    key,
                    "holds " + time + " s, but the span ends after "
                            + job.span().duration() + " s. Count from its start.");
        }
    }

    private static void requireAllAxes(String key, PerAxis<Double> sigma) {
        if (sigma.values().stream().anyMatch(Optional::isEmpty)) {
            throw new OptionException(key, "needs one value, or all three of radial, along-track and cross-track.");
        }
    }

    private static void requireWhole(String key, double seconds) {
        if (seconds != Math.rint(seconds)) {
            throw new OptionException(key, "is " + seconds + " s, but the files need whole seconds.");
        }
    }
}
