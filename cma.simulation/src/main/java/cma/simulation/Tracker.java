package cma.simulation;

import cma.api.earth.ApproximateSun;
import cma.api.gnss.Carrier;
import cma.api.gnss.Tracking;
import cma.api.orbit.State;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.Unit;
import cma.api.service.Within;
import cma.api.time.Epoch;
import cma.numerics.dynamics.Trajectories;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The GPS code and phase of one satellite's receiver, day after day. */
public final class Tracker {

    public record Offset(
            @Help("Forwards") @Default("0 m") @Unit("m") double x,

            @Help("Against the orbit's normal") @Default("0 m") @Unit("m")
            double y,

            @Help("Towards the Earth") @Default("0 m") @Unit("m")
            double z) {}

    public record Options(
            @Help("Spacing of the observations, in whole seconds") @Default("10 s") @Unit("s") @Within(min = 1)
            double sampling,

            @Help("Sigma of the ionosphere-free phase") @Default("1 mm") @Unit("m") @Within(min = 0)
            double phaseNoise,

            @Help("Sigma of the ionosphere-free code") @Default("0.5 m") @Unit("m") @Within(min = 0)
            double codeNoise,

            @Help("The most transmitters that are tracked at once") @Default("12") @Within(min = 1)
            int channels,

            @Help("Nothing is tracked below it")
            @Default("2 deg")
            @Unit("rad")
            @Within(min = 0, max = 85 * (Math.PI / 180))
            double elevationMask,

            @Help("The antenna's reference point for L1, from the centre of mass") @Default("{z = \"-0.45 m\"}")
            Offset offsetL1,

            @Help("The same for L2") @Default("{z = \"-0.48 m\"}")
            Offset offsetL2,

            @Help("The largest error of the receiver's clock")
            @Default("1e-4 s")
            @Unit("s")
            @Within(min = 0, max = 1e-3)
            double receiverClock,

            @Help("Allan deviation of the transmitters' clocks over 1 s") @Default("1e-11") @Within(min = 0, max = 1e-9)
            double clockStability,

            @Help("Spacing of the transmitters' clocks in the files; exact at 30 s")
            @Default("30 s")
            @Unit("s")
            @Within(min = 1, max = 3600)
            double clockSampling,

            @Help("Mean vertical electron content above the satellite, in TEC units") @Default("5") @Within(min = 0)
            double electronContent,

            @Help("Share of the phases at which whole cycles slip, without a flag")
            @Default("0")
            @Within(min = 0, max = 1)
            double slips,

            @Help("Times without observations") @Default("[]")
            List<Gap> gaps,

            @Help("Epochs at which one transmitter's code and phase are wrong") @Default("{}")
            Outliers outliers)
            implements Sensor {}

    private static final double RATIO = Math.pow(Carrier.L1.frequency() / Carrier.L2.frequency(), 2);

    /** The noise of the ionosphere-free combination over that of each carrier. */
    private static final double AMPLIFICATION = Math.hypot(RATIO, 1) / (RATIO - 1);

    /** The delay of the code on L1 by one TEC unit, in m. */
    private static final double TEC_UNIT = 40.3e16 / Math.pow(Carrier.L1.frequency(), 2);

    /** In s; the receiver's clock swings about GPS time. */
    private static final double CLOCK_PERIOD = 20_000;

    /** A transmitter while it is tracked. */
    private static final class Pass {
        final double[] ambiguities = new double[2];
        double windUp = Double.NaN;
    }

    private final String satellite;
    private final Options options;
    private final Sky sky;
    private final Sampler sampler;
    private final List<Vector3D> mounts;
    private final DoubleSupplier phaseNoise;
    private final DoubleSupplier codeNoise;
    private final SplittableRandom random;
    private final Map<Integer, Pass> passes = new TreeMap<>();
    private final List<String> slips = new ArrayList<>();
    private final List<String> outliers = new ArrayList<>();

    Tracker(String satellite, Options options, Sky sky, Noise source, Epoch origin) {
        this.satellite = satellite;
        this.options = options;
        this.sky = sky;
        sampler = new Sampler(options, origin, source.random("GPS outliers of " + satellite));
        mounts = Stream.of(options.offsetL1(), options.offsetL2())
                .map(offset -> new Vector3D(offset.y(), offset.x(), -offset.z()))
                .toList();
        phaseNoise = source.white("phase of " + satellite, options.phaseNoise() / AMPLIFICATION);
        codeNoise = source.white("code of " + satellite, options.codeNoise() / AMPLIFICATION);
        random = source.random("cycles of " + satellite);
    }

