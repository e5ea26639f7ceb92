package cma.numerics.algebra;

import cma.api.algebra.Algebra;
import cma.api.algebra.LinearAlgebra;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Keeps the classes of the native library out of sight until it is asked for, since they may be absent. */
@Component(property = "service.ranking:Integer=10")
@ServiceName("openblas")
@Help("Native BLAS and LAPACK on memory off the heap")
public final class OpenBlas implements LinearAlgebra<NoOptions> {

    private static @Nullable Algebra loaded;

    /** Java gives the cause only at the first attempt to load a class, so it is kept. */
    private static @Nullable LinkageError failure;

    @Override
    public Algebra create(NoOptions options) {
        Algebra algebra = load();
        algebra.useThreads(1);
        return algebra;
    }

    @SuppressWarnings("StaticAssignmentOfThrowable")
    private static synchronized Algebra load() {
        if (loaded == null && failure == null) {
            try {
                loaded = new NativeAlgebra(new BundledRoutines());
            } catch (LinkageError e) {
                failure = e;
            }
        }
        if (loaded == null) {
            throw new InputException(
                    "The native OpenBLAS library does not load on this computer (" + failure
                            + "). On Linux it needs glibc 2.34 or later. Name a BLAS library of this computer with the key 'blas' in conf/site.toml, as in blas = \"libopenblas.so.0\".",
                    Objects.requireNonNull(failure));
        }
        return loaded;
    }
}
