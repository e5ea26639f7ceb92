package cma.numerics.algebra;

import cma.api.algebra.Algebra;
import cma.api.algebra.LinearAlgebra;
import cma.api.algebra.Matrix;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.OptionalInt;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.osgi.service.component.annotations.Component;

/**
 * Hands the operations to EJML, whose matrices are stored by rows: copied column by column, an operand arrives there
 * transposed, and an upper triangle as a lower one.
 */
@Component(service = LinearAlgebra.class)
@ServiceName("ejml")
@Help("Plain Java on the heap: works everywhere, and is about ten times slower")
public final class Ejml implements LinearAlgebra<NoOptions>, Algebra {

    /** Columns of a symmetric matrix that are updated at once. */
    private static final int PANEL = 128;

    private record HeapStorage(DoubleBuffer[] columns) implements ColumnMatrix.Storage {

        @Override
        public DoubleBuffer column(int index) {
            return columns[index];
        }

        @Override
        public void free() {}
    }

    @Override
    public Algebra create(NoOptions options) {
        return this;
    }

    @Override
    public Matrix zeros(int rows, int columns) {
        DoubleBuffer[] buffers = new DoubleBuffer[columns];
        Arrays.setAll(buffers, j -> DoubleBuffer.allocate(rows));
        return new ColumnMatrix<>(new HeapStorage(buffers), rows, columns);
    }

    @Override
    public void multiply(double alpha, Matrix a, Op opA, Matrix b, Op opB, double beta, Matrix c) {
        Shapes.product(a, opA, b, opB, c);
        DMatrixRMaj sum = beta == 0 ? new DMatrixRMaj(c.columns(), c.rows()) : transposed(c, Op.PLAIN);
        CommonOps_DDRM.scale(beta, sum);
        CommonOps_DDRM.multAdd(alpha, transposed(b, opB), transposed(a, opA), sum);
        for (int j = 0; j < c.columns(); j++) {
            c.write(0, j, sum.data, j * c.rows(), c.rows());
        }
    }

    @Override
    public void rankUpdate(double alpha, Matrix a, Op op, Matrix c) {
        Shapes.rankUpdate(a, op, c);
        DMatrixRMaj factor = transposed(a, op);
        addToTriangle(alpha, factor, factor, c);
    }

    @Override
    public void rankTwoUpdate(double alpha, Matrix a, Matrix b, Matrix c) {
        Shapes.product(a, Op.PLAIN, b, Op.TRANSPOSED, c);
        DMatrixRMaj left = transposed(a, Op.PLAIN);
        DMatrixRMaj right = transposed(b, Op.PLAIN);
        addToTriangle(alpha, left, right, c);
        addToTriangle(alpha, right, left, c);
    }

    /** Adds the upper triangle of alpha·leftᵀ·right. */
    private static void addToTriangle(double alpha, DMatrixRMaj left, DMatrixRMaj right, Matrix c) {
        int inner = left.numRows;
        for (int first = 0; first < c.columns() && inner > 0; first += PANEL) {
            int end = Math.min(c.columns(), first + PANEL);
            DMatrixRMaj sum = transposed(c.block(0, first, end, end - first), Op.PLAIN);
            CommonOps_DDRM.multAddTransA(
                    alpha,
                    CommonOps_DDRM.extract(right, 0, inner, first, end),
                    CommonOps_DDRM.extract(left, 0, inner, 0, end),
                    sum);
            for (int j = first; j < end; j++) {
                c.write(0, j, sum.data, (j - first) * end, j + 1);
            }
        }
    }

    /** Column by column, because EJML's own decomposition does not tell which pivot failed. */
    @Override
    public OptionalInt cholesky(Matrix a) {
        double[][] u = new double[Shapes.square(a)][];
        for (int j = 0; j < u.length; j++) {
            double[] column = new double[j + 1];
            u[j] = column;
            a.read(0, j, column, 0, j + 1);
            for (int i = 0; i <= j; i++) {
                double rest = column[i];
                for (int k = 0; k < i; k++) {
                    rest -= u[i][k] * column[k];
                }
                column[i] = i < j ? rest / u[i][i] : Math.sqrt(rest);
            }
            if (!(column[j] > 0)) {
                return OptionalInt.of(j);
            }
            a.write(0, j, column, 0, j + 1);
        }
        return OptionalInt.empty();
    }

    @Override
    public void solveTriangular(Matrix u, Op op, Matrix b) {
        int size = Shapes.system(u, b);
        double[] triangle = transposed(u, op == Op.PLAIN ? Op.TRANSPOSED : Op.PLAIN).data;
        for (int j = 0; j < b.columns(); j++) {
            double[] column = b.column(j);
            if (op == Op.PLAIN) {
                TriangularSolver_DDRM.solveU(triangle, column, size);
            } else {
                TriangularSolver_DDRM.solveL(triangle, column, size);
            }
            b.write(0, j, column, 0, size);
        }
    }

    @Override
    public void invertTriangular(Matrix u) {
        int size = Shapes.square(u);
        double[] lower = transposed(u, Op.PLAIN).data;
        TriangularSolver_DDRM.invertLower(lower, size);
        for (int j = 0; j < size; j++) {
            u.write(0, j, lower, j * size, j + 1);
        }
    }

    @Override
    public void useThreads(int count) {
        // EJML's operations run on the calling thread.
    }

    /** A copy of op(A)ᵀ. */
    private static DMatrixRMaj transposed(Matrix a, Op op) {
        DMatrixRMaj copy = new DMatrixRMaj(a.columns(), a.rows());
        for (int j = 0; j < a.columns(); j++) {
            a.read(0, j, copy.data, j * a.rows(), a.rows());
        }
        return op == Op.PLAIN ? copy : CommonOps_DDRM.transpose(copy, null);
    }
}
