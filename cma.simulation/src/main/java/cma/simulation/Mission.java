package cma.simulation;

import cma.api.job.Job;
import cma.api.job.Simulation;
import cma.api.job.Simulator;
import cma.api.service.Bounds;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.OptionException;
import cma.api.service.ServiceName;
import cma.api.service.Unit;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** The table {@code [simulate]}. */
@Component
@ServiceName("mission")
@Help("Flies satellites under the job's forces, and writes what their instruments measure as Level-1B files")
public final class Mission implements Simulator<Mission.Options> {

    public record PositionSensor(
            @Help("Spacing of the positions, in whole seconds") @Default("10 s") @Unit("s") @Bounds(min = 1)
            double sampling,

            @Help("White noise per coordinate") @Default("2 cm") @Unit("m") @Bounds(min = 0)
            double noise) {}

    public record RangingSensor(
            @Help("Spacing of the ranges, in whole seconds") @Default("5 s") @Unit("s") @Bounds(min = 1)
            double sampling,

            @Help("White noise of the range-rate") @Default("0.2 um/s") @Unit("m/s") @Bounds(min = 0)
            double rateNoise) {}

    public record Options(
            @Help("The orbit of each satellite that the observation tables name")
            Map<String, Elements> satellites,

            @Help("Seed of all noise") @Default("1") long seed,

            @Help("Multiplies the noise of all instruments; 0 gives exact data") @Default("1") @Bounds(min = 0)
            double noise,

            @Help("Sigma of the errors put on each estimated coefficient of the field that the processing starts from")
            @Default("0")
            @Bounds(min = 0, max = 1e-5)
            double startError,

            @Help("The GPS positions of each satellite") @Default("{}")
            PositionSensor positions,

            @Help("The ranging of each pair that a table names") @Default("{}")
            RangingSensor ranging,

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
        requireWhole("positions.sampling", options.positions().sampling());
        requireWhole("ranging.sampling", options.ranging().sampling());
        for (String change : options.processing()) {
            if (!change.matches(" *[\\w-]+(\\.[\\w-]+)+ *=.*\\S.*")) {
                throw new OptionException(
                        "processing", "holds '" + change + "'. Write table.key=value, such as \"integrator.order=9\".");
            }
        }
        return (folder, workspace) -> new Campaign(options, job, folder, workspace).write();
    }

    private static void requireWhole(String key, double seconds) {
        if (seconds != Math.rint(seconds)) {
            throw new OptionException(key, "is " + seconds + " s, but Level-1B files need whole seconds.");
        }
    }
}
