package cma.estimation.verdict;

import cma.api.estimation.ArcFit;
import cma.api.estimation.Residuals;
import cma.api.estimation.Solution;
import cma.api.job.Job;
import cma.api.job.ObservationTable;
import cma.api.report.RunResult;
import cma.api.screening.Exclusion;
import cma.api.verdict.Finding;
import cma.api.verdict.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verdict on a run: on its field, or else on its orbits. */
public final class RunVerdict {
    /** In m. Nothing that was measured in orbit fits so well; exact positions in SP3 are rounded to 0.5 mm RMS. */
    private static final double EXACT_POSITIONS = 6e-4;

    private final Job job;
    private final RunResult run;
    private final Map<String, Residuals> residuals;

    /** The satellites that each fitted table observes. */
    private final Map<String, List<String>> fitted = new LinkedHashMap<>();

    private final Map<String, WeightedResiduals> weighted = new LinkedHashMap<>();
    private final TableShares shares;

    public RunVerdict(Job job, RunResult run) {
        this.job = job;
        this.run = run;
        residuals = run.residuals();
        for (ObservationTable table : job.observations()) {
            String name = table.name();
            // A table with neither residuals nor gaps is one that the strategy has no use for.
            if (!table.control()
                    && (residuals.containsKey(name)
                            || !run.exclusions().getOrDefault(name, List.of()).isEmpty())) {
                fitted.put(name, table.observable().satellites());
                WeightedResiduals.of(run.fits(), name).ifPresent(found -> weighted.put(name, found));
            }
        }
        Map<String, List<String>> withData = new LinkedHashMap<>(fitted);
        withData.keySet().retainAll(residuals.keySet());
        shares = TableShares.of(run.solution(), withData);
    }

    /**
     * @param reducedDynamic the tables whose positions are such an orbit
     * @param ofStrategy what the strategy itself has found
     */
    public Verdict verdict(Set<String> reducedDynamic, MissingModels missing, List<Finding> ofStrategy) {
        List<Finding> findings = new ArrayList<>();
        if (isExact(reducedDynamic)) {
            findings.add(VarianceFactor.ofExactData());
        } else {
            correlation().ifPresent(findings::add);
            varianceFactor(reducedDynamic).ifPresent(findings::add);
            run.solution()
                    .filter(solution -> Double.isNaN(solution.varianceFactor()))
                    .ifPresent(solution -> findings.add(VarianceFactor.unknown("raise estimate.iterations.")));
            findings.addAll(ofStrategy);
        }
        dataLost().ifPresent(findings::add);
        residuals.forEach((table, left) -> {
            if (isTrackedFromGround(table)) {
                RejectedRanges.of(table, left, run.controls().contains(table)).ifPresent(findings::add);
            }
        });
        run.solution().ifPresent(solution -> {
            findings.addAll(GroundCoverage.of(
                    fitted.keySet().stream()
                            .flatMap(table -> Stream.ofNullable(run.tracks().get(table)))
                            .toList(),
                    solution.degree()));
            findings.addAll(missing.findings(solution));
            DependentPositions.of(new TreeSet<>(reducedDynamic), shares).ifPresent(findings::add);
        });
        return new Verdict(findings);
    }

    /** The solution's, or else that of the residuals without regard to the redundancy; NaN if neither is known. */
    private double overallFactor() {
        return run.solution()
                .map(Solution::varianceFactor)
                .filter(factor -> !factor.isNaN())
                .orElseGet(() -> weighted.values().stream()
                                .mapToDouble(table -> table.meanSquare() * (double) table.count())
                                .sum()
                        / weighted.values().stream()
                                .mapToDouble(table -> (double) table.count())
                                .sum());
    }

    private boolean isExact(Set<String> reducedDynamic) {
        List<Residuals> lengths = fitted.keySet().stream()
                .flatMap(table -> Stream.ofNullable(residuals.get(table)))
                .filter(table -> table.unit().equals("m"))
                .toList();
        boolean rounding = reducedDynamic.isEmpty()
                && !lengths.isEmpty()
                && lengths.stream().allMatch(table -> table.rms() < EXACT_POSITIONS)
                && overallFactor() < 0.1;
        return rounding || overallFactor() < VarianceFactor.EXACT;
    }

