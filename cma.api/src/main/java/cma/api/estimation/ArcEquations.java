package cma.api.estimation;

import cma.api.time.Arc;
import java.util.List;
import java.util.Map;

/**
 * The normal equations of one arc, with the observation tables apart. Whoever receives them closes them.
 *
 * @param parameters the arc's own unknowns, which lead in every table's equations
 * @param degree of the Stokes coefficients that follow; their corrections refer to the field of the pass
 * @param tables by name, in the job's order
 */
public record ArcEquations(Arc arc, List<Parameter> parameters, int degree, Map<String, NormalEquations> tables)
        implements AutoCloseable {

    @Override
    public void close() {
        tables.values().forEach(NormalEquations::close);
    }
}
