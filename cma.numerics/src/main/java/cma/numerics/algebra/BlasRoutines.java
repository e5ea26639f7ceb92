package cma.numerics.algebra;

import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import java.nio.ByteBuffer;

/** The bare calls into one native library, on matrices of {@link NativeStorage}. Every triangle is an upper one. */
interface BlasRoutines {

    /** The address of that many zeros, or 0 if there is no room. */
    long allocate(long doubles);

    /** In the processor's order of bytes. */
    ByteBuffer bytes(long address, int count);

    void free(long address);

    void setThreads(int count);

    void dgemm(Op opA, Op opB, int inner, double alpha, Matrix a, Matrix b, double beta, Matrix c);

    void dsyrk(Op op, int inner, double alpha, Matrix a, Matrix c);

    void dsyr2k(int inner, double alpha, Matrix a, Matrix b, Matrix c);

    /** C = A·Bᵀ, on floats at these addresses. All three have the same stride. */
    void sgemm(int rows, int columns, int inner, long a, long b, long c, int stride);

    /** C = A·Aᵀ, likewise. */
    void ssyrk(int size, int inner, long a, long c, int stride);

    void dtrsm(Op op, Matrix u, Matrix b);

    /** Gives LAPACK's {@code info}. */
    int dpotrf(Matrix a);

    /** Gives LAPACK's {@code info}. */
    int dtrtri(Matrix u);

    void dgeqrf(Matrix a, Matrix factors, Matrix work);

    void dorgqr(Matrix a, Matrix factors, Matrix work);
}
