package cma.numerics.algebra;

import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import java.nio.DoubleBuffer;

/** The bare calls into one native library, on matrices of {@link NativeStorage}. Every triangle is an upper one. */
interface BlasRoutines {

    /** The address of that many zeros, or 0 if there is no room. */
    long allocate(long doubles);

    DoubleBuffer buffer(long address, int doubles);

    void free(long address);

    void setThreads(int count);

    void dgemm(Op opA, Op opB, int inner, double alpha, Matrix a, Matrix b, double beta, Matrix c);

    void dsyrk(Op op, int inner, double alpha, Matrix a, Matrix c);

    void dsyr2k(int inner, double alpha, Matrix a, Matrix b, Matrix c);

    void dtrsm(Op op, Matrix u, Matrix b);

    /** Gives LAPACK's {@code info}. */
    int dpotrf(Matrix a);

    /** Gives LAPACK's {@code info}. */
    int dtrtri(Matrix u);

    void dgeqrf(Matrix a, Matrix factors, Matrix work);

    void dorgqr(Matrix a, Matrix factors, Matrix work);
}
