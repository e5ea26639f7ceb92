package cma.estimation.solve;

import cma.api.algebra.Algebra;
import cma.api.algebra.Matrix;
import cma.api.estimation.ArcEquations;
import cma.api.estimation.NormalEquations;
import cma.api.estimation.StokesOrder;
import cma.api.estimation.TableEquations;
import cma.api.service.InputException;
import cma.numerics.linear.Matrices;
import cma.numerics.normals.ThinnedSums;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How much the elimination of an arc's own unknowns magnifies a rounding of its equations. */
public final class Cancellation {

    /** The longest waves are those that orbits absorb most. */
    private static final int DEGREE = 6;

    /** At this, a rounding to 40 bits moves a solution by about a thousandth of a sigma. */
    private static final double HARMLESS = 1e7;

    private Cancellation() {}

    /** Whether the equations may be rounded to 40 bits. */
    public static boolean bearRounding(Algebra algebra, ArcEquations equations) {
        return of(algebra, equations) <= HARMLESS;
    }

    /**
     * The largest ratio of a diagonal element before and after the elimination, times the RMS of the weighted residuals: the
     * error of a solution grows with its distance from the start. Infinite if the arc does not determine its own unknowns.
     */
    static double of(Algebra algebra, ArcEquations equations) {
        int degree = Math.min(DEGREE, equations.degree());
        int count = StokesOrder.count(degree);
        double[] before = new double[count];
        Map<String, TableEquations> tables = new LinkedHashMap<>();
        equations.tables().forEach((name, table) -> {
            Matrix field = algebra.zeros(count + 1, count + 1);
            field.addTriangle(1, table.field().matrix().block(0, 0, count, count));
            TableEquations low = ThinnedSums.whole(
                    algebra,
                    new TableEquations(
                            table.blocks(),
                            leadingRows(algebra, table.mixed(), count),
                            new NormalEquations(field, table.field().observations()),
                            table.apart().stream()
                                    .map(rows -> rows.selected(
                                            IntStream.range(0, count).toArray(), 1))
                                    .toList()));
            Arrays.setAll(before, k -> before[k] + field.get(k, k));
            tables.put(name, low);
        });
        ArcEquations low = new ArcEquations(
                equations.arc(),
                equations.parameters(),
                equations.links(),
                leadingRows(algebra, equations.linkField(), count),
                degree,
                tables);
        try (Elimination elimination = new Elimination(algebra, low, Conditions.NONE, false)) {
            NormalEquations after = elimination.reduced(List.of(), Map.of()).field();
            double squares = after.matrix().get(count, count) / (double) Math.max(1, after.observations());
            return Math.sqrt(Math.max(1, squares))
                    * IntStream.range(0, count)
                            .mapToDouble(
                                    k -> before[k] / Math.max(0, after.matrix().get(k, k)))
                            .max()
                            .orElse(1);
        } catch (InputException undetermined) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private static Matrix leadingRows(Algebra algebra, Matrix matrix, int count) {
        Matrix copy = algebra.zeros(count, matrix.columns());
        Matrices.add(copy, 1, matrix.block(0, 0, count, matrix.columns()));
        return copy;
    }
}
