package cma.simulation;

import cma.api.data.Attitude;
import cma.api.orbit.Axis;
import cma.api.orbit.State;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.PerAxis;
import cma.api.service.Unit;
import cma.api.service.Within;
import cma.api.time.Epoch;
import cma.numerics.dynamics.Trajectories;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The attitude of one satellite, day after day. The true one has x along track and z towards the Earth's centre. */
public final class StarCamera {

    public record Options(
            @Help("Spacing of the quaternions, in whole seconds") @Default("5 s") @Unit("s") @Within(min = 1)
            double sampling,

            @Help("Sigma of the turn about each axis")
            @Default("0 deg")
            @Unit("rad")
            @Within(min = 0, max = Math.PI / 180)
            PerAxis<Double> noise,

            @Help("Correlation of the noise in time") @Default("{}")
            Colour colour,

            @Help("Times without attitude") @Default("[]") List<Gap> gaps,
            @Help("Wrong samples") @Default("{}") Outliers outliers)
            implements Sensor {

        boolean noisy() {
            return Noise.vector(noise).getNorm() > 0;
        }
    }

    /** @param truth at every epoch, also in the gaps of what was recorded, as is {@code noisy} */
    record Day(List<Attitude.Sample> truth, List<Attitude.Sample> noisy, Attitude recorded) {}

    private final String satellite;
    private final Sampler sampler;
    private final Supplier<Vector3D> noise;
    private final Vector3D sigma;

    StarCamera(String satellite, Options options, Noise source, Epoch origin) {
        this.satellite = satellite;
        sampler = new Sampler(options, origin, source.random("attitude outliers of " + satellite));
        noise = source.coloured("attitude of " + satellite, options.noise(), options.colour(), options.sampling());
        sigma = Noise.vector(options.noise());
    }

    /** @param end of the samples, which it excludes */
    Day measure(Trajectories orbits, Epoch end) {
        List<Attitude.Sample> truth = new ArrayList<>();
        List<Attitude.Sample> noisy = new ArrayList<>();
        List<Attitude.Sample> recorded = new ArrayList<>();
        for (Sampler.Tick tick : sampler.until(end)) {
            State state = orbits.state(satellite, tick.epoch());
            Attitude.Sample sample = new Attitude.Sample(
                    tick.epoch(), attitude(state, noise.get().add(tick.outlier(), sigma)), 0);
            truth.add(new Attitude.Sample(tick.epoch(), attitude(state, Vector3D.ZERO), 0));
            noisy.add(sample);
            if (tick.recorded()) {
                recorded.add(sample);
            }
        }
        return new Day(truth, noisy, new Attitude(recorded));
    }

    /** @param error the turn about the radial, along-track and cross-track axes */
    static Attitude.Quaternion attitude(State state, Vector3D error) {
        Vector3D x = Axis.ALONG_TRACK.of(state);
        Vector3D z = Axis.RADIAL.of(state).negate();
        Vector3D turn = new Vector3D(-error.getX(), z, error.getY(), x, error.getZ(), Axis.CROSS_TRACK.of(state));
        return Attitude.Quaternion.ofAxes(x.add(turn.crossProduct(x)), z.add(turn.crossProduct(z)));
    }

    Map<String, Object> truth() {
        return Map.of("outliers", sampler.outliers());
    }
}
