package cma.estimation.store;

import cma.api.data.Dataset;
import cma.api.estimation.ArcEquations;
import cma.api.estimation.PassState;
import cma.api.gravity.GravityField;
import cma.api.job.Job;
import cma.api.job.ObservationTable;
import cma.api.orbit.Orbit;
import cma.api.time.Arc;
import cma.estimation.solve.PermanentTide;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a file of one arc's normal equations says of itself.
 *
 * @param job its name
 * @param fingerprint of the job, its inputs and the code that made the equations
 * @param arcsOfJob the names of all its arcs
 * @param shards how many share those; 1 if one command did them all
 * @param pass of the job, from 1
 * @param apriori the field that the corrections refer to
 * @param tables the satellites that each table of the equations observes
 * @param reducedDynamic the job's tables whose positions lean on a gravity model
 * @param terms empty in format version 1
 * @param thinned as {@link ArcEquations#thinned()} gives them; none before format version 3
 * @param permanentTide as {@link PermanentTide} has it; that of the IERS Conventions before format version 4
 */
public record StoredArc(
        String job,
        String fingerprint,
        List<String> arcsOfJob,
        int shards,
        int pass,
        Arc arc,
        GravityField apriori,
        int degree,
        Map<String, List<String>> tables,
        List<String> reducedDynamic,
        Optional<StoredTerms> terms,
        List<String> thinned,
        double permanentTide)
        implements Dataset {

    /** The ending of the files' names. */
    public static final String ENDING = ".neq";

    /** A strategy may split a table into parts, which it names {@code TABLE/PART}. */
    public static boolean isPartOf(String part, String table) {
        return part.equals(table) || part.startsWith(table + "/");
    }

    /** The shard, from 1, that does the arc with this index. */
    public static int shardOf(int arc, int shards) {
        return arc % shards + 1;
    }

    public static StoredArc of(
            Job job, String name, String fingerprint, int shards, PassState state, ArcEquations equations) {
        Map<String, List<String>> tables = new LinkedHashMap<>();
        equations
                .tables()
                .keySet()
                .forEach(part -> tables.put(
                        part,
                        job.observations().stream()
                                .filter(table -> isPartOf(part, table.name()))
                                .flatMap(table -> table.observable().satellites().stream())
                                .distinct()
                                .toList()));
        return new StoredArc(
                name,
                fingerprint,
                job.arcs().stream().map(Arc::name).toList(),
                shards,
                state.pass(),
                equations.arc(),
                state.field(),
                equations.degree(),
                tables,
                job.observations().stream()
                        .filter(table -> !table.control()
                                && !table.observable().isTrackedFromGround()
                                && isReducedDynamic(table, equations.arc()))
                        .map(ObservationTable::name)
                        .toList(),
                StoredTerms.of(job, state, equations),
                List.copyOf(equations.thinned()),
                PermanentTide.of(job).c20());
    }

    private static boolean isReducedDynamic(ObservationTable table, Arc arc) {
        return table.load(arc)
                .positions()
                .filter(orbit -> orbit.kind() == Orbit.Kind.REDUCED_DYNAMIC)
                .isPresent();
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("content", "normal equations of one arc");
        summary.put("job", job);
        summary.put("pass", pass);
        summary.put("start", arc.span().start().toString());
        summary.put("end", arc.span().end().toString());
        summary.put("degree", degree);
        summary.put("tables", List.copyOf(tables.keySet()));
        summary.put("a-priori", apriori.name());
        return summary;
    }
}
