package cma.api.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The BLAS and LAPACK operations that the estimation needs. Safe for all threads.
 *
 * <p>A symmetric or triangular matrix is its upper triangle. The lower one is neither read nor written.
 */
@ConsumerType
public interface Algebra {

    /** Whether an operand is used as it is, or transposed. */
    enum Op {
        PLAIN,
        TRANSPOSED
    }

    /** A new matrix of zeros, which the caller closes. */
    Matrix zeros(int rows, int columns);

    /** A new matrix whose columns are copies of the arrays, each of that length. The caller closes it. */
    default Matrix ofColumns(int rows, double[][] columns) {
        Matrix matrix = zeros(rows, columns.length);
        for (int j = 0; j < columns.length; j++) {
            matrix.write(0, j, columns[j], 0, rows);
        }
        return matrix;
    }

    /** C = alpha·op(A)·op(B) + beta·C ({@code dgemm}). */
    void multiply(double alpha, Matrix a, Op opA, Matrix b, Op opB, double beta, Matrix c);

    /** C += alpha·op(A)·op(A)ᵀ, for a symmetric C ({@code dsyrk}). */
    void rankUpdate(double alpha, Matrix a, Op op, Matrix c);

    /** C += A·Aᵀ for these columns of A, with products that need only be good to single precision ({@code ssyrk}). */
    default void rankUpdateInSingle(List<float[]> columns, Matrix c) {
        try (Matrix a = zeros(c.rows(), columns.size())) {
            double[] wide = new double[c.rows()];
            for (int j = 0; j < columns.size(); j++) {
                float[] column = columns.get(j);
                Arrays.setAll(wide, i -> column[i]);
                a.write(0, j, wide, 0, wide.length);
            }
            rankUpdate(1, a, Op.PLAIN, c);
        }
    }

    /** C += alpha·(A·Bᵀ + B·Aᵀ), for a symmetric C ({@code dsyr2k}). */
    void rankTwoUpdate(double alpha, Matrix a, Matrix b, Matrix c);

    /**
     * Replaces a symmetric A by the triangular U with UᵀU = A ({@code dpotrf}).
     *
     * @return the first column whose pivot is not positive, if there is one; only the columns before it are then valid
     */
    OptionalInt cholesky(Matrix a);

    /** B = op(U)⁻¹·B, for a triangular U ({@code dtrsm}). */
    void solveTriangular(Matrix u, Op op, Matrix b);

    /** Replaces a triangular U by its inverse ({@code dtrtri}). */
    void invertTriangular(Matrix u);

    /**
     * Replaces A, with at least as many rows as columns, by the orthonormal Q of A = Q·R with a triangular R ({@code dgeqrf},
     * {@code dorgqr}). The default is plain Java.
     */
    default void orthonormalize(Matrix a) {
        RealMatrix q = decompose(a).getQ();
        for (int j = 0; j < a.columns(); j++) {
            a.write(0, j, q.getColumn(j), 0, a.rows());
        }
    }

    /** Leaves that R in the upper triangle of A, and anything below it ({@code dgeqrf}). The default is plain Java. */
    default void triangularize(Matrix a) {
        RealMatrix r = decompose(a).getR();
        for (int j = 0; j < a.columns(); j++) {
            a.write(0, j, r.getColumn(j), 0, j + 1);
        }
    }

    private static QRDecomposition decompose(Matrix a) {
        return new QRDecomposition(MatrixUtils.createRealMatrix(
                        IntStream.range(0, a.columns()).mapToObj(a::column).toArray(double[][]::new))
                .transpose());
    }

    /** Lets each later call use up to that many threads. Call it only while no other call runs. */
    void useThreads(int count);

    /** How many threads the caller may keep busy, in calls or with work of its own: by default one. */
    default int threads() {
        return 1;
    }
}
