package cma.simulation;

import cma.api.data.InputFile;
import cma.api.earth.Earth;
import cma.api.gnss.Carrier;
import cma.api.gravity.Scale;
import cma.api.job.Job;
import cma.api.laser.NormalPoints;
import cma.api.orbit.Axis;
import cma.api.orbit.State;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.Keys;
import cma.api.service.Positive;
import cma.api.service.Unit;
import cma.api.service.Within;
import cma.api.time.Epoch;
import cma.numerics.dynamics.Trajectories;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The laser ranges of all stations to one satellite, day after day. */
public final class LaserTracking {

    public record Options(
            @Help("A SINEX file, of which all stations with a solution at the start of the span take part")
            Optional<InputFile> stations,

            @Help("Without that file, so many made-up stations, numbered from 9001; by default 20")
            @Within(min = 1, max = 999)
            Optional<Integer> stationCount,

            @Help("Spacing of the normal points, in whole seconds") @Default("60 s") @Unit("s") @Within(min = 1)
            double sampling,

            @Help("Nothing is tracked below it")
            @Default("15 deg")
            @Unit("rad")
            @Within(min = 0, max = 85 * (Math.PI / 180))
            double elevationMask,

            @Help("Share of the passes that are tracked; clouds hide the others")
            @Default("1")
            @Positive
            @Within(max = 1)
            double passShare,

            @Help("Sigma of a one-way range") @Default("1 cm") @Unit("m") @Within(min = 0)
            double noise,

            @Help("Sigma of a random range bias for each station, the same for all days and satellites")
            @Default("0 m")
            @Unit("m")
            @Within(min = 0)
            double biasSigma,

            @Help("The range biases of some stations, in place of random ones, as in { 9001 = \"5 cm\" }")
            @Default("{}")
            @Unit("m")
            Map<String, Double> biases,

            @Help("From the centre of mass to the reflector") @Default("{}")
            Tracker.Offset reflector,

            @Help("Times without observations") @Default("[]")
            List<Gap> gaps,

            @Help("Epochs at which one station's range is wrong") @Default("{}")
            Outliers outliers)
            implements Sensor {}

    private static final double C = Carrier.SPEED_OF_LIGHT;
    private static final double SCHWARZSCHILD_RADIUS = 2 * Scale.STANDARD.gm() / (C * C);
    private static final double WAVELENGTH = 532e-9;

    private final String satellite;
    private final Options options;
    private final List<LaserStation> stations;
    private final Map<String, Double> biases;
    private final Earth earth;
    private final Sampler sampler;
    private final DoubleSupplier noise;
    private final SplittableRandom random;

    /** For each station that has the satellite above its mask, whether it tracks this pass. */
    private final Map<LaserStation, Boolean> tracking = new HashMap<>();

    private final List<String> outliers = new ArrayList<>();

    /** @param biases of all stations */
    LaserTracking(
            String satellite,
            Options options,
            List<LaserStation> stations,
            Map<String, Double> biases,
            Noise source,
            Job job) {
        this.satellite = satellite;
        this.options = options;
        this.stations = stations;
        this.biases = biases;
        earth = job.earth();
        sampler = new Sampler(options, job.span().start(), source.random("laser outliers of " + satellite));
        noise = source.white("laser ranges to " + satellite, options.noise());
        random = source.random("clouds over " + satellite);
    }

    NormalPoints measure(Trajectories orbits) {
        List<NormalPoints.Pass> passes = new ArrayList<>();
        Map<LaserStation, List<NormalPoints.Point>> open = new HashMap<>();
        for (Sampler.Tick tick : sampler.until(orbits.span().end())) {
            List<LaserStation> active = active(earth.rotation(tick.epoch())
                    .toEarthFixed(orbits.state(satellite, tick.epoch()).position()));
            open.keySet().retainAll(active);
            if (!tick.recorded() || active.isEmpty()) {
                continue;
            }
            int wrong = tick.outlier() == 0 ? -1 : random.nextInt(active.size());
            for (int k = 0; k < active.size(); k++) {
                LaserStation station = active.get(k);
                double error = biases.getOrDefault(station.code(), 0.0) + noise.getAsDouble();
                if (k == wrong) {
                    error += tick.outlier() * options.noise();
                    outliers.add(tick.epoch() + " " + station.code());
                }
                if (!open.containsKey(station)) {
                    List<NormalPoints.Point> points = new ArrayList<>();
                    open.put(station, points);
                    passes.add(new NormalPoints.Pass(
                            station.code(),
                            "SIM" + station.code(),
                            station.occupation(),
                            target(),
                            "",
                            true,
                            false,
                            points));
                }
                Objects.requireNonNull(open.get(station))
                        .add(new NormalPoints.Point(
                                tick.epoch(),
                                NormalPoints.Event.TRANSMIT,
                                flight(station, tick.epoch(), orbits) + 2 * error / C,
                                WAVELENGTH,
                                Optional.empty()));
            }
        }
        return new NormalPoints(passes);
    }

    /** The satellite's name in the files. */
    String target() {
        return Keys.fileName(satellite).toLowerCase(Locale.ROOT);
    }

    /** The transmit time and the station of each so far. */
    List<String> outliers() {
        return outliers;
    }

    private List<LaserStation> active(Vector3D earthFixed) {
        List<LaserStation> active = new ArrayList<>();
        for (LaserStation station : stations) {
            if (station.elevation(earthFixed) < options.elevationMask()) {
                tracking.remove(station);
            } else if (tracking.computeIfAbsent(station, risen -> random.nextDouble() < options.passShare())) {
                active.add(station);
            }
        }
        return active;
    }

    /** Up and down, in s. */
    private double flight(LaserStation station, Epoch transmit, Trajectories orbits) {
        Function<Epoch, Vector3D> telescope = epoch -> earth.rotation(epoch).toCelestial(station.position());
        Function<Epoch, Vector3D> reflector = epoch -> reflector(orbits.state(satellite, epoch));
        double up = lightTime(telescope.apply(transmit), transmit, reflector);
        Epoch bounce = transmit.plus(up);
        return up + lightTime(reflector.apply(bounce), bounce, telescope);
    }

    private Vector3D reflector(State state) {
        Tracker.Offset offset = options.reflector();
        return new Vector3D(
                1,
                state.position(),
                offset.x(),
                Axis.ALONG_TRACK.of(state),
                -offset.y(),
                Axis.CROSS_TRACK.of(state),
                -offset.z(),
                Axis.RADIAL.of(state));
    }

    /** With the Shapiro delay. Each round gains more than four digits. */
    private static double lightTime(Vector3D from, Epoch sent, Function<Epoch, Vector3D> to) {
        double time = 0;
        for (int round = 0; round < 4; round++) {
            Vector3D end = to.apply(sent.plus(time));
            double distance = end.distance(from);
            double radii = from.getNorm() + end.getNorm();
            time = (distance + SCHWARZSCHILD_RADIUS * Math.log((radii + distance) / (radii - distance))) / C;
        }
        return time;
    }
}
