package cma.estimation.celestial.partials;

import cma.api.force.OrbitParameter;
import cma.api.job.Blame;
import cma.api.orbit.State;
import cma.api.service.Bound;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.numerics.dynamics.Trajectories;
import cma.numerics.dynamics.Transition;
import cma.numerics.linear.Vectors;
import cma.numerics.quadrature.GaussRule;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The coefficients α(t) of one satellite's orbit parameters (Beutler et al. 2010a, eq. 16): constants for a pulse, and
 * Gaussian quadratures for an acceleration, which stay constant once it has stopped. Times are seconds since the start of
 * the orbits. For use by one thread.
 */
final class Quadratures {

    private static final GaussRule RULE = GaussRule.of(5);

    /** In seconds. The integrands turn with a few cycles per revolution. */
    private static final double LONGEST_CELL = 60;

    /** In radians of the orbit. */
    private static final double COARSE_CELL = 0.4;

    private static final double[] NOTHING = new double[6];

    /** One parameter's α at the start of each of its cells and after the last, and its integrand at each cell's nodes. */
    private record Table(int firstCell, double[][] alpha, double[][][] integrand) {}

    private final double[] bounds;
    private final Table[] tables;
    private double time = Double.NaN;
    private int cell;
    private double[] weights = new double[0];

    /** @param coarse whether partials to 1e-6 will do */
    Quadratures(Trajectories orbits, int satellite, List<Bound<OrbitParameter>> parameters, boolean coarse) {
        Span span = orbits.span();
        State start = orbits.state(satellite, span.start());
        bounds = cells(
                span,
                orbits.breaks(),
                coarse
                        ? COARSE_CELL
                                * start.position().getNorm()
                                / start.velocity().getNorm()
                        : LONGEST_CELL);
        Transition[][] nodes = new Transition[bounds.length - 1][RULE.size()];
        for (int c = 0; c < nodes.length; c++) {
            for (int j = 0; j < RULE.size(); j++) {
                nodes[c][j] = orbits.transition(satellite, bounds[c] + RULE.node(j) * (bounds[c + 1] - bounds[c]));
            }
        }
        double[] whole = RULE.integral(1);
        tables = new Table[parameters.size()];
        for (int p = 0; p < tables.length; p++) {
            Bound<OrbitParameter> parameter = parameters.get(p);
            int first = boundAt(parameter.value().span().start().minus(span.start()));
            int count = boundAt(parameter.value().span().end().minus(span.start())) - first;
            Table table = new Table(first, new double[count + 1][], new double[count][RULE.size()][]);
            table.alpha[0] = parameter.value().isPulse()
                    ? response(parameter, orbits.transition(satellite, bounds[first]))
                    : new double[6];
            for (int c = 0; c < count; c++) {
                table.alpha[c + 1] = table.alpha[c].clone();
                for (int j = 0; j < RULE.size(); j++) {
                    table.integrand[c][j] = response(parameter, nodes[first + c][j]);
                    Vectors.add(
                            table.alpha[c + 1],
                            whole[j] * (bounds[first + c + 1] - bounds[first + c]),
                            table.integrand[c][j]);
                }
            }
            tables[p] = table;
        }
    }

    /** Makes the columns of some unknowns in a design matrix. */
    @FunctionalInterface
    interface Columns {

        /** Adds the derivatives of a value that has this sensitivity to α at time t, from {@code offset} on. */
        void add(double t, double[] sensitivity, double[] row, int offset);
    }

    /** The columns of unknowns with these shares, for what they do from a time on. */
    Columns columns(double since, List<Optional<Unknowns.Share>> shares) {
        int[] columns = IntStream.range(0, shares.size())
                .filter(k -> shares.get(k).isPresent())
                .toArray();
        List<Unknowns.Share> present = shares.stream().flatMap(Optional::stream).toList();
        // A mean and its half-difference share one parameter.
        int[] parameters = present.stream()
                .mapToInt(Unknowns.Share::parameter)
                .distinct()
                .sorted()
                .toArray();
        int[] places = present.stream()
                .mapToInt(share -> Arrays.binarySearch(parameters, share.parameter()))
                .toArray();
        double[] signs = present.stream().mapToDouble(Unknowns.Share::sign).toArray();
        Alphas alphas = new Alphas(parameters, since);
        double[] partials = new double[parameters.length];
        return (t, sensitivity, row, offset) -> {
            double[] change = alphas.at(t);
            for (int p = 0; p < partials.length; p++) {
                partials[p] = dot(sensitivity, change, 6 * p);
            }
            for (int k = 0; k < columns.length; k++) {
                row[offset + columns[k]] += signs[k] * partials[places[k]];
            }
        };
    }

