package cma.estimation.solve;

import cma.api.estimation.ArcEquations;
import cma.api.estimation.TableEquations;
import java.util.List;
import java.util.Map;

/**
 * What holds for an arc's parameters beyond their own constraints.
 *
 * @param ties parameters whose corrections are linear functions of those of untied ones, and of {@link SquareRootInformation#RESIDUALS}
 * @param priors further observations that corrections are zero, each one row
 */
public record Conditions(Map<Integer, ArcEquations.Link> ties, List<TableEquations.Block> priors) {
    public static final Conditions NONE = new Conditions(Map.of(), List.of());
}
