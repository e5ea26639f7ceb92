package cma.estimation.verdict;

import cma.api.estimation.Solution;
import cma.estimation.solve.FieldFiles;
import cma.estimation.store.StoredArc;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How much of a result comes from each fitted table. The shares add up to 1.
 *
 * @param measured whether they are the solution's contributions. If not, ranging is taken to decide all where there is any
 */
record TableShares(Map<String, Double> byTable, boolean measured) {

    /** @param satellites those that each table observes */
    static TableShares of(Optional<Solution> solution, Map<String, List<String>> satellites) {
        Map<String, Double> contributions =
                solution.map(FieldFiles::meanContributions).orElse(Map.of());
        boolean ranging = solution.isPresent() && satellites.values().stream().anyMatch(names -> names.size() > 1);
        Map<String, Double> shares = new LinkedHashMap<>();
        satellites.forEach((table, names) -> shares.put(
                table,
                contributions.isEmpty()
                        ? (ranging && names.size() < 2 ? 0 : 1)
                        : contributions.entrySet().stream()
                                .filter(part -> StoredArc.isPartOf(part.getKey(), table))
                                .mapToDouble(part -> Math.max(0, part.getValue()))
                                .sum()));
        double sum = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        shares.replaceAll((table, share) -> sum > 0 ? share / sum : 0);
        return new TableShares(shares, !contributions.isEmpty());
    }

    /** With all its parts. */
    double share(String table) {
        return byTable.entrySet().stream()
                .filter(part -> StoredArc.isPartOf(part.getKey(), table))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }
}