    private static double dot(double[] six, double[] values, int at) {
        return six[0] * values[at]
                + six[1] * values[at + 1]
                + six[2] * values[at + 2]
                + six[3] * values[at + 3]
                + six[4] * values[at + 4]
                + six[5] * values[at + 5];
    }

    /** What some parameters' α gains from a time on, by parameter and then by component. One cell's terms are kept side by side. */
    private final class Alphas {
        private final int[] parameters;
        private final double[] before;
        private final double[] start;
        private final double[][] rates;
        private final double[] values;
        private int gathered = -1;
        private double known = Double.NaN;

        Alphas(int[] parameters, double since) {
            this.parameters = parameters;
            before = new double[6 * parameters.length];
            start = new double[before.length];
            rates = new double[RULE.size()][before.length];
            values = new double[before.length];
            System.arraycopy(at(since), 0, before, 0, before.length);
            gathered = -1;
            known = Double.NaN;
        }

        /** The array is used again. */
        double[] at(double t) {
            if (t != known) {
                locate(t);
                if (cell != gathered) {
                    gather();
                }
                System.arraycopy(start, 0, values, 0, values.length);
                for (int j = 0; j < rates.length; j++) {
                    Vectors.add(values, weights[j], rates[j]);
                }
                known = t;
            }
            return values;
        }

        private void gather() {
            for (int k = 0; k < parameters.length; k++) {
                Table table = tables[parameters[k]];
                int own = cell - table.firstCell;
                System.arraycopy(
                        own < 0 ? NOTHING : table.alpha[Math.min(own, table.integrand.length)], 0, start, 6 * k, 6);
                for (int j = 0; j < rates.length; j++) {
                    System.arraycopy(
                            own >= 0 && own < table.integrand.length ? table.integrand[own][j] : NOTHING,
                            0,
                            rates[j],
                            6 * k,
                            6);
                }
            }
            Vectors.add(start, -1, before);
            gathered = cell;
        }
    }

    /** α(t) of a change of the initial state together with changes of all parameters. */
    DoubleFunction<double[]> combined(double[] initial, double[] changes) {
        int cells = bounds.length - 1;
        double[][] jumps = new double[cells + 1][6];
        double[][][] integrand = new double[cells][RULE.size()][6];
        for (int p = 0; p < tables.length; p++) {
            Table table = tables[p];
            Vectors.add(jumps[table.firstCell], changes[p], table.alpha[0]);
            for (int c = 0; c < table.integrand.length; c++) {
                Vectors.add(jumps[table.firstCell + c + 1], changes[p], table.alpha[c + 1]);
                Vectors.add(jumps[table.firstCell + c + 1], -changes[p], table.alpha[c]);
                for (int j = 0; j < RULE.size(); j++) {
                    Vectors.add(integrand[table.firstCell + c][j], changes[p], table.integrand[c][j]);
                }
            }
        }
        for (int c = 0; c < cells; c++) {
            Vectors.add(jumps[c], 1, c == 0 ? initial : jumps[c - 1]);
        }
        return t -> {
            locate(t);
            double[] alpha = jumps[cell].clone();
            for (int j = 0; j < weights.length; j++) {
                Vectors.add(alpha, weights[j], integrand[cell][j]);
            }
            return alpha;
        };
    }

    /** A time on a bound belongs to the cell before it, as the state there is the one before a pulse. */
    private void locate(double t) {
        if (t != time) {
            cell = Math.max(0, boundAt(t) - 1);
            double length = bounds[cell + 1] - bounds[cell];
            weights = RULE.integral((t - bounds[cell]) / length);
            Arrays.setAll(weights, j -> weights[j] * length);
            time = t;
        }
    }

    /** The first bound at or after a time, or the last of all. */
    private int boundAt(double t) {
        int found = Arrays.binarySearch(bounds, t);
        return Math.min(bounds.length - 1, found >= 0 ? found : -found - 1);
    }

    private static double[] response(Bound<OrbitParameter> parameter, Transition transition) {
        return transition.response(Blame.vector(parameter, parameter.value().effect(), transition.state()));
    }

    private static double[] cells(Span span, List<Epoch> breaks, double longest) {
        DoubleStream.Builder bounds = DoubleStream.builder().add(0);
        double from = 0;
        for (Epoch end : breaks) {
            double to = end.minus(span.start());
            int count = (int) Math.ceil((to - from) / longest);
            for (int i = 1; i <= count; i++) {
                bounds.add(i == count ? to : from + (to - from) * i / count);
            }
            from = to;
        }
        return bounds.build().toArray();
    }
}
