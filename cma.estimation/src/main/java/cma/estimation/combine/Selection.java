package cma.estimation.combine;

import cma.api.estimation.Solution;
import cma.api.gravity.GravityField;
import cma.api.gravity.Stokes;
import cma.api.job.Log;
import cma.api.service.InputException;
import cma.api.time.Span;
import cma.api.verdict.Finding;
import cma.api.verdict.Verdict;
import cma.estimation.store.StoredArc;
import cma.estimation.verdict.SolveVerdict;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The files and tables that enter a solution.
 *
 * @param weights the factor of each table that does
 * @param missing the arcs that the sources should hold, but do not
 */
record Selection(
        List<Origin> origins, Map<String, Double> weights, int degree, List<SolveVerdict.MissingArcs> missing) {

    /** Equations up to this degree, such as those of laser ranges, only help a solution of a higher one. */
    private static final int LOW_DEGREE = 20;

    static Selection of(List<Origin> all, SolveOptions options, Log log) {
        Map<String, Double> weights = weights(all, options);
        Predicate<LocalDate> wanted = options.days().map(Selection::days).orElse(day -> true);
        List<Origin> origins = new ArrayList<>();
        for (Origin origin : all.stream()
                .filter(each -> wanted.test(each.span().start().date()))
                .toList()) {
            if (origin.tables().stream().anyMatch(weights::containsKey)) {
                origins.add(origin);
            } else {
                origin.file().warn("The file is left out: it has none of the chosen tables.");
            }
        }
        if (origins.isEmpty()) {
            throw new InputException(
                    "--days and --tables leave nothing to solve. The sources cover " + span(all) + ".");
        }
        refuseRepeats(origins, weights.keySet());
        reducedDynamic(origins, weights.keySet())
                .forEach(table -> log.warn("The equations of '" + table
                        + "' come from a reduced-dynamic orbit, so the field is not independent of the gravity model behind it."
                        + " Use kinematic positions for an independent field."));
        List<SolveVerdict.MissingArcs> missing = options.days().isEmpty() ? nameMissing(all, log) : List.of();
        int stored = origins.stream().mapToInt(Origin::degree).max().orElseThrow();
        if (options.degree().orElse(stored) > stored) {
            throw new InputException(
                    "--degree is " + options.degree().orElseThrow() + ", but the stored equations end at degree "
                            + stored + ". Lower it, or make them anew with a higher estimate.degree.");
        }
        ThinnedTables.warn(origins, weights, options.degree().orElse(stored), log);
        return new Selection(origins, weights, options.degree().orElse(stored), missing);
    }

    /** The source whose GM, radius and tide system the solution has. */
    Origin first() {
        return origins.get(0);
    }

    /**
     * The field that the stack refers to: from degree 2 on, that of the first source that reaches the solution's degree. A
     * field that suffices for laser ranges may be so far from GRACE's that rounding would hide the square sum.
     */
    GravityField apriori() {
        Origin leading = origins.stream()
                .filter(origin -> origin.degree() >= degree)
                .findFirst()
                .orElseThrow();
        GravityField own = first().apriori();
        if (first().degree() >= degree) {
            return own;
        }
        GravityField field = leading.aprioriLike(first()).in(own.scale());
        Stokes coefficients = field.coefficients().scaled(n -> n < 2 ? 0 : 1);
        coefficients.add(1, own.coefficients().toDegree(1));
        return field.with(coefficients);
    }

    /** The sources that name the result. */
    List<Origin> leading() {
        return origins.stream()
                .filter(origin -> origin.degree() > LOW_DEGREE || origin.degree() >= degree)
                .toList();
    }

    Verdict judge(Solution solution, VarianceComponents components) {
        Verdict ofArcs = new SolveVerdict(
                        solution,
                        weights.keySet(),
                        origins.stream()
                                .flatMap(origin -> origin.arc().stream())
                                .toList(),
                        origins.stream().map(Origin::span).toList(),
                        missing,
                        components.isEstimated())
                .verdict();
        return new Verdict(
                Stream.of(ofArcs.findings().stream(), components.finding().stream(), dependentFiles().stream())
                        .flatMap(findings -> findings)
                        .toList());
    }

    /** The chosen tables whose positions lean on a gravity model. */
    List<String> reducedDynamic() {
        return reducedDynamic(origins, weights.keySet());
    }

    /** Whether a table, or a SINEX file by its name, holds such positions. */
    boolean isReducedDynamic(String table) {
        return !reducedDynamic(
                        origins.stream()
                                .filter(origin -> origin.tables().contains(table))
                                .toList(),
                        Set.of(table))
                .isEmpty();
    }

    /** Those within a SINEX file cannot be left out. */
    private static List<String> reducedDynamic(List<Origin> origins, Set<String> chosen) {
        return origins.stream()
                .flatMap(origin -> origin.reducedDynamic().stream()
                        .filter(table -> origin.arc().isEmpty()
                                || chosen.stream().anyMatch(part -> StoredArc.isPartOf(part, table))))
                .distinct()
                .toList();
    }

    private Optional<Finding> dependentFiles() {
        String files = origins.stream()
                .filter(origin ->
                        origin.arc().isEmpty() && !origin.reducedDynamic().isEmpty())
                .map(origin -> origin.file().name())
                .collect(Collectors.joining(", "));
        return files.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding(
                        "dependent-positions",
                        Finding.Severity.DOUBTFUL,
                        "The equations in " + files
                                + " hold positions of a reduced-dynamic orbit, which pull the field towards the gravity"
                                + " model behind them. SINEX does not tell by how much.",
                        "Make the equations anew from kinematic positions, such as those of TU Graz or AIUB."));
    }

    static Span span(List<Origin> some) {
        return new Span(
                Collections.min(
                        some.stream().map(origin -> origin.span().start()).toList()),
                Collections.max(some.stream().map(origin -> origin.span().end()).toList()));
    }

    private static Map<String, Double> weights(List<Origin> all, SolveOptions options) {
        List<String> known = all.stream()
                .flatMap(origin -> origin.tables().stream())
                .distinct()
                .toList();
        Map<String, Double> weights = new LinkedHashMap<>();
        options.tables()
                .map(text -> Stream.of(text.split(",", -1))
                        .flatMap(name -> named("--tables", name, known).stream())
                        .toList())
                .orElse(known)
                .forEach(table -> weights.put(table, 1.0));
        for (String setting : options.weight().orElse(List.of())) {
            int at = setting.lastIndexOf('=');
            double factor =
                    at > 0 && setting.substring(at + 1).strip().matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                            ? Double.parseDouble(setting.substring(at + 1))
                            : 0;
            if (!(factor > 0 && Double.isFinite(factor))) {
                throw new InputException("--weight: '" + setting
                        + "' is no table with a factor above zero. Write it as kbr=100; --tables leaves tables out.");
            }
            named("--weight", setting.substring(0, at), known)
                    .forEach(table -> weights.computeIfPresent(table, (name, old) -> old * factor));
        }
        return weights;
    }

    private static List<String> named(String option, String name, List<String> known) {
        List<String> found = known.stream()
                .filter(part -> StoredArc.isPartOf(part, name.strip()))
                .toList();
        if (found.isEmpty()) {
            throw new InputException(
                    option + ": the sources have no table '" + name + "'. They have " + String.join(", ", known) + ".");
        }
        return found;
    }

    private static Predicate<LocalDate> days(String text) {
        return Stream.of(text.split(",", -1))
                .<Predicate<LocalDate>>map(item -> {
                    try {
                        String[] ends = item.strip().split("\\.\\.", 2);
                        LocalDate first = LocalDate.parse(ends[0]);
                        LocalDate last = LocalDate.parse(ends[ends.length - 1]);
                        return day -> !day.isBefore(first) && !day.isAfter(last);
                    } catch (DateTimeParseException e) {
                        throw new InputException(
                                "--days: '" + item
                                        + "' is neither a day nor a range of days. Write them as 2014-01-01..2014-01-10,2014-01-15.",
                                e);
                    }
                })
                .reduce(Predicate::or)
                .orElseThrow();
    }

    /** The same table of the same satellites must not count twice for any time. */
    private static void refuseRepeats(List<Origin> origins, Set<String> chosen) {
        Map<Object, Origin> latest = new HashMap<>();
        for (Origin origin : origins.stream()
                .sorted(Comparator.comparing(each -> each.span().start()))
                .toList()) {
            List<Object> data = origin.arc()
                    .map(arc -> arc.tables().entrySet().stream()
                            .filter(table -> chosen.contains(table.getKey()))
                            .<Object>map(table -> List.of(table.getKey(), table.getValue()))
                            .toList())
                    .orElse(List.of(origin.file().path().normalize()));
            for (Object key : data) {
                Origin before = latest.put(key, origin);
                if (before != null
                        && (before.span().overlaps(origin.span())
                                || before.span().equals(origin.span()))) {
                    throw new InputException("The data from " + origin.span().start() + " come twice: in "
                            + before.file().name() + " and in " + origin.file().name() + ". Leave one of them out.");
                }
            }
        }
    }

    private static String missingShards(StoredArc one, Set<String> arcs) {
        String shards = IntStream.range(0, one.arcsOfJob().size())
                .filter(i -> arcs.contains(one.arcsOfJob().get(i)))
                .map(i -> StoredArc.shardOf(i, one.shards()))
                .distinct()
                .sorted()
                .mapToObj(shard -> shard + "/" + one.shards())
                .collect(Collectors.joining(", "));
        return one.shards() == 1 ? "" : "--shard " + shards;
    }

    private static List<SolveVerdict.MissingArcs> nameMissing(List<Origin> all, Log log) {
        List<SolveVerdict.MissingArcs> lost = new ArrayList<>();
        all.stream()
                .flatMap(origin -> origin.arc().stream())
                .collect(Collectors.groupingBy(StoredArc::job, LinkedHashMap::new, Collectors.toList()))
                .forEach((job, stored) -> {
                    Set<String> missing = stored.stream()
                            .flatMap(arc -> arc.arcsOfJob().stream())
                            .collect(Collectors.toCollection(TreeSet::new));
                    stored.forEach(arc -> missing.remove(arc.arc().name()));
                    if (!missing.isEmpty()) {
                        String shards = missingShards(stored.get(0), missing);
                        lost.add(new SolveVerdict.MissingArcs(
                                job, List.copyOf(missing), missing.size() + stored.size(), shards));
                        log.warn("The job '" + job + "' has arcs without normal equations, which the solution lacks: "
                                + String.join(", ", missing) + "."
                                + (shards.isEmpty() ? "" : " Run 'cma normals' with " + shards + "."));
                    }
                    if (stored.stream().map(StoredArc::pass).distinct().count() > 1) {
                        log.warn(
                                "The arcs of the job '" + job
                                        + "' are of different passes. If shards are still at work, solve again when they have ended.");
                    }
                });
        return lost;
    }
}
