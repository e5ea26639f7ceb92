package cma.estimation.celestial;

import cma.api.force.OrbitParameter;
import cma.api.job.Blame;
import cma.api.service.Bound;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.numerics.dynamics.Trajectories;
import cma.numerics.dynamics.Transition;
import cma.numerics.quadrature.GaussRule;
import cma.numerics.statistics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The coefficients α(t) of one satellite's orbit parameters (Beutler et al. 2010a, eq. 16): constants for a pulse, and
 * Gaussian quadratures for an acceleration, which stay constant once it has stopped. Times are seconds since the start of
 * the orbits. For use by one thread.
 */
final class Quadratures {

    private static final GaussRule RULE = GaussRule.of(5);

    /** In seconds. The integrands turn with a few cycles per revolution. */
    private static final double LONGEST_CELL = 60;

    /** One parameter's α at the start of each of its cells and after the last, and its integrand at each cell's nodes. */
    private record Table(int firstCell, double[][] alpha, double[][][] integrand) {}

    private final double[] bounds;
    private final Table[] tables;
    private double time = Double.NaN;
    private int cell;
    private double[] weights = new double[0];

    Quadratures(Trajectories orbits, int satellite, List<Bound<OrbitParameter>> parameters) {
        Span span = orbits.span();
        bounds = cells(span, orbits.breaks());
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
        double[][] before = new double[6][shares.size()];
        double[][] change = new double[6][shares.size()];
        alphas(since, shares, before);
        double[] changeTime = {Double.NaN};
        return (t, sensitivity, row, offset) -> {
            if (t != changeTime[0]) {
                alphas(t, shares, change);
                Arrays.setAll(change, i -> {
                    Vectors.add(change[i], -1, before[i]);
                    return change[i];
                });
                changeTime[0] = t;
            }
            for (int i = 0; i < 6; i++) {
                for (int k = 0; k < shares.size(); k++) {
                    row[offset + k] += sensitivity[i] * change[i][k];
                }
            }
        };
    }

    /** Writes α(t) by component and then by share. */
    private void alphas(double t, List<Optional<Unknowns.Share>> shares, double[][] alphas) {
        locate(t);
        for (int k = 0; k < shares.size(); k++) {
            Unknowns.Share share = shares.get(k).orElse(null);
            if (share != null) {
                Table table = tables[share.parameter()];
                int own = cell - table.firstCell;
                for (int i = 0; i < 6; i++) {
                    double sum = own < 0 ? 0 : table.alpha[Math.min(own, table.integrand.length)][i];
                    for (int j = 0; own >= 0 && own < table.integrand.length && j < weights.length; j++) {
                        sum += weights[j] * table.integrand[own][j][i];
                    }
                    alphas[i][k] = share.sign() * sum;
                }
            }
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

    private static double[] cells(Span span, List<Epoch> breaks) {
        DoubleStream.Builder bounds = DoubleStream.builder().add(0);
        double from = 0;
        for (Epoch end : breaks) {
            double to = end.minus(span.start());
            int count = (int) Math.ceil((to - from) / LONGEST_CELL);
            for (int i = 1; i <= count; i++) {
                bounds.add(i == count ? to : from + (to - from) * i / count);
            }
            from = to;
        }
        return bounds.build().toArray();
    }
}
