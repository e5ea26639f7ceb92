package cma.numerics.algebra;

import static cma.numerics.algebra.NativeStorage.stride;

import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import cma.api.service.InputException;
import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A library of the computer's own, through JNA: JavaCPP's glue needs glibc 2.34 itself, and JNA's needs 2.17 at most. The
 * calls are Fortran's, which every BLAS has, while many lack LAPACKE.
 */
final class SystemRoutines implements BlasRoutines {
    private static final List<String> NEEDED = List.of(
            "dgemm_", "dsyrk_", "dsyr2k_", "dtrsm_", "dpotrf_", "dtrtri_", "dgeqrf_", "dorgqr_", "sgemm_", "ssyrk_");

    /** Without {@code RTLD_GLOBAL}, so that its symbols do not stand in for those of another BLAS. */
    private static final int RTLD_LAZY = 1;

    private final NativeLibrary library;
    private final Function calloc =
            NativeLibrary.getInstance(Platform.C_LIBRARY_NAME).getFunction("calloc");
    private final Optional<Function> threadSetter;

    /** An OpenBLAS that was built without threads may have no locks either, and then gives wrong sums to two callers. */
    private final boolean oneAtATime;

    /** @throws InputException if a routine is missing */
    SystemRoutines(String name) {
        library = NativeLibrary.getInstance(
                name, Platform.isLinux() ? Map.of(Library.OPTION_OPEN_FLAGS, RTLD_LAZY) : Map.of());
        List<String> missing =
                NEEDED.stream().filter(routine -> find(routine).isEmpty()).toList();
        if (!missing.isEmpty()) {
            throw new InputException("it lacks " + String.join(", ", missing));
        }
        threadSetter = Stream.of("flexiblas_set_num_threads", "openblas_set_num_threads", "MKL_Set_Num_Threads")
                .flatMap(setter -> find(setter).stream())
                .findFirst();
        oneAtATime = find("openblas_get_parallel")
                .filter(kind -> kind.invokeInt(new Object[0]) == 0)
                .isPresent();
    }

    private Optional<Function> find(String name) {
        try {
            return Optional.of(library.getFunction(name));
        } catch (UnsatisfiedLinkError absent) {
            return Optional.empty();
        }
    }

    @Override
    public long allocate(long doubles) {
        return calloc.invokeLong(new Object[] {doubles, (long) Double.BYTES});
    }

    @Override
    public ByteBuffer bytes(long address, int count) {
        return new Pointer(address).getByteBuffer(0, count);
    }

    @Override
    public void free(long address) {
        Native.free(address);
    }

    @Override
    public void setThreads(int count) {
        threadSetter.ifPresent(setter -> setter.invokeVoid(new Object[] {count}));
    }

    @Override
    public void dgemm(Op opA, Op opB, int inner, double alpha, Matrix a, Matrix b, double beta, Matrix c) {
        call(
                "dgemm_",
                code(opA),
                code(opB),
                c.rows(),
                c.columns(),
                inner,
                alpha,
                a,
                stride(a),
                b,
                stride(b),
                beta,
                c,
                stride(c));
    }

    @Override
    public void dsyrk(Op op, int inner, double alpha, Matrix a, Matrix c) {
        call("dsyrk_", 'U', code(op), c.rows(), inner, alpha, a, stride(a), 1.0, c, stride(c));
    }

    @Override
    public void dsyr2k(int inner, double alpha, Matrix a, Matrix b, Matrix c) {
        call("dsyr2k_", 'U', 'N', c.rows(), inner, alpha, a, stride(a), b, stride(b), 1.0, c, stride(c));
    }

    @Override
    public void sgemm(int rows, int columns, int inner, long a, long b, long c, int stride) {
        call(
                "sgemm_",
                'N',
                'T',
                rows,
                columns,
                inner,
                new float[] {1},
                new Pointer(a),
                stride,
                new Pointer(b),
                stride,
                new float[1],
                new Pointer(c),
                stride);
    }

    @Override
    public void ssyrk(int size, int inner, long a, long c, int stride) {
        call(
                "ssyrk_",
                'U',
                'N',
                size,
                inner,
                new float[] {1},
                new Pointer(a),
                stride,
                new float[1],
                new Pointer(c),
                stride);
    }

    @Override
    public void dtrsm(Op op, Matrix u, Matrix b) {
        call("dtrsm_", 'L', 'U', code(op), 'N', b.rows(), b.columns(), 1.0, u, stride(u), b, stride(b));
    }

    @Override
    public int dpotrf(Matrix a) {
        long[] info = {0};
        call("dpotrf_", 'U', a.rows(), a, stride(a), info);
        return (int) info[0];
    }

    @Override
    public int dtrtri(Matrix u) {
        long[] info = {0};
        call("dtrtri_", 'U', 'N', u.rows(), u, stride(u), info);
        return (int) info[0];
    }

    @Override
    public void dgeqrf(Matrix a, Matrix factors, Matrix work) {
        call("dgeqrf_", a.rows(), a.columns(), a, stride(a), factors, work, work.rows(), new long[1]);
    }

    @Override
    public void dorgqr(Matrix a, Matrix factors, Matrix work) {
        call("dorgqr_", a.rows(), a.columns(), a.columns(), a, stride(a), factors, work, work.rows(), new long[1]);
    }

    private static char code(Op op) {
        return op == Op.PLAIN ? 'N' : 'T';
    }

    /** Fortran takes everything by reference, and the lengths of its characters after all else. */
    private void call(String routine, Object... values) {
        List<Object> arguments = new ArrayList<>();
        for (Object value : values) {
            arguments.add(reference(value));
        }
        Stream.of(values).filter(Character.class::isInstance).forEach(letter -> arguments.add(1L));
        Function function = library.getFunction(routine);
        if (oneAtATime) {
            synchronized (this) {
                function.invokeVoid(arguments.toArray());
            }
        } else {
            function.invokeVoid(arguments.toArray());
        }
    }

    /** An integer gets 64 bits. With the low bytes first, that serves libraries with integers of either size. */
    private static Object reference(Object value) {
        if (value instanceof Matrix matrix) {
            return new Pointer(NativeStorage.address(matrix));
        } else if (value instanceof Integer number) {
            return new long[] {number};
        } else if (value instanceof Double number) {
            return new double[] {number};
        } else if (value instanceof Character letter) {
            return new byte[] {(byte) letter.charValue()};
        }
        return value;
    }
}
