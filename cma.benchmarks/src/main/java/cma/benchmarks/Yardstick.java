package cma.benchmarks;

import cma.api.algebra.Algebra;
import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import cma.api.estimation.StokesOrder;
import cma.api.service.NoOptions;
import cma.numerics.algebra.OpenBlas;
import java.util.Random;

/** The times of bare OpenBLAS calls on one thread, in seconds. */
final class Yardstick {
    /** Of a GRACE day: range-rates every 5 s, and two satellites' positions every 30 s. */
    private static final int ROWS = 34_560;

    private static final int PANELS = 10;

    private final Algebra algebra = new OpenBlas().create(new NoOptions());

    /** {@code dsyrk} on a day's design matrix. At degree 60 this is F. */
    double rankUpdate(int degree) {
        int size = StokesOrder.count(degree);
        try (Matrix panel = random(algebra, size, ROWS / PANELS);
                Matrix sum = algebra.zeros(size, size)) {
            // The first call pays for the pages.
            algebra.rankUpdate(1, panel.block(0, 0, size, 64), Op.PLAIN, sum);
            long start = System.nanoTime();
            for (int i = 0; i < PANELS; i++) {
                algebra.rankUpdate(1, panel, Op.PLAIN, sum);
            }
            return (System.nanoTime() - start) / 1e9;
        }
    }

    /** {@code dpotrf}, {@code dtrsm} forward and back, and {@code dtrtri}. */
    double solution(int degree) {
        int size = StokesOrder.count(degree);
        try (Matrix panel = random(algebra, size, 64);
                Matrix normal = algebra.zeros(size, size);
                Matrix vector = random(algebra, size, 1)) {
            algebra.rankUpdate(1, panel, Op.PLAIN, normal);
            for (int i = 0; i < size; i++) {
                normal.add(i, i, size);
            }
            long start = System.nanoTime();
            if (algebra.cholesky(normal).isPresent()) {
                throw new IllegalStateException("The trial matrix is not positive definite");
            }
            algebra.solveTriangular(normal, Op.TRANSPOSED, vector);
            algebra.solveTriangular(normal, Op.PLAIN, vector);
            algebra.invertTriangular(normal);
            return (System.nanoTime() - start) / 1e9;
        }
    }

    /** Seeded numbers between −1 and 1. The caller closes the matrix. */
    static Matrix random(Algebra algebra, int rows, int columns) {
        Random random = new Random(1);
        Matrix matrix = algebra.zeros(rows, columns);
        for (int j = 0; j < columns; j++) {
            matrix.write(0, j, random.doubles(rows, -1, 1).toArray(), 0, rows);
        }
        return matrix;
    }
}
