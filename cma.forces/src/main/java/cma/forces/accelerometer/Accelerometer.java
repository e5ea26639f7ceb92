package cma.forces.accelerometer;

import cma.api.data.FormatChoice;
import cma.api.data.InputFiles;
import cma.api.earth.Earth;
import cma.api.force.Force;
import cma.api.force.ForceModel;
import cma.api.orbit.Axis;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.OptionException;
import cma.api.service.Positive;
import cma.api.service.ServiceName;
import cma.api.service.Unit;
import cma.api.service.Within;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The accelerometer as an empirically given function of time (Beutler et al. 2010b, section 7). */
@Component
@ServiceName("accelerometer")
@Help("One satellite's measured accelerations, as scale * measured + bias, turned by its attitude")
public final class Accelerometer implements ForceModel<Accelerometer.Options> {
    public enum Heading {
        FORWARDS,
        BACKWARDS
    }

    public enum Gaps {
        CUT,
        BRIDGE
    }

    public enum Spikes {
        KEEP,
        REMOVE
    }

    public record Bias(
            @Help("Along x") @Default("0 m/s2") @Unit("m/s2")
            double x,

            @Help("Along y") @Default("0 m/s2") @Unit("m/s2")
            double y,

            @Help("Along z") @Default("0 m/s2") @Unit("m/s2")
            double z) {

        double along(ScienceAxis axis) {
            return new double[] {x, y, z}[axis.ordinal()];
        }
    }

    public record Factors(
            @Help("Along x") @Default("1") @Positive double x,
            @Help("Along y") @Default("1") @Positive double y,
            @Help("Along z") @Default("1") @Positive double z,

            @Help("Share of the measured y in the true x") @Default("0") @Within(min = -1, max = 1)
            double xy,

            @Help("Share of the measured z in the true x") @Default("0") @Within(min = -1, max = 1)
            double xz,

            @Help("Share of the measured x in the true y") @Default("0") @Within(min = -1, max = 1)
            double yx,

            @Help("Share of the measured z in the true y") @Default("0") @Within(min = -1, max = 1)
            double yz,

            @Help("Share of the measured x in the true z") @Default("0") @Within(min = -1, max = 1)
            double zx,

            @Help("Share of the measured y in the true z") @Default("0") @Within(min = -1, max = 1)
            double zy) {

        double[][] matrix() {
            return new double[][] {{x, xy, xz}, {yx, y, yz}, {zx, zy, z}};
        }
    }

    public record Options(
            @Help("The satellite that carries it") String satellite,

            @Help("Accelerations in the science frame, such as ACC1B")
            InputFiles files,

            @Help("Attitude of the science frame, such as SCA1B. Give this or nominal-attitude")
            Optional<InputFiles> attitude,

            @Help("The attitude files' format with its options, where the content does not tell it")
            Optional<FormatChoice> attitudeFormat,

            @Help("In place of files: z points to the Earth's centre, and x along or against the flight")
            Optional<Heading> nominalAttitude,

            @Help("Thruster firings, such as THR1B: they tell manoeuvres, and real spikes from false ones")
            Optional<InputFiles> thrusters,

            @Help("The axes of the science frame that are used") @Default("[\"x\", \"y\", \"z\"]")
            List<ScienceAxis> axes,

            @Help("Orbital directions that are taken out of the turned acceleration") @Default("[]")
            List<Axis> leaveOut,

            @Help("A priori bias of each axis") @Default("{}")
            Bias bias,

            @Help("A priori scale matrix") @Default("{}") Factors scale,

            @Help("Gaps up to this long are interpolated") @Default("60 s") @Unit("s") @Within(min = 0)
            double longestGap,

            @Help("Length of the polynomials that stand for the data; integration steps end with them")
            @Default("30 s")
            @Unit("s")
            @Within(min = 5, max = 60)
            double piece,

            @Help(
                    "Estimated accelerations span longer gaps and manoeuvres. With bridge, they also span whole arcs, and short gaps that may hide a firing")
            @Default("cut")
            Gaps gaps,

            @Help("Whether spikes that no thruster firing explains are taken out, or only give a warning")
            @Default("keep")
            Spikes spikes) {

        Optional<InputFiles> attitudeFiles() {
            return attitude.map(files -> attitudeFormat.map(files::as).orElse(files));
        }
    }

    @Override
    public Force create(Options options, Earth earth) {
        if (options.attitude().isPresent() == options.nominalAttitude().isPresent()) {
            throw new OptionException(
                    "attitude",
                    "Give either the star camera's files, or nominal-attitude = \"forwards\" or \"backwards\".");
        }
        if (options.axes().isEmpty()) {
            throw new OptionException("axes", "The list is empty. Name an axis, or remove the table.");
        }
        if (options.leaveOut().containsAll(List.of(Axis.values()))) {
            throw new OptionException("leave-out", "No direction is left. Keep one, or remove the table.");
        }
        if (options.piece() != Math.rint(options.piece())) {
            throw new OptionException("piece", "Give a whole number of seconds.");
        }
        return new MeasuredForce(options);
    }
}
