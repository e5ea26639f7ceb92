package cma.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.earth.Earth;
import cma.api.observation.Equation;
import cma.api.observation.Observable;
import cma.api.observation.ObservableType;
import cma.api.observation.Observations;
import cma.api.observation.Weights;
import cma.api.orbit.Orbits;
import cma.api.orbit.State;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

/** What an {@link ObservableType} must do. The options must name data within {@link #span()}: see {@link TestFile}. */
public abstract class ObservableContract<O extends Record> extends ServiceContract<ObservableType<O>, O> {
    protected Earth earth() {
        return new TestEarth();
    }

    /** By default the three hours from {@link TestEarth#EPOCH}. */
    protected Span span() {
        return Checks.SPAN;
    }

    /** The orbits that the data were measured on. By default the first satellite is on {@link KeplerOrbit#LOW}, and the others follow it. */
    protected Orbits orbits() {
        List<String> satellites = observable().satellites();
        return (satellite, epoch) ->
                new KeplerOrbit(KeplerOrbit.LOW.meanAnomaly() - 0.03 * satellites.indexOf(satellite)).at(epoch);
    }

    /** The error allowed in a partial, as a share of the length of its gradient. It leaves room for light time. */
    protected double tolerance() {
        return 1e-4;
    }

    @Test
    public void keepsToTheSpan() {
        for (Span span :
                List.of(span(), new Span(span().start(), span().middle()), new Span(span().middle(), span().end()))) {
            assertThat(observable().load(span).epochs())
                    .as("the epochs of %s", span)
                    .isSorted()
                    .allMatch(span::contains);
        }
    }

    @Test
    public void partialsMatchFiniteDifferences() {
        Observable observable = observable();
        Observations data = observable.load(span());
        Orbits orbits = orbits();
        for (int index : indices(data)) {
            Row row = new Row(observable, data, index, orbits);
            Checks.finite("the residual", row.residuals);
            for (String satellite : observable.satellites()) {
                for (int offset : new int[] {0, 3}) {
                    double h = offset == 0 ? 1 : 1e-2;
                    double[][] numeric = new double[row.residuals.length][3];
                    for (int k = 0; k < 3; k++) {
                        double[] less =
                                new Row(observable, data, index, moved(orbits, satellite, offset + k, -h)).residuals;
                        double[] more =
                                new Row(observable, data, index, moved(orbits, satellite, offset + k, h)).residuals;
                        for (int c = 0; c < less.length; c++) {
                            numeric[c][k] = (less[c] - more[c]) / (2 * h);
                        }
                    }
                    for (int c = 0; c < numeric.length; c++) {
                        double[] stated = Arrays.copyOfRange(row.partials(satellite)[c], offset, offset + 3);
                        // A velocity's effect within a light time of some 10 ms may be left out.
                        double floor = offset == 0
                                ? 1e-12
                                : 0.1 * new Vector3D(Arrays.copyOf(row.partials(satellite)[c], 3)).getNorm() + 1e-12;
                        assertThat(stated)
                                .as(
                                        "the partials of component %d by the %s of %s at %s",
                                        c,
                                        offset == 0 ? "position" : "velocity",
                                        satellite,
                                        data.epochs().get(index))
                                .containsExactly(
                                        numeric[c], within(tolerance() * new Vector3D(numeric[c]).getNorm() + floor));
                    }
                }
            }
        }
    }

    @Test
    public void weightsFitTheirBlocks() {
        Observable observable = observable();
        Observations data = observable.load(span());
        Weights weights = data.weights();
        Orbits orbits = orbits();
        for (int first = 0; first < data.epochs().size(); first = weights.blockEnd(first)) {
            assertThat(weights.blockEnd(first))
                    .as("the end of a block")
                    .isBetween(first + 1, data.epochs().size());
            int[] block = IntStream.range(first, weights.blockEnd(first)).toArray();
            for (double[] row : weights.root(block, orbits)) {
                assertThat(row)
                        .as("a row of the weights' root")
                        .hasSize(block.length * observable.components().size());
                Checks.finite("the weights", row);
            }
        }
    }

    @Test
    public void isSafeForThreads() {
        Observable observable = observable();
        Orbits orbits = orbits();
        Checks.sameInAllThreads(5, () -> {
            Observations data = observable.load(span());
            return Arrays.stream(indices(data))
                    .mapToObj(index -> new Row(observable, data, index, orbits).residuals)
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
        });
    }

    private Observable observable() {
        return service().create(options(), earth());
    }

    private int[] indices(Observations data) {
        int count = data.epochs().size();
        assertThat(count)
                .as("the number of epochs in %s; override span() if the data lie elsewhere", span())
                .isPositive();
        return IntStream.range(0, 20).map(i -> i * count / 20).distinct().toArray();
    }

    /** The same orbits with one of a satellite's six coordinates changed at all times. */
    private static Orbits moved(Orbits orbits, String satellite, int coordinate, double by) {
        double[] shift = new double[6];
        shift[coordinate] = by;
        return (name, epoch) -> {
            State state = orbits.state(name, epoch);
            return name.equals(satellite)
                    ? new State(
                            epoch,
                            state.position().add(new Vector3D(shift[0], shift[1], shift[2])),
                            state.velocity().add(new Vector3D(shift[3], shift[4], shift[5])))
                    : state;
        };
    }

    /** The equation of one epoch, with the partials summed over its reach. */
    private static final class Row implements Equation {
        private final double[] residuals;
        private final Map<String, double[][]> partials = new HashMap<>();
        private final List<String> satellites;
        private final Span reach;
        private final int biases;

        Row(Observable observable, Observations data, int index, Orbits orbits) {
            residuals = new double[observable.components().size()];
            Arrays.fill(residuals, Double.NaN);
            satellites = observable.satellites();
            reach = data.reach(index);
            biases = data.biases().size();
            data.linearize(index, orbits, this);
        }

        double[][] partials(String satellite) {
            return partials.computeIfAbsent(satellite, name -> new double[residuals.length][6]);
        }

        @Override
        public void residual(int component, double observedMinusComputed) {
            residuals[component] = observedMinusComputed;
        }

        @Override
        public void partial(int component, String satellite, Epoch epoch, Vector3D byPosition, Vector3D byVelocity) {
            assertThat(satellites).as("the observable's satellites").contains(satellite);
            assertThat(epoch).as("the epoch of a partial, within the reach").isBetween(reach.start(), reach.end());
            for (int k = 0; k < 3; k++) {
                partials(satellite)[component][k] += byPosition.toArray()[k];
                partials(satellite)[component][3 + k] += byVelocity.toArray()[k];
            }
        }

        @Override
        public void bias(int component, int index, double partial) {
            assertThat(index).as("the index of a bias").isBetween(0, biases - 1);
        }
    }
}
