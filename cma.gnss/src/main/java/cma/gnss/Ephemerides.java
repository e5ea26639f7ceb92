package cma.gnss;

import cma.api.data.InputFile;
import cma.api.data.InputFiles;
import cma.api.gnss.Transmitters;
import cma.api.service.OptionException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.gnss.kinematic.ContinuousInterval;
import cma.numerics.interpolation.Lagrange;
import cma.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Interpolates the orbits and clocks of the GPS satellites, never across a gap. */
final class Ephemerides {
    /** At a spacing of 15 minutes, ten points miss an eccentric orbit by a millimetre. */
    private static final int POINTS = 12;

    /** In s: how far the files are read beyond an arc. */
    private static final double MARGIN = 7200;

    /** In s. A signal that arrives at a table's first epoch left a light time before it. */
    private static final double OVERHANG = 0.2;

    /** One satellite's values without a gap. Times are seconds from the arc's start. */
    private record Run(double[] times, double[][] values) {
        double[] at(double t, int points) {
            int first = Lagrange.first(times, points, t);
            double[] weights = Lagrange.weights(times, first, points, t);
            double[] sum = new double[values[0].length];
            for (int i = 0; i < points; i++) {
                Vectors.add(sum, weights[i], values[first + i]);
            }
            return sum;
        }
    }

    /** An Earth-fixed position in m, and its rate in m/s. */
    record Motion(Vector3D position, Vector3D velocity) {}

    private final Epoch origin;
    private final Map<String, NavigableMap<Double, Run>> orbits;
    private final Map<String, NavigableMap<Double, Run>> clocks;

    /** @throws OptionException if the files have nothing within the span */
    Ephemerides(GpsOptions options, Span span) {
        origin = span.start();
        orbits = read(
                "ephemerides", options.ephemerides(), span, POINTS, Transmitters.Sample::positions, Vector3D::toArray);
        clocks = read(
                "clocks", options.clocks().orElse(options.ephemerides()), span, 2, Transmitters.Sample::clocks, clock ->
                        new double[] {clock});
    }

    Optional<Motion> motion(String transmitter, Epoch epoch) {
        double t = epoch.minus(origin);
        return run(orbits, transmitter, t).map(run -> {
            Vector3D position = new Vector3D(run.at(t, POINTS));
            return new Motion(
                    position,
                    new Vector3D(run.at(t + 1e-3, POINTS)).subtract(position).scalarMultiply(1e3));
        });
    }

    /** In s. A clock wanders at random, so that a straight line is the best guess between two values. */
    Optional<Double> clock(String transmitter, Epoch epoch) {
        double t = epoch.minus(origin);
        return run(clocks, transmitter, t).map(run -> run.at(t, 2)[0]);
    }

    private static Optional<Run> run(Map<String, NavigableMap<Double, Run>> all, String transmitter, double t) {
        return Optional.ofNullable(all.get(transmitter))
                .map(runs -> runs.floorEntry(t + OVERHANG))
                .map(Map.Entry::getValue)
                .filter(run -> t <= run.times[run.times.length - 1] + OVERHANG);
    }

    private <V> Map<String, NavigableMap<Double, Run>> read(
            String key,
            InputFiles files,
            Span span,
            int points,
            Function<Transmitters.Sample, Map<String, V>> part,
            Function<V, double[]> numbers) {
        Span wide = span.widened(MARGIN);
        Map<String, NavigableMap<Double, double[]>> tables = new HashMap<>();
        for (InputFile file : files.covering(wide)) {
            for (Transmitters.Sample sample : file.read(Transmitters.class).samples()) {
                if (wide.contains(sample.epoch())) {
                    part.apply(sample)
                            .forEach((name, value) -> tables.computeIfAbsent(name, each -> new TreeMap<>())
                                    .putIfAbsent(sample.epoch().minus(origin), numbers.apply(value)));
                }
            }
        }
        if (tables.values().stream()
                .allMatch(table -> table.subMap(0.0, span.duration()).isEmpty()
                        && (table.floorKey(0.0) == null || table.ceilingKey(0.0) == null))) {
            throw new OptionException(
                    key,
                    "'" + files.pattern() + "' has no " + key + " from " + span
                            + ". Name files of that time; 'cma inspect FILE' shows what a file covers.");
        }
        Map<String, NavigableMap<Double, Run>> runs = new HashMap<>();
        tables.forEach((name, table) -> runs.put(name, runs(table, points)));
        return runs;
    }

    private static NavigableMap<Double, Run> runs(NavigableMap<Double, double[]> table, int points) {
        double[] times = table.keySet().stream().mapToDouble(t -> t).toArray();
        double[][] values = table.values().toArray(double[][]::new);
        NavigableMap<Double, Run> runs = new TreeMap<>();
        for (ContinuousInterval stretch : ContinuousInterval.split(times, 1.5)) {
            if (stretch.size() >= points) {
                runs.put(
                        times[stretch.first()],
                        new Run(
                                Arrays.copyOfRange(times, stretch.first(), stretch.end()),
                                Arrays.copyOfRange(values, stretch.first(), stretch.end())));
            }
        }
        return runs;
    }
}
