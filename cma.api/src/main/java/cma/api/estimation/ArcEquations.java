package cma.api.estimation;

import cma.api.algebra.Matrix;
import cma.api.time.Arc;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The normal equations of one arc, with the observation tables apart. Whoever receives them closes them.
 *
 * <p>The arc's own unknowns are its parameters, followed by the states of its links, if it has any. Links let a long arc
 * be written as a chain of short ones that join exactly. The solution is the same, but no column grows over the whole
 * arc, so that many digits are kept and the elimination takes linear time.
 *
 * @param links in order of time
 * @param linkField how the states (columns) depend on the Stokes coefficients (rows)
 * @param degree of the Stokes coefficients, whose corrections refer to the field of the pass
 * @param tables by name, in the job's order; at least one
 * @param varying the field terms that are not constant within the arc, by their keys, each with its degree. In this order,
 *     the Stokes coefficients of each follow the static ones in all matrices, in the same scale
 * @param thinned the tables whose Stokes columns lack their short waves, since other tables tell those far better. Without the
 *     others they give a weak and slightly biased field above degree 12
 */
public record ArcEquations(
        Arc arc,
        List<Parameter> parameters,
        List<Link> links,
        Matrix linkField,
        int degree,
        Map<String, TableEquations> tables,
        Map<String, Integer> varying,
        Set<String> thinned)
        implements AutoCloseable {

    /** For a field that is constant within the arc. */
    public ArcEquations(
            Arc arc,
            List<Parameter> parameters,
            List<Link> links,
            Matrix linkField,
            int degree,
            Map<String, TableEquations> tables) {
        this(arc, parameters, links, linkField, degree, tables, Map.of(), Set.of());
    }

    /**
     * Defines some states as exact linear functions of other unknowns.
     *
     * @param unknowns the indices of parameters, and of states of the link just before
     * @param factors for each new state, its derivatives by those
     */
    public record Link(int[] unknowns, double[][] factors) {}

    /** The number of parameters and states. */
    public int ownUnknowns() {
        return parameters.size() + linkField.columns();
    }

    /** The same matrices, with other values or constraints of the parameters. Only one of the two is closed. */
    public ArcEquations with(List<Parameter> others) {
        return new ArcEquations(arc, others, links, linkField, degree, tables, varying, thinned);
    }

    @Override
    public void close() {
        linkField.close();
        tables.values().forEach(TableEquations::close);
    }
}
