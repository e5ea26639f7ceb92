package cma.numerics.algebra;

import cma.api.algebra.Algebra;
import cma.api.algebra.LinearAlgebra;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Keeps the classes of the native library out of sight until it is asked for, since they may be absent. */
@Component(property = "service.ranking:Integer=10")
@ServiceName("openblas")
@Help("Native BLAS and LAPACK on memory off the heap")
public final class OpenBlas implements LinearAlgebra<NoOptions> {

    /** Java gives the cause only at the first attempt to load a class, so it is kept. */
    private @Nullable LinkageError failure;

    @Override
    public synchronized Algebra create(NoOptions options) {
        if (failure == null) {
            try {
                Algebra algebra = new OpenBlasAlgebra();
                algebra.useThreads(1);
                return algebra;
            } catch (LinkageError e) {
                failure = e;
            }
        }
        throw new InputException(
                "The native OpenBLAS library does not load on this computer (" + failure + ")", failure);
    }
}