    private Optional<Finding> correlation() {
        List<CorrelatedResiduals.Table> tables = new ArrayList<>();
        weighted.forEach((name, values) -> {
            // The signals of several transmitters are no series in time.
            if (Optional.ofNullable(residuals.get(name))
                    .filter(plain -> plain.labels().isEmpty())
                    .isPresent()) {
                tables.add(new CorrelatedResiduals.Table(name, isRanging(name), shares.share(name), values));
            }
        });
        return CorrelatedResiduals.of(
                tables,
                run.solution().map(Solution::degree),
                table -> new WeightAdvice(run).onCorrelation(table.name(), table.ranging()));
    }

    /**
     * Of all tables together, or of the one that a field rests on if that is further off. Others may have been given less
     * weight on purpose.
     */
    private Optional<Finding> varianceFactor(Set<String> reducedDynamic) {
        // What a reduced-dynamic orbit leaves in the residuals is not its error.
        Predicate<Map.Entry<String, WeightedResiduals>> flatters = table ->
                reducedDynamic.contains(table.getKey()) && table.getValue().meanSquare() < 1;
        if (!weighted.isEmpty() && weighted.entrySet().stream().allMatch(flatters)) {
            return Optional.empty();
        }
        String sizes = weighted.entrySet().stream()
                .filter(flatters.negate())
                .map(table -> "'" + table.getKey() + "' "
                        + Wording.number(Math.sqrt(table.getValue().meanSquare())))
                .collect(Collectors.joining(", "));
        String byHand = weighted.isEmpty()
                ? "set each table's sigma to the RMS of its residuals."
                : "multiply each table's sigma by what its residuals show: " + sizes + "."
                        + (weighted.entrySet().stream().anyMatch(flatters)
                                ? " Never give reduced-dynamic positions more weight."
                                : "");
        String reweight = new WeightAdvice(run).onVariances() + byHand;
        Optional<Finding> ofLeading = run.solution()
                .flatMap(solution -> weighted.entrySet().stream()
                        .max(Comparator.comparingDouble(table -> shares.share(table.getKey()))))
                // Estimated weights leave such positions as they are on purpose.
                .filter(table -> !flatters.test(table)
                        || run.fits().stream()
                                .noneMatch(
                                        fit -> fit.statistics().containsKey(ArcFit.VARIANCE_FACTOR + table.getKey())))
                .flatMap(table ->
                        VarianceFactor.of(table.getValue().meanSquare(), " of '" + table.getKey() + "'", reweight));
        return Stream.concat(VarianceFactor.of(overallFactor(), "", reweight).stream(), ofLeading.stream())
                .max(Comparator.comparing(Finding::severity));
    }

    private Optional<Finding> dataLost() {
        boolean ranging = run.solution().isPresent() && fitted.keySet().stream().anyMatch(this::isRanging);
        List<String> leading = fitted.keySet().stream()
                .filter(table -> (!ranging || isRanging(table)) && !isTrackedFromGround(table))
                .toList();
        List<Exclusion> all =
                run.exclusions().values().stream().flatMap(List::stream).toList();
        return new DataLoss(
                        run.span(),
                        all,
                        job.observations().stream().map(ObservationTable::name).collect(Collectors.toSet()))
                .finding(
                        leading,
                        fitted.keySet().stream()
                                .filter(table -> !leading.contains(table) && !isTrackedFromGround(table))
                                .toList());
    }

    private boolean isRanging(String table) {
        return fitted.getOrDefault(table, List.of()).size() > 1;
    }

    private boolean isTrackedFromGround(String name) {
        return job.observations().stream()
                .anyMatch(
                        table -> table.name().equals(name) && table.observable().isTrackedFromGround());
    }
}
