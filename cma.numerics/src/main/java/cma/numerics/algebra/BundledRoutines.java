package cma.numerics.algebra;

import static cma.numerics.algebra.NativeStorage.stride;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeqrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dorgqr_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dtrtri_work;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLeft;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasUpper;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dsyr2k;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dsyrk;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrsm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_sgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_ssyrk;
import static org.bytedeco.openblas.presets.openblas_nolapack.blas_set_num_threads;

import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas;

/** The OpenBLAS that comes with CMA, through JavaCPP. */
final class BundledRoutines implements BlasRoutines {

    private static final byte UPPER = 'U';
    private static final byte NON_UNIT = 'N';

    private static final class Address extends DoublePointer {
        Address(long value) {
            address = value;
        }
    }

    BundledRoutines() {
        Loader.load(openblas.class);
    }

    @Override
    public long allocate(long doubles) {
        Pointer allocated = Pointer.calloc(doubles, Double.BYTES);
        return allocated == null ? 0 : allocated.address();
    }

    @Override
    public ByteBuffer bytes(long address, int count) {
        return new BytePointer(new Address(address))
                .capacity(count)
                .asByteBuffer()
                .order(ByteOrder.nativeOrder());
    }

    @Override
    public void free(long address) {
        Pointer.free(new Address(address));
    }

    @Override
    public void setThreads(int count) {
        blas_set_num_threads(count);
    }

    @Override
    public void dgemm(Op opA, Op opB, int inner, double alpha, Matrix a, Matrix b, double beta, Matrix c) {
        cblas_dgemm(
                CblasColMajor,
                code(opA),
                code(opB),
                c.rows(),
                c.columns(),
                inner,
                alpha,
                start(a),
                stride(a),
                start(b),
                stride(b),
                beta,
                start(c),
                stride(c));
    }

    @Override
    public void dsyrk(Op op, int inner, double alpha, Matrix a, Matrix c) {
        cblas_dsyrk(
                CblasColMajor,
                CblasUpper,
                code(op),
                c.rows(),
                inner,
                alpha,
                start(a),
                stride(a),
                1,
                start(c),
                stride(c));
    }

    @Override
    public void dsyr2k(int inner, double alpha, Matrix a, Matrix b, Matrix c) {
        cblas_dsyr2k(
                CblasColMajor,
                CblasUpper,
                CblasNoTrans,
                c.rows(),
                inner,
                alpha,
                start(a),
                stride(a),
                start(b),
                stride(b),
                1,
                start(c),
                stride(c));
    }

    @Override
    public void sgemm(int rows, int columns, int inner, long a, long b, long c, int stride) {
        cblas_sgemm(
                CblasColMajor,
                CblasNoTrans,
                CblasTrans,
                rows,
                columns,
                inner,
                1,
                floats(a),
                stride,
                floats(b),
                stride,
                0,
                floats(c),
                stride);
    }

    @Override
    public void ssyrk(int size, int inner, long a, long c, int stride) {
        cblas_ssyrk(CblasColMajor, CblasUpper, CblasNoTrans, size, inner, 1, floats(a), stride, 0, floats(c), stride);
    }

    @Override
    public void dtrsm(Op op, Matrix u, Matrix b) {
        cblas_dtrsm(
                CblasColMajor,
                CblasLeft,
                CblasUpper,
                code(op),
                CblasNonUnit,
                b.rows(),
                b.columns(),
                1,
                start(u),
                stride(u),
                start(b),
                stride(b));
    }

    @Override
    public int dpotrf(Matrix a) {
        return LAPACKE_dpotrf_work(CblasColMajor, UPPER, a.rows(), start(a), stride(a));
    }

    @Override
    public int dtrtri(Matrix u) {
        return LAPACKE_dtrtri_work(CblasColMajor, UPPER, NON_UNIT, u.rows(), start(u), stride(u));
    }

    @Override
    public void dgeqrf(Matrix a, Matrix factors, Matrix work) {
        LAPACKE_dgeqrf_work(
                CblasColMajor, a.rows(), a.columns(), start(a), stride(a), start(factors), start(work), work.rows());
    }

    @Override
    public void dorgqr(Matrix a, Matrix factors, Matrix work) {
        int size = a.columns();
        LAPACKE_dorgqr_work(
                CblasColMajor, a.rows(), size, size, start(a), stride(a), start(factors), start(work), work.rows());
    }

    private static int code(Op op) {
        return op == Op.PLAIN ? CblasNoTrans : CblasTrans;
    }

    private static DoublePointer start(Matrix matrix) {
        return new Address(NativeStorage.address(matrix));
    }

    private static FloatPointer floats(long address) {
        return new FloatPointer(new Address(address));
    }
}
