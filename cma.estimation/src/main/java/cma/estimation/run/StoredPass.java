package cma.estimation.run;

import cma.api.command.Session;
import cma.api.estimation.ArcEquations;
import cma.api.estimation.PassState;
import cma.api.job.ArcRunner;
import cma.api.job.BadArcs;
import cma.api.job.Job;
import cma.api.job.Log;
import cma.api.time.Arc;
import cma.estimation.store.ArcFile;
import cma.estimation.store.StoredArc;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One pass whose normal equations are stored arc by arc. Those that the folder holds for the very same job are kept. */
record StoredPass(Session session, Job job, String name, PassState state, Path folder, String fingerprint) {

    /** @return the number of equations of each table, for each arc that has a file */
    List<Map<String, Long>> run(ArcRunner runner, List<Arc> arcs) {
        Map<Arc, Map<String, Long>> done = new LinkedHashMap<>();
        arcs.forEach(arc -> ArcFile.kept(file(arc), fingerprint, job.log()).ifPresent(counts -> done.put(arc, counts)));
        if (!done.isEmpty()) {
            job.log()
                    .note("The normal equations of " + done.size() + " of " + arcs.size()
                            + " arcs are kept from an earlier run");
        }
        discardAllBut(done.keySet().stream().map(this::file).collect(Collectors.toSet()));
        List<Arc> rest = arcs.stream().filter(arc -> !done.containsKey(arc)).toList();
        int degree = job.estimate().orElseThrow().degree();
        try (Log.Stage stage = job.log().stage("normal equations", rest.size())) {
            BadArcs.run(
                    job,
                    runner,
                    rest,
                    done.isEmpty(),
                    arc -> Passes.step(job, arc, () -> job.estimator().value().normals(arc, state, degree)),
                    (arc, result) -> {
                        result.ifPresent(equations -> done.put(arc, store(equations)));
                        stage.advance();
                    });
        }
        return List.copyOf(done.values());
    }

    private Map<String, Long> store(ArcEquations equations) {
        try (equations) {
            session.write(
                    file(equations.arc()),
                    out -> ArcFile.write(StoredArc.of(job, name, fingerprint, state, equations), equations, out));
            Map<String, Long> counts = new LinkedHashMap<>();
            equations
                    .tables()
                    .forEach((table, own) -> counts.put(table, own.field().observations()));
            return counts;
        }
    }

    /** Those of an earlier job in this folder would otherwise enter the solution. */
    private void discardAllBut(Set<Path> kept) {
        Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .map(folder::resolve)
                .filter(file -> !kept.contains(file))
                .forEach(session::discard);
    }

    private Path file(Arc arc) {
        return folder.resolve(arc.name() + StoredArc.ENDING);
    }
}
