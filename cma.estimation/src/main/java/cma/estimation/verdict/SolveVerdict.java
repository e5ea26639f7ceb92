package cma.estimation.verdict;

import cma.api.estimation.Solution;
import cma.api.time.Span;
import cma.api.verdict.Finding;
import cma.api.verdict.Verdict;
import cma.estimation.store.StoredArc;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The verdict on a solution of stored equations. These hold neither residuals nor tracks nor the job's forces.
 *
 * @param tables the names of those that entered it
 * @param arcs those of its files that are an arc's; others hold the field's equations alone
 * @param spans of all its files
 * @param missing the arcs that their jobs have, but no file holds
 * @param estimatedWeights whether variance components were estimated
 */
public record SolveVerdict(
        Solution solution,
        Set<String> tables,
        List<StoredArc> arcs,
        List<Span> spans,
        List<MissingArcs> missing,
        boolean estimatedWeights) {

    /** @param shards the options of {@code cma normals} that would make them, or nothing */
    public record MissingArcs(String job, List<String> names, int ofArcs, String shards) {}

    public Verdict verdict() {
        List<Finding> findings = new ArrayList<>();
        varianceFactor().ifPresent(findings::add);
        missing.forEach(lost -> findings.add(dataLost(lost)));
        // Equations of the field alone may be of any satellite, and of any number of them.
        if (arcs.size() == spans.size()) {
            GroundCoverage.ofDuration(secondsOfTracks(), solution.degree()).ifPresent(findings::add);
        }
        Map<String, List<String>> satellites = new LinkedHashMap<>();
        tables.forEach(table -> satellites.put(table, List.of()));
        arcs.forEach(arc -> arc.tables().forEach(satellites::replace));
        DependentPositions.of(
                        arcs.stream()
                                .flatMap(arc -> arc.reducedDynamic().stream())
                                .distinct()
                                .filter(table -> tables.stream().anyMatch(part -> StoredArc.isPartOf(part, table)))
                                .toList(),
                        TableShares.of(Optional.of(solution), satellites))
                .ifPresent(findings::add);
        return new Verdict(findings);
    }

    private Optional<Finding> varianceFactor() {
        double factor = solution.varianceFactor();
        if (Double.isNaN(factor)) {
            return Optional.of(VarianceFactor.unknown("'cma normals JOB --from' this folder, and solve again."));
        }
        return factor < VarianceFactor.EXACT
                ? Optional.of(VarianceFactor.ofExactData())
                : VarianceFactor.of(
                        factor,
                        "",
                        estimatedWeights
                                ? "see which weights have not settled or were held, and set those with --weight."
                                : "add --variance-components, which estimates the weight of each table.");
    }

    private static Finding dataLost(MissingArcs lost) {
        double share = lost.names().size() / (double) lost.ofArcs();
        return new Finding(
                DataLoss.TOPIC,
                DataLoss.SHARE.severity(share).orElse(Finding.Severity.NOTE),
                "The job '" + lost.job() + "' has no normal equations for "
                        + lost.names().size() + " of its " + lost.ofArcs() + " arcs: " + Wording.list(lost.names())
                        + ".",
                "Run 'cma normals'" + (lost.shards().isEmpty() ? " again" : " with " + lost.shards())
                        + ", and mend what it warns of. To solve without these arcs on purpose, name the others with --days.");
    }

    /** Satellites that range to each other fly along one track; others may each have their own. Arcs of a lower degree add none. */
    private double secondsOfTracks() {
        return arcs.stream()
                .filter(arc -> arc.degree() >= solution.degree())
                .mapToDouble(arc -> {
                    List<List<String>> observed = arc.tables().entrySet().stream()
                            .filter(table -> tables.contains(table.getKey()))
                            .map(Map.Entry::getValue)
                            .distinct()
                            .toList();
                    long pairs =
                            observed.stream().filter(names -> names.size() > 1).count();
                    return arc.arc().span().duration() * (pairs > 0 ? pairs : observed.size());
                })
                .sum();
    }
}
