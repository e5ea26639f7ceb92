package cma.estimation.combine;

import cma.api.job.Log;
import cma.estimation.celestial.equations.Resolution;
import cma.estimation.store.StoredArc;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Stored positions may lack their short waves, which the ranging beside them tells far better. */
final class ThinnedTables {

    /** Up to it, they are whole. */
    private static final int KEPT_DEGREE = 12;

    /** What they lack is less than a hundred-thousandth of the ranging's weight, as a rule. */
    private static final double LEAST_WEIGHT = 0.01;

    private ThinnedTables() {}

    /** Warns if the ranging does not: its weight is taken away, or its days are too few for the degree. */
    static void warn(List<Origin> origins, Map<String, Double> weights, int degree, Log log) {
        boolean resolved = Resolution.resolves(
                origins.stream().mapToDouble(origin -> origin.span().duration()).sum(), degree);
        String names = origins.stream()
                .flatMap(origin -> origin.arc().stream())
                .flatMap(arc -> arc.thinned().stream()
                        .filter(weights::containsKey)
                        .filter(table ->
                                !resolved || LEAST_WEIGHT * weights.getOrDefault(table, 0.0) > others(arc, weights)))
                .distinct()
                .map(table -> "'" + table + "'")
                .collect(Collectors.joining(", "));
        if (degree > KEPT_DEGREE && !names.isEmpty()) {
            log.warn("The equations of " + names + " lack their waves above degree " + KEPT_DEGREE
                    + ", which were left to the ranging. "
                    + (resolved ? "Without its weight" : "With so few days")
                    + " the field is weaker there than the data allow. Give --degree " + KEPT_DEGREE
                    + ", or run 'cma normals' again with --set estimate.compression=false.");
        }
    }

    private static double others(StoredArc arc, Map<String, Double> weights) {
        return arc.tables().keySet().stream()
                .filter(table -> !arc.thinned().contains(table))
                .mapToDouble(table -> weights.getOrDefault(table, 0.0))
                .max()
                .orElse(0);
    }
}
