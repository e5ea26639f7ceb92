package cma.api.algebra;

import java.util.Arrays;
import java.util.OptionalInt;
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
     * Replaces A, with at least as many rows as columns, by the orthonormal Q of A = Q·R, and returns the columns of the
     * triangular R ({@code dgeqrf}, {@code dorgqr}). The default is Gram-Schmidt, done twice.
     */
    default double[][] orthonormalize(Matrix a) {
        double[][] r = new double[a.columns()][];
        try (Matrix shares = zeros(a.columns(), 1)) {
            for (int j = 0; j < r.length; j++) {
                r[j] = new double[j + 1];
                Matrix column = a.block(0, j, a.rows(), 1);
                for (int round = 0; round < 2 && j > 0; round++) {
                    multiply(
                            1,
                            a.block(0, 0, a.rows(), j),
                            Op.TRANSPOSED,
                            column,
                            Op.PLAIN,
                            0,
                            shares.block(0, 0, j, 1));
                    multiply(-1, a.block(0, 0, a.rows(), j), Op.PLAIN, shares.block(0, 0, j, 1), Op.PLAIN, 1, column);
                    for (int i = 0; i < j; i++) {
                        r[j][i] += shares.get(i, 0);
                    }
                }
                double[] rest = a.column(j);
                double length = Math.sqrt(
                        Arrays.stream(rest).map(value -> value * value).sum());
                a.write(
                        0,
                        j,
                        Arrays.stream(rest)
                                .map(value -> length == 0 ? 0 : value / length)
                                .toArray(),
                        0,
                        rest.length);
                r[j][j] = length;
            }
        }
        return r;
    }

    /** Lets each later call use up to that many threads. Call it only while no other call runs. */
    void useThreads(int count);
}
