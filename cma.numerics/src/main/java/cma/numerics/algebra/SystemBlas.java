package cma.numerics.algebra;

import cma.api.algebra.Algebra;
import cma.api.algebra.LinearAlgebra;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.ServiceName;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** Ranks last, since it needs the name of a library. */
@Component(property = "service.ranking:Integer=-10")
@ServiceName("system-blas")
@Help("A BLAS and LAPACK library that is installed on the computer")
public final class SystemBlas implements LinearAlgebra<SystemBlas.Options> {
    private static final Map<String, Algebra> LOADED = new ConcurrentHashMap<>();

    public record Options(
            @Help("Its file name on the system's search path, or its absolute path; the site's 'blas' if left out")
            String library) {}

    @Override
    public Algebra create(Options options) {
        Algebra algebra = LOADED.computeIfAbsent(options.library(), SystemBlas::load);
        algebra.useThreads(1);
        return algebra;
    }

    private static Algebra load(String library) {
        try {
            return new NativeAlgebra(new SystemRoutines(library));
        } catch (LinkageError | InputException e) {
            // JNA's first line only repeats the name, and those after the second list its other attempts.
            String said = String.valueOf(e.getMessage());
            String cause =
                    said.lines().skip(said.lines().count() > 1 ? 1 : 0).limit(1).collect(Collectors.joining());
            throw new InputException(
                    "the library \"" + library + "\" cannot be used (" + cause + "). In the site's 'blas' or the job's"
                            + " 'library', give the absolute path of a shared library with both BLAS and LAPACK, such as OpenBLAS or MKL.",
                    e);
        }
    }
}
