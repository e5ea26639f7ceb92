package cma.estimation.run;

import cma.api.command.Session;
import cma.api.estimation.ArcEquations;
import cma.api.estimation.PassState;
import cma.api.job.ArcRunner;
import cma.api.job.ArcTask;
import cma.api.job.BadArcs;
import cma.api.job.Job;
import cma.api.job.Log;
import cma.api.service.InputException;
import cma.api.time.Arc;
import cma.estimation.solve.Cancellation;
import cma.estimation.store.ArcFile;
import cma.estimation.store.StoredArc;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One pass whose normal equations are stored arc by arc. Those that the folder holds for the very same job are kept. */
record StoredPass(
        Session session, Job job, String name, PassState state, Shard shard, Path folder, String fingerprint) {
    /** @param counts the number of equations of each table */
    private record Written(String file, Map<String, Long> counts) {}

    /** Writes an arc's equations where they are formed, so that they never travel. */
    private record Store(String name, String fingerprint, PassState state, int shards, String scratch)
            implements ArcTask<BadArcs.Attempt<Written>> {
        @Override
        public BadArcs.Attempt<Written> run(Job job, Arc arc) {
            return BadArcs.Attempt.of(
                            arc,
                            () -> Steps.storedNormals(
                                    job,
                                    arc,
                                    state,
                                    job.estimate().orElseThrow().degree()))
                    .map(equations -> write(job, equations));
        }

        private Written write(Job job, ArcEquations equations) {
            Path file = Path.of(scratch, ".cma-" + UUID.randomUUID() + ".part");
            try (equations;
                    OutputStream out = Files.newOutputStream(file)) {
                ArcFile.write(
                        StoredArc.of(job, name, fingerprint, shards, state, equations),
                        equations,
                        !equations.thinned().isEmpty() && Cancellation.bearRounding(job.algebra(), equations),
                        out);
                Map<String, Long> counts = new LinkedHashMap<>();
                equations
                        .tables()
                        .forEach((table, own) -> counts.put(table, own.field().observations()));
                return new Written(file.toString(), counts);
            } catch (IOException e) {
                file.toFile().delete();
                throw new InputException(
                        "The normal equations of arc " + equations.arc().name() + " cannot be written into " + scratch
                                + ": " + e
                                + ". That folder must have room, and be open to every computer of the job. The same command takes up the finished arcs.",
                        e);
            }
        }
    }

    /** @return the number of equations of each table, for each arc that has a file */
    List<Map<String, Long>> run(ArcRunner runner, List<Arc> arcs) {
        Map<Arc, Map<String, Long>> done = new LinkedHashMap<>();
        arcs.forEach(arc -> ArcFile.kept(file(arc), fingerprint, job.log()).ifPresent(counts -> done.put(arc, counts)));
        Steps.noteKept(job.log(), state, "normal equations", done.size(), arcs.size());
        discardAllBut(job.arcs().stream()
                .filter(arc -> done.containsKey(arc) || !shard.has(arc))
                .map(this::file)
                .collect(Collectors.toSet()));
        List<Arc> rest = arcs.stream().filter(arc -> !done.containsKey(arc)).toList();
        rest.forEach(arc -> session.reserve(file(arc)));
        Store task = new Store(
                name,
                fingerprint,
                state,
                shard.count(),
                session.scratch(file(arcs.get(0))).toString());
        BadArcs bad = new BadArcs(job, arcs.size());
        try (Log.Stage stage = job.log().stage("normal equations", rest.size())) {
            runner.run(job, rest, task, attempt -> {
                bad.take(attempt).ifPresent(written -> {
                    session.adopt(Path.of(written.file()), file(attempt.arc()));
                    done.put(attempt.arc(), written.counts());
                });
                stage.advance();
            });
        }
        return List.copyOf(done.values());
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