    Tracking measure(Trajectories orbits) {
        List<Tracking.Sample> samples = new ArrayList<>();
        for (Sampler.Tick tick : sampler.until(orbits.span().end())) {
            if (!tick.recorded()) {
                passes.clear();
                continue;
            }
            double clock = options.receiverClock() * Math.cos(2 * Math.PI * tick.time() / CLOCK_PERIOD);
            // The tag is what the clock shows. Over a millisecond the path bends by 4 µm.
            State tagged = orbits.state(satellite, tick.epoch());
            State state = new State(
                    tick.epoch().plus(-clock), tagged.position().subtract(clock, tagged.velocity()), tagged.velocity());
            assignChannels(sky.elevations(state));
            int wrong = tick.outlier() == 0 || passes.isEmpty() ? -1 : random.nextInt(passes.size());
            List<Tracking.Signal> signals = new ArrayList<>();
            passes.forEach((transmitter, pass) -> signals.add(
                    signal(transmitter, pass, state, tick.epoch(), signals.size() == wrong ? tick.outlier() : 0)));
            if (!signals.isEmpty()) {
                samples.add(new Tracking.Sample(tick.epoch(), signals));
            }
        }
        return new Tracking(satellite, samples);
    }

    Map<String, Object> truth() {
        return new TreeMap<>(Map.of("outliers", outliers, "slips", slips));
    }

    /** A transmitter keeps its channel until it sets. A free channel takes the highest of the others. */
    private void assignChannels(double[] elevations) {
        passes.keySet().removeIf(transmitter -> elevations[transmitter] < options.elevationMask());
        IntStream.range(0, elevations.length)
                .filter(transmitter ->
                        elevations[transmitter] >= options.elevationMask() && !passes.containsKey(transmitter))
                .boxed()
                .sorted(Comparator.comparingDouble(transmitter -> -elevations[transmitter]))
                .limit(options.channels() - passes.size())
                .toList()
                .forEach(transmitter -> passes.put(transmitter, new Pass()));
    }

    /** @param outlier in sigmas */
    private Tracking.Signal signal(int transmitter, Pass pass, State state, Epoch tag, double outlier) {
        String name = GpsConstellation.name(transmitter);
        Sky.Ray ray = sky.ray(transmitter, state, mounts);
        boolean fresh = Double.isNaN(pass.windUp);
        pass.windUp = ray.windUp() + (fresh ? 0 : Math.rint(pass.windUp - ray.windUp()));
        if (fresh) {
            Arrays.setAll(pass.ambiguities, i -> random.nextInt(-100_000, 100_000));
        } else if (random.nextDouble() < options.slips()) {
            pass.ambiguities[0] += random.nextInt(1, 6) * (random.nextBoolean() ? 1 : -1);
            pass.ambiguities[1] += random.nextInt(-5, 6);
            slips.add(tag + " " + name);
        }
        if (outlier != 0) {
            outliers.add(tag + " " + name);
        }
        double clock = Carrier.SPEED_OF_LIGHT * tag.minus(state.epoch());
        double onL1 = TEC_UNIT * slantContent(state, ray.sine());
        double[] code = new double[2];
        double[] phase = new double[2];
        for (int i = 0; i < 2; i++) {
            double ionosphere = i == 0 ? onL1 : RATIO * onL1;
            double range = ray.ranges()[i] + clock;
            code[i] = range + ionosphere + codeNoise.getAsDouble() + outlier * options.codeNoise();
            double length = range
                    + ray.variations()[i]
                    - ionosphere
                    + phaseNoise.getAsDouble()
                    + outlier * options.phaseNoise();
            phase[i] = length / Carrier.values()[i].wavelength() + pass.windUp + pass.ambiguities[i];
        }
        return new Tracking.Signal(name, code[0], code[1], phase[0], phase[1], fresh);
    }

    /** In TEC units: more by day than by night, and mapped to the elevation as by Lear (1988). */
    private double slantContent(State state, double sine) {
        double day = state.position().normalize().dotProduct(ApproximateSun.direction(state.epoch()));
        return options.electronContent() * (1 + 0.7 * day) * 2.037 / (sine + Math.sqrt(sine * sine + 0.076));
    }
}
