package cma.api.estimation;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A few weighted rows that hold the long waves of many. Their products with the Stokes columns stand for those of the many.
 *
 * @param own their derivatives by the arc's unknowns, and observed minus computed
 * @param stokes for each row, its derivatives by the Stokes coefficients
 */
public record ThinnedRows(TableEquations.Block own, float[][] stokes) {

    /** With the Stokes columns at some places alone, and with this factor on the weight. */
    public ThinnedRows selected(int[] places, double weight) {
        double root = Math.sqrt(weight);
        float[][] selected = new float[stokes.length][places.length];
        for (int i = 0; i < selected.length; i++) {
            for (int k = 0; k < places.length; k++) {
                selected[i][k] = (float) (root * stokes[i][places[k]]);
            }
        }
        return new ThinnedRows(
                new TableEquations.Block(
                        own.unknowns(),
                        Stream.of(own.rows())
                                .map(row -> Arrays.stream(row)
                                        .map(value -> root * value)
                                        .toArray())
                                .toArray(double[][]::new)),
                selected);
    }
}
