package cma.estimation.acceleration;

import cma.api.observation.Observations;
import cma.api.observation.Weights;
import cma.api.orbit.Orbit;
import cma.api.orbit.State;
import cma.api.screening.Exclusion;
import cma.api.screening.Outage;
import cma.api.service.Bound;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.numerics.statistics.Spread;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Cuts a table's positions into runs, at gaps and at gross outliers. No gravity field plays a part in it. */
final class PositionSegmentation {

    /** The eighth difference. An orbit leaves almost nothing of it, and a wrong position peaks at its own epoch. */
    private static final double[] DIFFERENCE = {1, -8, 28, -56, 70, -56, 28, -8, 1};

    /** A position is a gross outlier beyond this many robust sigmas of that difference, if that is above a floor in m. */
    private static final double GROSS = 10;

    private static final double FLOOR = 0.1;

    /** In seconds: how far a time tag may be off the even spacing, as by a receiver's clock error. */
    private static final double SLACK = 5e-3;

    private static final int VELOCITY_POINTS = 7;

    private PositionSegmentation() {}

    /** The runs of at least a window, where the forces are known and the positions are the table's own. */
    static List<PositionSegment> of(
            Observations observations, Orbit orbit, boolean weighted, int window, List<Bound<Outage>> outages) {
        List<Span> avoided = Stream.concat(
                        outages.stream().map(outage -> outage.value().span()),
                        observations.exclusions().stream().map(Exclusion::span))
                .toList();
        Map<Epoch, Vector3D> positions =
                orbit.points().stream().collect(Collectors.toMap(Orbit.Point::epoch, Orbit.Point::position));
        Orbit used = orbit.with(observations.epochs().stream()
                .map(epoch -> new Orbit.Point(epoch, Objects.requireNonNull(positions.get(epoch))))
                .toList());
        double step = Math.rint(used.sampling() * 100) / 100;
        List<PositionSegment> runs = new ArrayList<>();
        for (int first = 0, end = 1; first < used.points().size(); end++) {
            if (end == used.points().size()
                    || Math.abs(used.points()
                                            .get(end)
                                            .epoch()
                                            .minus(used.points().get(first).epoch())
                                    - (end - first) * step)
                            > SLACK) {
                runs.add(rough(used.points(), first, end, step));
                first = end;
            }
        }
        Weights weights = weighted ? observations.weights() : Weights.ofSigma(1, 3);
        return withoutOutliers(runs.stream()
                        .flatMap(run -> outside(run, avoided).stream())
                        .toList())
                .stream()
                .filter(run -> run.size() >= window)
                .map(run -> finished(run, weights))
                .toList();
    }

    private static List<PositionSegment> outside(PositionSegment run, List<Span> avoided) {
        List<PositionSegment> parts = new ArrayList<>();
        for (int first = 0, end = 0; end <= run.size(); end++) {
            Epoch epoch =
                    run.samples().get(Math.min(end, run.size() - 1)).state().epoch();
            if (end == run.size() || avoided.stream().anyMatch(span -> span.contains(epoch))) {
                if (end > first) {
                    parts.add(new PositionSegment(run.samples().subList(first, end), run.step()));
                }
                first = end + 1;
            }
        }
        return parts;
    }

    private static PositionSegment rough(List<Orbit.Point> points, int first, int end, double step) {
        return new PositionSegment(
                IntStream.range(first, end)
                        .mapToObj(i -> new PositionSegment.Sample(
                                i,
                                new State(points.get(i).epoch(), points.get(i).position(), Vector3D.ZERO),
                                new double[0]))
                        .toList(),
                step);
    }

    private static List<PositionSegment> withoutOutliers(List<PositionSegment> runs) {
        double[] all = runs.stream()
                .flatMapToDouble(run -> Arrays.stream(roughness(run)))
                .toArray();
        double limit =
                all.length == 0 ? 0 : Math.max(FLOOR, GROSS * Spread.of(all).median());
        List<PositionSegment> clean = new ArrayList<>();
        Deque<PositionSegment> open = new ArrayDeque<>(runs);
        while (!open.isEmpty()) {
            PositionSegment run = open.removeFirst();
            double[] roughness = roughness(run);
            int worst = IntStream.range(0, roughness.length)
                    .reduce((a, b) -> roughness[b] > roughness[a] ? b : a)
                    .orElse(-1);
            if (worst >= 0 && roughness[worst] > limit) {
                int at = worst + DIFFERENCE.length / 2;
                open.addFirst(new PositionSegment(run.samples().subList(at + 1, run.size()), run.step()));
                open.addFirst(new PositionSegment(run.samples().subList(0, at), run.step()));
            } else if (roughness.length > 0) {
                clean.add(run);
            }
        }
        return clean;
    }

    /** In the direction of flight, a tag's own offset would count as an error, so it is taken out first. */
    private static double[] roughness(PositionSegment run) {
        return IntStream.rangeClosed(0, run.size() - DIFFERENCE.length)
                .mapToDouble(i -> {
                    double late = IntStream.range(0, DIFFERENCE.length)
                            .mapToDouble(j -> DIFFERENCE[j]
                                    * (run.state(i + j)
                                                    .epoch()
                                                    .minus(run.state(i).epoch())
                                            - j * run.step()))
                            .sum();
                    Vector3D velocity = run.state(i + 5)
                            .position()
                            .subtract(run.state(i + 3).position())
                            .scalarMultiply(0.5 / run.step());
                    return run.filtered(DIFFERENCE, i).subtract(late, velocity).getNorm();
                })
                .toArray();
    }

    /** With velocities and sigmas, and each position moved to its even epoch. */
    private static PositionSegment finished(PositionSegment run, Weights weights) {
        return new PositionSegment(
                IntStream.range(0, run.size())
                        .mapToObj(i -> {
                            PositionSegment.Sample sample = run.samples().get(i);
                            Vector3D velocity = velocity(run, i);
                            Epoch even = run.state(0).epoch().plus(i * run.step());
                            State state = new State(
                                    even,
                                    sample.state()
                                            .position()
                                            .add(even.minus(sample.state().epoch()), velocity),
                                    velocity);
                            RealMatrix root = new LUDecomposition(MatrixUtils.createRealMatrix(
                                            weights.root(new int[] {sample.index()}, (satellite, epoch) -> state)))
                                    .getSolver()
                                    .getInverse();
                            return new PositionSegment.Sample(
                                    sample.index(),
                                    state,
                                    IntStream.range(0, 3)
                                            .mapToDouble(axis ->
                                                    root.getRowVector(axis).getNorm())
                                            .toArray());
                        })
                        .toList(),
                run.step());
    }

    /** The slope of the polynomial through the nearest positions, at their own time tags. */
    private static Vector3D velocity(PositionSegment run, int i) {
        int first = Math.max(0, Math.min(run.size() - VELOCITY_POINTS, i - VELOCITY_POINTS / 2));
        double[] t = IntStream.range(first, first + VELOCITY_POINTS)
                .mapToDouble(j -> run.state(j).epoch().minus(run.state(i).epoch()))
                .toArray();
        Vector3D sum = Vector3D.ZERO;
        for (int j = 0; j < t.length; j++) {
            if (first + j != i) {
                double weight = 1 / t[j];
                for (int k = 0; k < t.length; k++) {
                    weight *= k == j || first + k == i ? 1 : t[k] / (t[k] - t[j]);
                }
                sum = sum.add(
                        weight,
                        run.state(first + j).position().subtract(run.state(i).position()));
            }
        }
        return sum;
    }
}
