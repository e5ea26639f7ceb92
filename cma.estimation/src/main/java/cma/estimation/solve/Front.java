package cma.estimation.solve;

import cma.api.estimation.ArcEquations;
import cma.api.estimation.Parameter;
import cma.api.estimation.TableEquations;
import cma.numerics.statistics.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The normal equations of the few unknowns that a sweep along an arc has met and not yet removed. The residuals count as
 * one more unknown, {@link #RESIDUALS}, which is never removed.
 */
final class Front {

    static final int RESIDUALS = -1;

    /** A squared pivot below this share of the products that it was formed from is rounding noise. */
    static final double SINGULAR = 1e-14;

    /**
     * What the removal of some unknowns leaves behind. With U from their normal matrix UᵀU, and R = U⁻ᵀ times their
     * products with the others, they are −U⁻¹·R times the others, where the residuals count as −1.
     *
     * @param rows for each removed unknown, its row of U followed by its row of R
     */
    record Removal(int[] removed, int[] others, double[][] rows) {}

    private int[] unknowns = {RESIDUALS};
    private double[][] matrix = new double[1][1];

    /** For each unknown, the size of the products that went into its diagonal element. */
    private double[] magnitudes = new double[1];

    /** The same before the last removal, which may have cancelled them. */
    private double[] cancelled = new double[1];

    /** What the removals have taken off lᵀPl, and constraints have added to it. */
    double squareSumChange() {
        int last = unknowns.length - 1;
        return matrix[last][last];
    }

    void add(TableEquations.Block block, double weight) {
        int[] at = include(block.unknowns());
        int last = unknowns.length - 1;
        for (int i = 0; i < at.length; i++) {
            double[] products = block.products()[i];
            for (int j = 0; j < at.length; j++) {
                matrix[at[i]][at[j]] += weight * products[j];
            }
            matrix[at[i]][last] += weight * products[at.length];
            matrix[last][at[i]] = matrix[at[i]][last];
        }
    }

    /** Adds the observation that a parameter's total is zero. */
    void constrain(int unknown, Parameter parameter) {
        double weight = 1 / (parameter.sigma() * parameter.sigma());
        add(new TableEquations.Block(new int[] {unknown}, new double[][] {{1, -parameter.value()}}), weight);
        matrix[unknowns.length - 1][unknowns.length - 1] += weight * parameter.value() * parameter.value();
    }

    /**
     * * Replaces states, or a parameter that is tied, by the linear functions that a link gives for them.
     *
     * @return for each state, its products with the states and then with the remaining unknowns once the link is put in,
     *     as if they were the rows of a removal
     */
    Removal substitute(int[] states, ArcEquations.Link link) {
        include(link.unknowns());
        moveToStart(states);
        int count = states.length;
        int[] at = include(link.unknowns());
        for (int s = 0; s < count; s++) {
            for (int j = 0; j < at.length; j++) {
                double factor = link.factors()[s][j];
                Vectors.add(matrix[at[j]], factor, matrix[s]);
                magnitudes[at[j]] += factor * factor * cancelled[s];
            }
        }
        for (double[] row : matrix) {
            for (int s = 0; s < count; s++) {
                for (int j = 0; j < at.length; j++) {
                    row[at[j]] += link.factors()[s][j] * row[s];
                }
            }
        }
        return split(count);
    }

    /**
     * Eliminates some unknowns, in the given order.
     *
     * @param undetermined makes the exception for the first that depends on those before it
     */
    Removal eliminate(int[] removed, IntFunction<RuntimeException> undetermined) {
        moveToStart(removed);
        Arrays.setAll(cancelled, i -> Math.abs(matrix[i][i]));
        for (int k = 0; k < removed.length; k++) {
            double[] row = matrix[k];
            if (!(row[k] > SINGULAR * Math.max(cancelled[k], magnitudes[k]))) {
                throw undetermined.apply(removed[k]);
            }
            double scale = 1 / Math.sqrt(row[k]);
            Arrays.fill(row, 0, k, 0);
            for (int j = k; j < row.length; j++) {
                row[j] *= scale;
            }
            for (int i = k + 1; i < row.length; i++) {
                Vectors.add(matrix[i], -row[i], row);
            }
        }
        return split(removed.length);
    }

    /** Takes the leading unknowns out. */
    private Removal split(int count) {
        Removal removal = new Removal(
                Arrays.copyOf(unknowns, count),
                Arrays.copyOfRange(unknowns, count, unknowns.length),
                Arrays.copyOf(matrix, count));
        arrange(removal.others());
        return removal;
    }

    private void moveToStart(int[] first) {
        arrange(IntStream.concat(Arrays.stream(first).filter(unknown -> unknown != RESIDUALS), Arrays.stream(unknowns))
                .distinct()
                .toArray());
    }

    /** Makes room for unknowns that are new, and returns the places of all the given ones. */
    private int[] include(int[] wanted) {
        if (Arrays.stream(places(wanted)).anyMatch(place -> place < 0)) {
            moveToStart(wanted);
        }
        return places(wanted);
    }

    private int[] places(int[] wanted) {
        Map<Integer, Integer> places = new HashMap<>();
        for (int i = 0; i < unknowns.length; i++) {
            places.put(unknowns[i], i);
        }
        return Arrays.stream(wanted)
                .map(unknown -> places.getOrDefault(unknown, -1))
                .toArray();
    }

    private void arrange(int[] order) {
        int[] from = places(order);
        double[][] arranged = new double[order.length][order.length];
        for (int i = 0; i < order.length; i++) {
            for (int j = 0; from[i] >= 0 && j < order.length; j++) {
                arranged[i][j] = from[j] < 0 ? 0 : matrix[from[i]][from[j]];
            }
        }
        double[] oldMagnitudes = magnitudes;
        double[] oldCancelled = cancelled;
        magnitudes = Arrays.stream(from)
                .mapToDouble(place -> place < 0 ? 0 : oldMagnitudes[place])
                .toArray();
        cancelled = Arrays.stream(from)
                .mapToDouble(place -> place < 0 ? 0 : oldCancelled[place])
                .toArray();
        unknowns = order;
        matrix = arranged;
    }
}
