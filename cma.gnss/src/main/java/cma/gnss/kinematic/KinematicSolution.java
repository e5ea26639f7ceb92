package cma.gnss.kinematic;

import cma.api.estimation.Owner;
import cma.api.estimation.Parameter;
import cma.api.observation.Bias;
import cma.api.observation.Observations;
import cma.api.observation.Weights;
import cma.api.orbit.Orbit;
import cma.api.orbit.Orbits;
import cma.api.orbit.State;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.numerics.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The positions of one satellite from ranges that share a clock. Clocks and positions are pre-eliminated epoch by epoch, the
 * biases solved, and the positions substituted back. For use by one thread.
 */
public final class KinematicSolution {
    /** An epoch whose position would be more than so many times as uncertain as a range gets none. */
    public static final double MOST_DILUTION = 30;

    private final Orbit start;
    private final List<Observations> tables;

    /** By table, the unknown of each bias. The unknowns are in the order in which they begin. */
    private final int[][] unknowns;

    private final List<Bias> biases = new ArrayList<>();
    private final List<EpochEquations> epochs = new ArrayList<>();
    private final Envelope normal;
    private final double[] values;
    private final Map<Integer, double[]> cofactors = new HashMap<>();

    /**
     * @param start in the celestial frame. One linear step from a position that is 30 m off is good to 0.02 mm
     * @param tables each of which {@link Observations#sharesClock() shares a clock}
     * @throws InputException if a bias is not determined
     */
    public KinematicSolution(Orbit start, List<Observations> tables) {
        this.start = start;
        this.tables = tables;
        unknowns = tables.stream().map(table -> new int[table.biases().size()]).toArray(int[][]::new);
        numberBiases();
        linearize();
        int[] firsts = IntStream.range(0, biases.size()).toArray();
        epochs.forEach(epoch ->
                Arrays.stream(epoch.biases()).forEach(k -> firsts[k] = Math.min(firsts[k], epoch.biases()[0])));
        normal = new Envelope(firsts);
        values = solve();
    }

    /** In the celestial frame, without velocities. */
    public Orbit orbit() {
        return start.with(epochs.stream()
                .map(epoch -> new Orbit.Point(
                        epoch.start().epoch(), epoch.start().position().add(epoch.shift(values))))
                .toList());
    }

    /** By table and then by its epochs; NaN at an epoch without a position. */
    double[][] residuals() {
        double[][] residuals = tables.stream()
                .map(table -> DoubleStream.generate(() -> Double.NaN)
                        .limit(table.epochs().size())
                        .toArray())
                .toArray(double[][]::new);
        epochs.forEach(epoch -> epoch.residuals(values, residuals));
        return residuals;
    }

    /** A table's biases as they came out. */
    List<Parameter> parameters(int table, String name) {
        return Arrays.stream(unknowns[table])
                .mapToObj(k -> Parameter.free(
                                name,
                                Owner.ofTable(name),
                                biases.get(k).name(),
                                biases.get(k).span())
                        .withSigma(biases.get(k).sigma())
                        .withValue(values[k])
                        .withError(Math.sqrt(cofactors(k)[k])))
                .toList();
    }

    /** Between two points of the {@link #orbit()}, in m² and from the weights alone. The ambiguities tie the epochs together. */
    double[][] covariance(int first, int second) {
        EpochEquations a = epochs.get(first);
        EpochEquations b = epochs.get(second);
        double[][] covariance = new double[3][3];
        for (int i = 0; i < a.biases().length; i++) {
            double[] column = cofactors(a.biases()[i]);
            double[] sum = new double[3];
            for (int j = 0; j < b.biases().length; j++) {
                Vectors.add(sum, column[b.biases()[j]], b.follow()[j]);
            }
            for (int k = 0; k < 3; k++) {
                Vectors.add(covariance[k], a.follow()[i][k], sum);
            }
        }
        for (int k = 0; k < 3 && first == second; k++) {
            Vectors.add(covariance[k], 1, a.cofactors()[k]);
        }
        return covariance;
    }

    private double[] cofactors(int unknown) {
        return cofactors.computeIfAbsent(unknown, k -> {
            double[] unit = new double[biases.size()];
            unit[k] = 1;
            return normal.solve(unit);
        });
    }

    private void numberBiases() {
        record Place(int table, int index, Bias bias) {}
        List<Place> places = new ArrayList<>();
        for (int t = 0; t < tables.size(); t++) {
            List<Bias> own = tables.get(t).biases();
            for (int b = 0; b < own.size(); b++) {
                places.add(new Place(t, b, own.get(b)));
            }
        }
        places.sort(Comparator.comparing(place -> place.bias.span().start()));
        for (Place place : places) {
            unknowns[place.table][place.index] = biases.size();
            biases.add(place.bias);
        }
    }

    private void linearize() {
        List<Weights> weights = tables.stream().map(Observations::weights).toList();
        int[] next = new int[tables.size()];
        for (Orbit.Point point : start.points()) {
            State state =
                    new State(point.epoch(), point.position(), point.velocity().orElse(Vector3D.ZERO));
            Orbits orbits = (satellite, epoch) -> state;
            List<List<PositionEquation>> rows = new ArrayList<>();
            for (int t = 0; t < next.length; t++) {
                List<Epoch> tags = tables.get(t).epochs();
                List<PositionEquation> own = new ArrayList<>();
                for (; next[t] < tags.size() && !tags.get(next[t]).isAfter(point.epoch()); next[t]++) {
                    if (tags.get(next[t]).equals(point.epoch())) {
                        PositionEquation row = new PositionEquation(
                                t,
                                next[t],
                                Math.pow(weights.get(t).root(new int[] {next[t]}, orbits)[0][0], 2),
                                unknowns[t]);
                        tables.get(t).linearize(next[t], orbits, row);
                        own.add(row);
                    }
                }
                rows.add(own);
            }
            EpochEquations.of(state, rows).ifPresent(epochs::add);
        }
    }

    private double[] solve() {
        double[] right = new double[biases.size()];
        IntStream.range(0, right.length)
                .forEach(k -> normal.add(k, k, Math.pow(biases.get(k).sigma(), -2)));
        for (EpochEquations epoch : epochs) {
            int[] own = epoch.biases();
            for (int i = 0; i < own.length; i++) {
                right[own[i]] += epoch.reduced()[i][own.length];
                for (int j = 0; j <= i; j++) {
                    normal.add(own[i], own[j], epoch.reduced()[i][j]);
                }
            }
        }
        normal.factor().ifPresent(k -> {
            throw new InputException(
                    "The data do not determine '" + biases.get(k).name() + "' from "
                            + biases.get(k).span() + ". Its observable must give it a sigma.");
        });
        return normal.solve(right);
    }
}
