package cma.analysis.compare;

import cma.analysis.figures.Numbers;
import cma.analysis.figures.ResidualPlot;
import cma.api.data.InputFile;
import cma.api.earth.Earth;
import cma.api.estimation.Residuals;
import cma.api.orbit.Axis;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.orbit.State;
import cma.api.report.Report;
import cma.api.report.Units;
import cma.api.service.InputException;
import cma.api.service.Keys;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Compares two orbits at the epochs of the one with the longer step, as the other interpolates better. */
final class OrbitComparison {
    /** The nominal rotation of the Earth in rad/s. It only turns directions here, so the pole's motion does not matter. */
    private static final Vector3D EARTH_ROTATION = new Vector3D(0, 0, 7.292115e-5);

    private static final List<String> AXES =
            Stream.of(Axis.values()).map(Keys::of).toList();

    private final List<Epoch> epochs = new ArrayList<>();
    private final List<double[]> differences = new ArrayList<>();
    private int interpolated;
    private int skipped;

    private OrbitComparison() {}

    static Comparison of(InputFile fileA, InputFile fileB, Optional<Function<Span, Earth>> earth) {
        Orbit a = fileA.read(Orbit.class);
        Orbit b = fileB.read(Orbit.class);
        if (a.frame() != b.frame() && earth.isEmpty()) {
            throw new InputException(
                    fileA.name() + " is " + Keys.of(a.frame()) + " and " + fileB.name() + " is " + Keys.of(b.frame())
                            + ". To bring them into one frame, give --earth-orientation FILE, such as the IERS's C04 series.");
        }
        OrbitComparison comparison = new OrbitComparison();
        comparison.subtract(a, b, earth.filter(unused -> a.frame() != b.frame()));
        if (comparison.epochs.isEmpty()) {
            throw new InputException(fileA.name() + " (" + cover(a) + ") and " + fileB.name() + " (" + cover(b)
                    + ") have no time in common outside their gaps. Give two orbits that overlap.");
        }
        return comparison.result(a, b);
    }

    private void subtract(Orbit a, Orbit b, Optional<Function<Span, Earth>> conversion) {
        OrbitInterpolation curveA = new OrbitInterpolation(a);
        OrbitInterpolation curveB = new OrbitInterpolation(b);
        List<Epoch> common = (b.sampling() > 1.001 * a.sampling() ? b : a)
                .epochs().stream()
                        .filter(epoch -> curveA.spans(epoch) && curveB.spans(epoch))
                        .toList();
        if (common.isEmpty()) {
            return;
        }
        Optional<Earth> earth =
                conversion.map(make -> make.apply(new Span(common.get(0), common.get(common.size() - 1))));
        Vector3D rotation = a.frame() == Frame.EARTH_FIXED && earth.isEmpty() ? EARTH_ROTATION : Vector3D.ZERO;
        for (Epoch epoch : common) {
            Optional<Orbit.Point> first = curveA.at(epoch).map(point -> converted(point, a.frame(), earth));
            Optional<Orbit.Point> second = curveB.at(epoch).map(point -> converted(point, b.frame(), earth));
            Optional<Vector3D> velocity =
                    first.flatMap(Orbit.Point::velocity).or(() -> second.flatMap(Orbit.Point::velocity));
            if (first.isEmpty() || second.isEmpty() || velocity.isEmpty()) {
                skipped++;
                continue;
            }
            Vector3D position = first.get().position();
            Vector3D difference = position.subtract(second.get().position());
            // The orbital plane is that of the inertial velocity, whichever axes the vectors are given in.
            State state = new State(epoch, position, velocity.get().add(rotation.crossProduct(position)));
            epochs.add(epoch);
            differences.add(Stream.of(Axis.values())
                    .mapToDouble(axis -> axis.of(state).dotProduct(difference))
                    .toArray());
            interpolated += curveA.tabulates(epoch) && curveB.tabulates(epoch) ? 0 : 1;
        }
    }

    private static Orbit.Point converted(Orbit.Point point, Frame frame, Optional<Earth> earth) {
        return frame == Frame.EARTH_FIXED && earth.isPresent()
                ? earth.get().rotation(point.epoch()).toCelestial(point)
                : point;
    }

    private Comparison result(Orbit a, Orbit b) {
        double[][] values = IntStream.range(0, AXES.size())
                .mapToObj(axis -> differences.stream()
                        .mapToDouble(difference -> difference[axis])
                        .toArray())
                .toArray(double[][]::new);
        Residuals series = new Residuals(AXES, "m", epochs, values, new boolean[epochs.size()]);
        Map<String, double[]> columns = new LinkedHashMap<>();
        AXES.forEach(axis -> columns.put(axis, values[AXES.indexOf(axis)]));
        columns.put(
                "3d",
                differences.stream()
                        .mapToDouble(difference -> new Vector3D(difference).getNorm())
                        .toArray());

        Span span = new Span(epochs.get(0), epochs.get(epochs.size() - 1));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("content", "orbit");
        List<String> converted = a.frame() == b.frame()
                ? List.of()
                : List.of((a.frame() == Frame.EARTH_FIXED ? "A" : "B") + ": frame from earth-fixed to celestial");
        json.put("converted", converted);
        json.put("start", span.start().toString());
        json.put("end", span.end().toString());
        json.put("epochs", epochs.size());
        json.put("interpolated", interpolated);
        json.put("skipped", skipped);
        List<List<String>> rows = new ArrayList<>();
        columns.forEach((name, column) -> {
            double mean = DoubleStream.of(column).average().orElseThrow();
            double rms = Math.sqrt(DoubleStream.of(column)
                    .map(value -> value * value)
                    .average()
                    .orElseThrow());
            double largest = DoubleStream.of(column).map(Math::abs).max().orElseThrow();
            json.put(name, new TreeMap<>(Map.of("mean", mean, "rms", rms, "largest", largest)));
            rows.add(List.of(name, Units.format(rms, "m"), Units.format(mean, "m"), Units.format(largest, "m")));
        });
        return new Comparison(
                List.of(
                        "A is " + a.satellite() + ", " + cover(a) + ".",
                        "B is " + b.satellite() + ", " + cover(b) + ".",
                        converted.isEmpty()
                                ? "Both are " + Keys.of(a.frame()) + "."
                                : "Converted " + converted.get(0) + ".",
                        "Compared at " + Numbers.count(epochs.size(), "epoch", "epochs") + " from " + span
                                + " (GPS time), " + interpolated + " of them by interpolation; " + skipped
                                + " more fell into gaps."),
                new Report.Table(List.of("A minus B", "RMS", "Mean", "Largest"), rows),
                "The orbits differ by " + Units.format(series.rms(), "m") + " (3D RMS).",
                ResidualPlot.of("A minus B", "Difference", series),
                List.of(),
                json);
    }

    private static String cover(Orbit orbit) {
        List<Epoch> all = orbit.epochs();
        return all.isEmpty() ? "no positions" : new Span(all.get(0), all.get(all.size() - 1)).toString();
    }
}
