package cma.analysis.forces;

import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.estimation.PassState;
import cma.api.gravity.GravityField;
import cma.api.job.Job;
import cma.api.job.Log;
import cma.api.observation.ObservationTable;
import cma.api.observation.Observations;
import cma.api.orbit.Orbit;
import cma.api.service.Argument;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.Keys;
import cma.api.service.OptionException;
import cma.api.service.Positive;
import cma.api.service.ServiceName;
import cma.api.service.Unit;
import cma.api.time.Arc;
import cma.numerics.dynamics.Blame;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The command {@code forces}. */
@Component
@ServiceName("forces")
@Help("Tabulates and plots each force of a job along its fitted orbits")
public final class ForcesCommand implements Command<ForcesCommand.Options> {
    public record Options(
            @Argument("JOB") @Help("The job file") Path job,

            @Help("The axes of the components; orbital is radial, along-track and cross-track") @Default("orbital")
            Directions frame,

            @Help("Spacing of the epochs, a multiple of the job's output.orbit-sampling; that one if left out")
            @Unit("s")
            @Positive
            Optional<Double> sampling) {}

    @Override
    public Result run(Options options, Session session) {
        Job given = session.job(options.job());
        int stride = stride(options, given.output().orbitSampling());
        Path out = session.out(given.name());
        Job job = given.simulation()
                .map(simulation -> session.derivedJob(
                        simulation.write(out.resolve("simulation"), session).job()))
                .orElse(given);
        Log log = job.log();
        List<Arc> arcs =
                job.arcs().stream().filter(arc -> hasPositions(job, arc)).toList();
        Map<String, ForceTable> tables = new LinkedHashMap<>();
        try (Log.Stage stage = log.stage("orbits and forces", arcs.size())) {
            job.executor().run(arcs, arc -> tabulate(job, arc, options.frame(), stride), parts -> {
                parts.forEach(part -> tables.computeIfAbsent(
                                part.satellite(), name -> new ForceTable(name, options.frame()))
                        .append(part));
                stage.advance();
            });
        }
        if (tables.isEmpty()) {
            throw new InputException(
                    job.file() + ": no arc from " + job.span()
                            + " has positions of every satellite, so there is no orbit to follow. Check span.start and the tables of type \"positions\".");
        }
        tables.forEach((name, table) ->
                session.write(out.resolve("forces").resolve(Keys.fileName(name) + ".csv"), table::writeCsv));
        ForceReport report = new ForceReport(tables.values());
        Path page = out.resolve("report.html");
        session.write(
                page,
                stream -> session.reporter()
                        .write(report.page(given.name()), log.warnings(), log.timings(), session.provenance(), stream));
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("frame", Keys.of(options.frame()));
        summary.put("satellites", report.json());
        summary.put("arcs", new TreeMap<>(Map.of("total", job.arcs().size(), "used", arcs.size())));
        summary.put("warnings", log.warnings());
        summary.put("timings", log.timings());
        summary.put("provenance", session.provenance());
        session.writeJson(out.resolve("summary.json"), summary);
        return new Result(report.text() + "Tables  " + out.resolve("forces") + "\nReport  " + page, summary);
    }

    /** One in so many points of the orbits is used. */
    private static int stride(Options options, double spacing) {
        double sampling = options.sampling().orElse(spacing);
        double ratio = sampling / spacing;
        if (Math.abs(ratio - Math.rint(ratio)) > 1e-9 * ratio) {
            throw new InputException("--sampling is " + sampling + " s, which is no multiple of the orbits' spacing of "
                    + spacing + " s. Add --set \"output.orbit-sampling=" + sampling + " s\".");
        }
        return (int) Math.rint(ratio);
    }

    private static boolean hasPositions(Job job, Arc arc) {
        Set<String> lacking = new LinkedHashSet<>(job.satellites());
        for (ObservationTable table : job.observations()) {
            if (!table.control()) {
                inTable(job, table, arc)
                        .filter(orbit -> !orbit.points().isEmpty())
                        .ifPresent(orbit -> lacking.remove(orbit.satellite()));
            }
        }
        if (!lacking.isEmpty()) {
            job.log()
                    .warn("Arc " + arc.name() + " is skipped: it has no positions of " + String.join(" and ", lacking)
                            + ".");
        }
        return lacking.isEmpty() && !job.satellites().isEmpty();
    }

    private static Optional<Orbit> inTable(Job job, ObservationTable table, Arc arc) {
        try {
            Observations observations = table.observable().load(arc.span());
            observations.weights();
            return observations.positions();
        } catch (OptionException e) {
            throw new InputException(
                    job.file() + ": observations." + table.name() + "." + e.key() + ": " + e.getMessage(), e);
        }
    }

    private static List<ForceTable> tabulate(Job job, Arc arc, Directions directions, int stride) {
        GravityField field = job.aprioriField();
        List<Orbit> orbits = Blame.on(
                        job.estimator(),
                        arc.span().start(),
                        () -> job.estimator().value().residuals(arc, PassState.first(field), field))
                .orbits();
        if (orbits.isEmpty()) {
            throw new InputException(
                    job.file() + ": the strategy " + job.estimator().service()
                            + " makes no orbits. Add --set estimate.strategy=celestial-mechanics, or remove [estimate].");
        }
        return orbits.stream()
                .map(orbit -> ForceTable.along(job, thinned(orbit, arc, stride), arc.span(), directions))
                .toList();
    }

    /** The end of an arc belongs to the next one. */
    private static Orbit thinned(Orbit orbit, Arc arc, int stride) {
        return orbit.with(IntStream.range(0, orbit.points().size())
                .filter(i -> i % stride == 0)
                .mapToObj(orbit.points()::get)
                .filter(point -> arc.span().contains(point.epoch()))
                .toList());
    }
}
