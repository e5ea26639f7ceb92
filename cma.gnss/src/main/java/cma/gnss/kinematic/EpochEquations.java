package cma.gnss.kinematic;

import cma.api.orbit.State;
import cma.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * One epoch's normal equations, with the clocks and the position pre-eliminated.
 *
 * @param start where they are linearized
 * @param rows by table
 * @param biases the unknowns that remain, in rising order
 * @param cofactors of the position, if the biases were known
 * @param follow for each bias and then for the residuals, what a unit of it explains of the position
 * @param reduced the normal matrix of the biases, bordered by the right-hand side
 */
record EpochEquations(
        State start,
        List<List<PositionEquation>> rows,
        int[] biases,
        double[][] cofactors,
        double[][] follow,
        double[][] reduced) {
    /** Empty if the geometry is too weak for a position. */
    static Optional<EpochEquations> of(State start, List<List<PositionEquation>> rows) {
        int[] biases = rows.stream()
                .flatMap(List::stream)
                .flatMap(row -> row.biases.stream())
                .mapToInt(PositionEquation.Term::unknown)
                .distinct()
                .sorted()
                .toArray();
        int rest = biases.length + 1;
        double[][] normal = new double[3 + rest][3 + rest];
        rows.forEach(table -> add(table, biases, normal));
        double heaviest = rows.stream()
                .flatMap(List::stream)
                .mapToDouble(row -> row.weight)
                .max()
                .orElse(0);
        return EpochAlgebra.inverse(new double[][] {
                    Arrays.copyOf(normal[0], 3), Arrays.copyOf(normal[1], 3), Arrays.copyOf(normal[2], 3)
                })
                .filter(q -> Math.sqrt(heaviest * (q[0][0] + q[1][1] + q[2][2])) <= KinematicSolution.MOST_DILUTION)
                .map(q -> {
                    double[][] follow = new double[rest][];
                    Arrays.setAll(follow, k -> EpochAlgebra.times(q, normal[3 + k]));
                    double[][] reduced = new double[biases.length][rest];
                    for (int i = 0; i < biases.length; i++) {
                        for (int j = 0; j < rest; j++) {
                            reduced[i][j] = normal[3 + i][3 + j] - Vectors.dot(follow[j], normal[3 + i]);
                        }
                    }
                    return new EpochEquations(start, rows, biases, q, follow, reduced);
                });
    }

    /** Rows less their weighted mean have lost the clock. */
    private static void add(List<PositionEquation> table, int[] biases, double[][] normal) {
        double total = table.stream().mapToDouble(row -> row.weight).sum();
        double[][] columns = new double[table.size()][];
        double[] mean = new double[normal.length];
        for (int i = 0; i < columns.length; i++) {
            PositionEquation row = table.get(i);
            columns[i] = Arrays.copyOf(row.byPosition.toArray(), normal.length);
            for (PositionEquation.Term term : row.biases) {
                columns[i][3 + Arrays.binarySearch(biases, term.unknown())] += term.partial();
            }
            columns[i][normal.length - 1] = row.residual;
            Vectors.add(mean, row.weight / total, columns[i]);
        }
        for (int i = 0; i < columns.length; i++) {
            Vectors.add(columns[i], -1, mean);
            EpochAlgebra.addProduct(normal, table.get(i).weight, columns[i]);
        }
    }

    /** The change of position that goes with the values of all biases. */
    Vector3D shift(double[] values) {
        double[] shift = follow[biases.length].clone();
        for (int k = 0; k < biases.length; k++) {
            Vectors.add(shift, -values[biases[k]], follow[k]);
        }
        return new Vector3D(shift);
    }

    /** Writes the residuals, less the clocks, into those of each table. */
    void residuals(double[] values, double[][] residuals) {
        Vector3D shift = shift(values);
        for (List<PositionEquation> table : rows) {
            double clock = table.stream()
                            .mapToDouble(row -> row.weight * row.left(shift, values))
                            .sum()
                    / table.stream().mapToDouble(row -> row.weight).sum();
            table.forEach(row -> residuals[row.table][row.index] = row.left(shift, values) - clock);
        }
    }
}
