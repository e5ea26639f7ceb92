package cma.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.algebra.Algebra;
import cma.api.algebra.Algebra.Op;
import cma.api.algebra.LinearAlgebra;
import cma.api.algebra.Matrix;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

/** What a {@link LinearAlgebra} must do, against Hipparchus, on blocks that lie inside larger matrices. */
public abstract class LinearAlgebraContract<O extends Record> extends ServiceContract<LinearAlgebra<O>, O> {
    private final Random random = new Random(1);

    private RealMatrix random(int rows, int columns) {
        double[][] values = new double[rows][];
        Arrays.setAll(values, i -> random.doubles(columns, -1, 1).toArray());
        return MatrixUtils.createRealMatrix(values);
    }

    private static Matrix block(Algebra algebra, RealMatrix values) {
        int rows = values.getRowDimension();
        Matrix block =
                algebra.zeros(rows + 5, values.getColumnDimension() + 4).block(2, 3, rows, values.getColumnDimension());
        for (int j = 0; j < block.columns(); j++) {
            block.write(0, j, values.getColumn(j), 0, rows);
        }
        return block;
    }

    private static void assertHolds(Matrix actual, RealMatrix expected, boolean upperOnly) {
        for (int j = 0; j < actual.columns(); j++) {
            for (int i = 0; i < (upperOnly ? j + 1 : actual.rows()); i++) {
                assertThat(actual.get(i, j)).isCloseTo(expected.getEntry(i, j), within(1e-11));
            }
        }
    }

    @Test
    public void multiplies() {
        Algebra algebra = service().create(options());
        RealMatrix a = random(7, 5);
        RealMatrix b = random(5, 3);
        RealMatrix c = random(7, 3);
        for (Op opA : Op.values()) {
            for (Op opB : Op.values()) {
                Matrix sum = block(algebra, c);
                algebra.multiply(
                        2,
                        block(algebra, opA == Op.PLAIN ? a : a.transpose()),
                        opA,
                        block(algebra, opB == Op.PLAIN ? b : b.transpose()),
                        opB,
                        -1,
                        sum);
                assertHolds(sum, a.multiply(b).scalarMultiply(2).subtract(c), false);
            }
        }
    }

    @Test
    public void addsProductsInSinglePrecisionBeyondTheRangeOfAFloat() {
        Algebra algebra = service().create(options());
        Random random = new Random(1);
        float[][] columns = new float[3][500];
        for (float[] column : columns) {
            for (int i = 0; i < column.length; i++) {
                column[i] = 1e25f * random.nextFloat();
            }
        }
        try (Matrix whole = algebra.zeros(502, 502)) {
            Matrix sum = whole.block(1, 1, 500, 500);
            algebra.rankUpdateInSingle(List.of(columns), sum);
            algebra.rankUpdateInSingle(List.of(columns), sum);
            for (int j = 0; j < 500; j += 7) {
                for (int i = 0; i < 500; i += 7) {
                    double expected = 0;
                    for (float[] column : columns) {
                        expected += i <= j ? 2.0 * column[i] * column[j] : 0;
                    }
                    assertThat(Math.abs(sum.get(i, j) - expected)).isLessThanOrEqualTo(1e-6 * expected);
                }
            }
        }
    }

    @Test
    public void solvesLeastSquares() {
        Algebra algebra = service().create(options());
        RealMatrix a = random(300, 140);
        RealMatrix b = random(140, 2);
        RealMatrix normal = a.transposeMultiply(a);
        Matrix u = block(algebra, MatrixUtils.createRealMatrix(140, 140));
        algebra.rankUpdate(0.25, block(algebra, a), Op.TRANSPOSED, u);
        algebra.rankUpdate(0.25, block(algebra, a.transpose()), Op.PLAIN, u);
        algebra.rankTwoUpdate(
                0.125,
                block(algebra, a.transpose()),
                block(algebra, a.transpose().scalarMultiply(2)),
                u);
        assertHolds(u, normal, true);
        assertThat(u.get(139, 0)).isZero();

        assertThat(algebra.cholesky(u)).isEmpty();
        Matrix x = block(algebra, b);
        algebra.solveTriangular(u, Op.TRANSPOSED, x);
        algebra.solveTriangular(u, Op.PLAIN, x);
        assertHolds(x, new QRDecomposition(normal).getSolver().solve(b), false);

        algebra.invertTriangular(u);
        assertHolds(u, MatrixUtils.inverse(new CholeskyDecomposition(normal).getLT()), true);
    }

    @Test
    public void choleskyNamesTheFailingColumn() {
        Algebra algebra = service().create(options());
        assertThat(algebra.cholesky(block(algebra, MatrixUtils.createRealDiagonalMatrix(new double[] {1, 2, 0, 4}))))
                .hasValue(2);
    }

    @Test
    public void isSafeForThreads() {
        Algebra algebra = service().create(options());
        algebra.useThreads(1);
        double[][] columns = random(30, 40).getData();
        Checks.sameInAllThreads(10, () -> {
            try (Matrix a = algebra.ofColumns(40, columns);
                    Matrix normal = algebra.zeros(30, 30)) {
                algebra.rankUpdate(1, a, Op.TRANSPOSED, normal);
                assertThat(algebra.cholesky(normal)).isEmpty();
                return normal.column(29);
            }
        });
    }
}
