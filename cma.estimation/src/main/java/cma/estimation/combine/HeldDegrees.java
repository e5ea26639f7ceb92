package cma.estimation.combine;

import cma.api.estimation.Solution;
import cma.api.gravity.Stokes;
import cma.api.job.Log;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Equations hold their a priori field fixed above their degree, so its errors there go into their coefficients. */
final class HeldDegrees {

    /** Below it, the next zonal terms turn a node about as much as the estimated ones do. */
    private static final int SAFE_DEGREE = 10;

    private HeldDegrees() {}

    /** Warns where the solution contradicts one of the next two zonals that a source of low degree has held. */
    static void warn(Selection selection, Solution solution, Log log) {
        Stokes sigmas = solution.field().sigmas().orElseThrow();
        Set<String> named = new HashSet<>();
        for (Origin origin : selection.origins()) {
            Stokes held = origin.apriori()
                    .toDegree(Math.min(origin.apriori().degree(), SAFE_DEGREE))
                    .in(solution.field().scale())
                    .coefficients();
            IntToDoubleFunction apart =
                    n -> Math.abs(held.c(n, 0) - solution.field().coefficients().c(n, 0));
            String source = origin.arc()
                    .map(arc -> "the job '" + arc.job() + "'")
                    .orElse(origin.file().name());
            IntStream.of(origin.degree() + 1, origin.degree() + 2)
                    .filter(n -> n <= Math.min(held.degree(), solution.degree()))
                    .filter(n -> apart.applyAsDouble(n) > 4 * sigmas.c(n, 0))
                    .boxed()
                    .max(Comparator.comparingDouble(apart::applyAsDouble))
                    .filter(n -> named.add(source))
                    .ifPresent(n -> log.warn(String.format(
                            Locale.ROOT,
                            "The equations of %s end at degree %d. They hold the zonal of degree %d at a value that is %.1e"
                                    + " from this solution's, and that error goes into their lower zonals."
                                    + " Run their 'cma normals' again with --set estimate.degree=%d.",
                            source,
                            origin.degree(),
                            n,
                            apart.applyAsDouble(n),
                            SAFE_DEGREE)));
        }
    }
}
