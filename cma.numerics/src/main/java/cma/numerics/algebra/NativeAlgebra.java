package cma.numerics.algebra;

import cma.api.algebra.Algebra;
import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import java.util.List;
import java.util.OptionalInt;

/** Hands the operations to a native library. There is one for each library, whose number of threads all callers share. */
final class NativeAlgebra implements Algebra {

    /**
     * OpenBLAS's threaded {@code dsyrk}, which {@code dpotrf} calls too, packs a thread's whole share of the columns into a
     * buffer of 128 MiB without a check ({@code level3_syrk_threaded.c}). On two threads with AVX-512, about 61,500 columns
     * overrun it. A wider triangle than this is therefore done in halves.
     */
    private static final int WIDEST = 1 << 15;

    private final int widest;
    private final BlasRoutines routines;
    private final LibraryThreads threads;

    NativeAlgebra(BlasRoutines routines) {
        this(routines, WIDEST);
    }

    NativeAlgebra(BlasRoutines routines, int widest) {
        this.routines = routines;
        this.widest = widest;
        threads = new LibraryThreads(routines::setThreads);
    }

    @Override
    public Matrix zeros(int rows, int columns) {
        return new ColumnMatrix<>(new NativeStorage(routines, rows, columns), rows, columns);
    }

    @Override
    public void multiply(double alpha, Matrix a, Op opA, Matrix b, Op opB, double beta, Matrix c) {
        int inner = Shapes.product(a, opA, b, opB, c);
        threads.sized(
                (double) inner * c.rows() * c.columns(), () -> routines.dgemm(opA, opB, inner, alpha, a, b, beta, c));
    }

    @Override
    public void rankUpdate(double alpha, Matrix a, Op op, Matrix c) {
        int inner = Shapes.rankUpdate(a, op, c);
        if (c.rows() > widest) {
            rankUpdateInHalves(alpha, a, op, c);
            return;
        }
        threads.inTurn(() -> {
            routines.dsyrk(op, inner, alpha, a, c);
            return 0;
        });
    }

    private void rankUpdateInHalves(double alpha, Matrix a, Op op, Matrix c) {
        int half = c.rows() / 2;
        int rest = c.rows() - half;
        boolean plain = op == Op.PLAIN;
        Matrix first = plain ? a.block(0, 0, half, a.columns()) : a.block(0, 0, a.rows(), half);
        Matrix second = plain ? a.block(half, 0, rest, a.columns()) : a.block(0, half, a.rows(), rest);
        rankUpdate(alpha, first, op, c.block(0, 0, half, half));
        multiply(alpha, first, op, second, plain ? Op.TRANSPOSED : Op.PLAIN, 1, c.block(0, half, half, rest));
        rankUpdate(alpha, second, op, c.block(half, half, rest, rest));
    }

    @Override
    public void rankUpdateInSingle(List<float[]> columns, Matrix c) {
        threads.inTurn(() -> {
            SingleRankUpdate.add(routines, columns, c);
            return 0;
        });
    }

    @Override
    public void rankTwoUpdate(double alpha, Matrix a, Matrix b, Matrix c) {
        int inner = Shapes.product(a, Op.PLAIN, b, Op.TRANSPOSED, c);
        Shapes.square(c);
        routines.dsyr2k(inner, alpha, a, b, c);
    }

    @Override
    public OptionalInt cholesky(Matrix a) {
        if (Shapes.square(a) > widest) {
            return choleskyInHalves(a);
        }
        int info = threads.inTurn(() -> routines.dpotrf(a));
        return info > 0 ? OptionalInt.of(info - 1) : OptionalInt.empty();
    }

    private OptionalInt choleskyInHalves(Matrix a) {
        int half = a.rows() / 2;
        int rest = a.rows() - half;
        Matrix first = a.block(0, 0, half, half);
        OptionalInt failed = cholesky(first);
        if (failed.isPresent()) {
            return failed;
        }
        Matrix mixed = a.block(0, half, half, rest);
        Matrix second = a.block(half, half, rest, rest);
        solveTriangular(first, Op.TRANSPOSED, mixed);
        rankUpdate(-1, mixed, Op.TRANSPOSED, second);
        return cholesky(second).stream().map(column -> half + column).findFirst();
    }

    @Override
    public void solveTriangular(Matrix u, Op op, Matrix b) {
        Shapes.system(u, b);
        routines.dtrsm(op, u, b);
    }

    @Override
    public void invertTriangular(Matrix u) {
        Shapes.square(u);
        if (routines.dtrtri(u) != 0) {
            throw new IllegalArgumentException("The triangular matrix is singular");
        }
    }

    @Override
    public void triangularize(Matrix a) {
        decompose(a, false);
    }

    @Override
    public void orthonormalize(Matrix a) {
        decompose(a, true);
    }

    private void decompose(Matrix a, boolean orthonormal) {
        int size = Shapes.square(a.block(0, 0, a.columns(), a.columns()));
        int space = 64 * size + 64;

        try (Matrix factors = zeros(size, 1);
                Matrix work = zeros(space, 1)) {
            // The threads meet at each column, so it is the work of one column that counts.
            threads.sized((double) a.rows() * size, () -> {
                routines.dgeqrf(a, factors, work);
                if (orthonormal) {
                    routines.dorgqr(a, factors, work);
                }
            });
        }
    }

    @Override
    public void useThreads(int count) {
        threads.set(count);
    }

    @Override
    public int threads() {
        return threads.count();
    }
}
