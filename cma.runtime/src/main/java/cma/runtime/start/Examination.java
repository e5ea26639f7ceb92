package cma.runtime.start;

import cma.api.command.Session;
import cma.api.data.Dataset;
import cma.api.data.TimeSeries;
import cma.api.force.Force;
import cma.api.job.Blame;
import cma.api.job.Job;
import cma.api.job.MemoryNeed;
import cma.api.job.Survey;
import cma.api.observation.ObservationTable;
import cma.api.observation.Observations;
import cma.api.service.Bound;
import cma.api.service.InputException;
import cma.api.service.OptionException;
import cma.api.time.Arc;
import cma.api.time.Span;
import cma.runtime.files.Matches;
import cma.runtime.options.TomlText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads all that a job names, and goes on after each problem. */
final class Examination {

    /**
     * One input of the job.
     *
     * @param coverage only of a time series
     */
    record Input(String key, String holds, Optional<Coverage> coverage) {}

    private final Job job;
    private final Session session;
    private final List<Input> inputs = new ArrayList<>();

    /** A set, as one damaged file fails each step that reads it. */
    private final Set<String> problems = new LinkedHashSet<>();

    Examination(Job job, Session session) {
        this.job = job;
        this.session = session;
        job.tables().forEach(this::visit);
        // A simulation makes its data when it runs.
        if (job.simulation().isEmpty()) {
            Map<Arc, Set<String>> located = new HashMap<>();
            job.observations().forEach(table -> load(table, located));
            job.arcs().stream()
                    .filter(arc -> located.getOrDefault(arc, Set.of()).containsAll(job.satellites()))
                    .forEach(this::prepareForces);
            attempt(() -> Survey.usableArcs(job));
        }
        attempt(() -> MemoryNeed.admitRun(job));
    }

    List<Input> inputs() {
        return inputs;
    }

    /** Without those that only repeat another with its arc in front. */
    List<String> problems() {
        return problems.stream()
                .filter(problem -> problems.stream().noneMatch(other -> problem.endsWith(": " + other)))
                .toList();
    }

    private void visit(String key, Object value) {
        if (value instanceof Map<?, ?> table) {
            // Files in a stated format can be read only through their table.
            if (!table.containsKey("format")) {
                table.forEach((name, inner) -> visit(TomlText.key(key, name.toString()), inner));
            }
            return;
        }
        List<Path> files = (value instanceof List<?> list ? list : List.of(value))
                .stream()
                        .filter(Path.class::isInstance)
                        .flatMap(pattern -> Matches.of((Path) pattern, job.span()).stream())
                        .distinct()
                        .toList();
        Coverage coverage = new Coverage();
        Set<String> holds = new LinkedHashSet<>();
        for (Path file : files) {
            attempt(() -> {
                Dataset content = session.input(file).read(Dataset.class);
                if (content instanceof TimeSeries series) {
                    coverage.add(series.epochs());
                }
                holds.add(describe(content, files.size() == 1));
            });
        }
        // An observation table is listed with the epochs that it uses.
        if (!holds.isEmpty() && !key.matches("observations\\..*\\.files")) {
            inputs.add(new Input(
                    key, String.join("; ", holds), Optional.of(coverage).filter(found -> found.records() > 0)));
        }
    }

    private static String describe(Dataset content, boolean withTime) {
        Map<String, Object> summary = content.summary();
        return summary.get("content")
                + (summary.containsKey("degree") ? " to degree " + summary.get("degree") : "")
                + (summary.containsKey("valid") ? ", " + summary.get("valid") : "")
                + (withTime && summary.containsKey("start")
                        ? ", " + summary.get("start") + " to " + summary.get("end")
                        : "");
    }

    /** @param located gains the satellites that have positions in each arc */
    private void load(ObservationTable table, Map<Arc, Set<String>> located) {
        Coverage coverage = new Coverage();
        String key = "observations." + table.name();
        for (Arc arc : job.arcs()) {
            attempt(key, () -> {
                Observations data = Blame.on(
                        table.bound(),
                        arc.span().start(),
                        () -> table.observable().load(arc.span()));
                coverage.add(data.epochs());
                if (!table.control() && !data.epochs().isEmpty()) {
                    data.positions()
                            .ifPresent(orbit -> located.computeIfAbsent(arc, each -> new HashSet<>())
                                    .add(orbit.satellite()));
                    Blame.on(table.bound(), arc.span().start(), data::weights);
                }
            });
        }
        inputs.add(
                new Input(key, table.bound().service() + ", " + coverage.records() + " epochs", Optional.of(coverage)));
    }

    private void prepareForces(Arc arc) {
        Span span = arc.span();
        for (Bound<Force> force : job.forces()) {
            String key = "forces." + force.table();
            if (force.value() instanceof Force.Potential potential) {
                attempt(key, () -> Blame.on(force, span.start(), () -> potential.during(span)));
            } else if (force.value() instanceof Force.Acceleration acceleration) {
                job.satellites()
                        .forEach(satellite -> attempt(
                                key, () -> Blame.on(force, span.start(), () -> acceleration.on(satellite, span))));
            } else {
                attempt(key, () -> job.gravityModel().at(span.start()));
            }
        }
    }

    private void attempt(Runnable step) {
        attempt("", step);
    }

    private void attempt(String table, Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            problems.add((e instanceof OptionException option && !table.isEmpty()
                            ? job.file() + ": " + table + "." + option.key() + ": "
                            : "")
                    + e.getMessage());
        }
    }
}
