package cma.runtime.start;

import cma.api.command.Session;
import cma.api.force.Force;
import cma.api.job.BadArcs;
import cma.api.job.Blame;
import cma.api.job.Job;
import cma.api.job.MemoryModel;
import cma.api.job.ObservationTable;
import cma.api.job.Survey;
import cma.api.observation.Observations;
import cma.api.service.Bound;
import cma.api.service.InputException;
import cma.api.service.OptionException;
import cma.api.time.Arc;
import cma.api.time.Span;
import cma.runtime.job.Draft;
import cma.runtime.options.Problems.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads all that a job names, and goes on after each problem. */
final class Examination {

    private final Draft draft;

    private final List<Input> inputs = new ArrayList<>();

    private final List<String> problems = new ArrayList<>();

    /** One damaged file fails each step that reads it, and is reported once. */
    private final Set<String> causes = new HashSet<>();

    private final Set<Arc> failedArcs = new HashSet<>();

    Examination(Draft draft, Session session, MemoryModel memory) {
        this.draft = draft;

        for (Problem problem : draft.problems()) {
            problems.add(problem.text());
            causes.add(problem.cause());
        }
        inputs.addAll(NamedFiles.read(draft, session, refusal -> report("", refusal)));
        draft.job().ifPresent(job -> {
            if (!draft.simulated()) {
                examineArcs(job);
            }
            attempt(() -> memory.require(job));
        });
    }

    List<Input> inputs() {
        return inputs;
    }

    List<String> problems() {
        return problems;
    }

    private void examineArcs(Job job) {
        Map<Arc, Set<String>> located = new HashMap<>();
        job.observations().forEach(table -> load(job, table, located));
        job.arcs().stream()
                .filter(arc -> located.getOrDefault(arc, Set.of()).containsAll(job.satellites()))
                .forEach(arc -> prepareForces(job, arc));
        // The survey needs the field, and would take a table that has problems for a missing one.
        if (draft.allObservations() && job.forces().stream().anyMatch(force -> force.value() instanceof Force.Field)) {
            attempt(() -> survey(job));
        }
    }

    private void survey(Job job) {
        try {
            Survey.usableArcs(job);
        } catch (BadArcs.ArcException e) {
            // What is wrong with such an arc is among the problems already.
            if (!failedArcs.contains(e.arc())) {
                throw e;
            }
        }
    }

    /** @param located gains the satellites that have positions in each arc */
    private void load(Job job, ObservationTable table, Map<Arc, Set<String>> located) {
        Coverage coverage = new Coverage();
        String key = "observations." + table.name();
        for (Arc arc : job.arcs()) {
            attempt(job.file() + ": " + key, arc, () -> {
                Observations data = table.load(arc);
                coverage.add(data.epochs().stream().distinct().toList());
                if (!table.control() && !data.epochs().isEmpty()) {
                    located.computeIfAbsent(arc, each -> new HashSet<>()).addAll(table.located(data));
                    Blame.on(table.bound(), arc.span().start(), data::weights);
                }
            });
        }
        inputs.add(
                new Input(key, table.bound().service() + ", " + coverage.records() + " epochs", Optional.of(coverage)));
    }

    private void prepareForces(Job job, Arc arc) {
        Span span = arc.span();
        for (Bound<Force> force : job.forces()) {
            String key = job.file() + ": forces." + force.table();
            if (force.value() instanceof Force.Potential potential) {
                attempt(key, arc, () -> Blame.on(force, span.start(), () -> potential.during(span)));
            } else if (force.value() instanceof Force.Acceleration acceleration) {
                job.satellites()
                        .forEach(satellite -> attempt(
                                key, arc, () -> Blame.on(force, span.start(), () -> acceleration.on(satellite, span))));
            } else {
                attempt(key, arc, () -> job.gravityModel().at(span.start()));
            }
        }
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            report("", e);
        }
    }

    /** @param table the job file and the key that a refused option belongs to */
    private void attempt(String table, Arc arc, Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            failedArcs.add(arc);
            report(e instanceof OptionException option ? table + "." + option.key() + ": " : "", e);
        }
    }

    private void report(String place, InputException refusal) {
        Problem problem = Problem.of(place + refusal.getMessage(), refusal);
        if (causes.add(problem.cause())) {
            problems.add(problem.text());
        }
    }
}
