package cma.api.job;

import cma.api.force.Force;
import cma.api.observation.Observations;
import cma.api.orbit.Orbit;
import cma.api.screening.ArcWarnings;
import cma.api.screening.Exclusion;
import cma.api.screening.Gaps;
import cma.api.service.Bound;
import cma.api.service.InputException;
import cma.api.service.OptionException;
import cma.api.time.Arc;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Reads all of a job's data before the long work starts, so that bad input shows at once. Call it from one thread: it
 * spreads the work over the job's executor.
 */
public final class Survey {

    /** In seconds. An orbit bridges a longer gap in its positions with a warning. */
    private static final double LONG_GAP = 3600;

    /**
     * What the data of some arcs hold.
     *
     * @param arcs those that can be processed
     * @param exclusions all that is missing, left out or bridged in them before any fit, gaps of the observations included
     * @param reducedDynamic the fitted tables whose positions are a reduced-dynamic orbit
     */
    public record Result(List<Arc> arcs, List<Exclusion> exclusions, Set<String> reducedDynamic) {}

    private final Job job;

    private Survey(Job job) {
        this.job = job;
    }

    /**
     * The arcs in which every satellite has positions, or any one if the strategy takes such arcs. The others get a warning.
     *
     * @throws InputException if a file is damaged, or no arc is left
     */
    public static List<Arc> usableArcs(Job job) {
        return usableArcs(job, job.arcs());
    }

    /** The same among some of the job's arcs. */
    public static List<Arc> usableArcs(Job job, List<Arc> arcs) {
        return of(job, arcs).arcs();
    }

    /** The same, with all else that was found. */
    public static Result of(Job job, List<Arc> arcs) {
        if (job.observations().stream().allMatch(ObservationTable::control)) {
            throw new InputException(job.file()
                    + ": there is nothing to fit. Add a table such as [observations.gps] with type = \"positions\".");
        }
        new SatelliteNames(job).check();
        List<Arc> usable = new ArrayList<>();
        List<Arc> incomplete = new ArrayList<>();
        Set<String> lacking = new TreeSet<>();
        List<Exclusion> exclusions = new ArrayList<>();
        Set<String> reducedDynamic = new TreeSet<>();
        try (Log.Stage stage = job.log().stage("reading", arcs.size());
                ArcWarnings warnings = new ArcWarnings(job.log()::warn)) {
            new BadArcs(job, arcs.size()).run(job.executor(), arcs, new Inspection(), (arc, found) -> {
                warnings.add(arc, found.map(Findings::remarks).orElse(List.of()));
                found.ifPresent(findings -> {
                    if (!findings.mixUps().isEmpty()) {
                        throw new InputException(
                                job.file() + ": " + findings.mixUps().get(0));
                    }
                    if (job.strict() && !findings.withoutPositions().isEmpty()) {
                        throw new InputException("Arc " + arc.name() + " has no positions of "
                                + String.join(" and ", findings.withoutPositions())
                                + ". Supply them, change the span, or leave out --strict.");
                    }

                    lacking.addAll(findings.withoutPositions());
                    if (!findings.withoutPositions().isEmpty()) {
                        incomplete.add(arc);
                    }
                    if (isUsable(job, findings.withoutPositions())) {
                        usable.add(findings.arc());
                        exclusions.addAll(findings.exclusions());
                        reducedDynamic.addAll(findings.reducedDynamic());
                    }
                });
                stage.advance();
            });
        }
        if (job.estimate().isPresent()) {
            reducedDynamic.forEach(table -> job.log()
                    .warn("The positions of '" + table
                            + "' are a reduced-dynamic orbit. They lean on a gravity model, so the estimated field is not"
                            + " independent of it. Use kinematic positions for an independent field."));
        }
        // A satellite that is missing from the whole job is a mistake, not a gap.
        if (usable.isEmpty() || (arcs.size() == job.arcs().size() && incomplete.containsAll(usable))) {
            throw new InputException(job.file() + ": no arc from " + job.span() + " has " + locating(job) + " of "
                    + String.join(" and ", lacking)
                    + ". Each satellite needs a table of " + locating(job)
                    + " that is no control. Check span.start and the tables' files and satellite names;"
                    + " 'cma inspect FILE' shows what a file covers.");
        }
        return new Result(usable, exclusions, reducedDynamic);
    }

    /** What the job's orbits start from. */
    private static String locating(Job job) {
        return job.observations().stream()
                        .allMatch(table -> table.control() || table.observable().isTrackedFromGround())
                ? "ranges"
                : "positions";
    }

    private static boolean isUsable(Job job, Set<String> withoutPositions) {
        return withoutPositions.isEmpty()
                || (job.takesPartialArcs() && !withoutPositions.containsAll(job.satellites()));
    }

    private record Inspection() implements ArcTask<Findings> {
        @Override
        public Findings run(Job job, Arc arc) {
            return new Survey(job).inspect(arc);
        }
    }

    /** @param remarks as {@link ArcWarnings} takes them */
    private record Findings(
            Arc arc,
            Set<String> withoutPositions,
            List<String> remarks,
            List<Exclusion> exclusions,
            Set<String> reducedDynamic,
            List<String> mixUps) {}

    private Findings inspect(Arc arc) {
        Set<String> lacking = new LinkedHashSet<>(job.satellites());
        List<String> remarks = new ArrayList<>();
        List<Exclusion> exclusions = new ArrayList<>();
        Set<String> reducedDynamic = new TreeSet<>();
        for (ObservationTable table : job.observations()) {
            Observations observations = load(table, arc);
            exclusions.addAll(exclusions(table, observations, arc));
            if (table.observable().isTrackedFromGround()) {
                table.located(observations).forEach(lacking::remove);
            } else if (observations.epochs().isEmpty()) {
                remarks.add(" has no data in the table '" + table.name() + "'.");
            } else if (!table.control()) {
                observations.positions().ifPresent(orbit -> {
                    lacking.remove(orbit.satellite());
                    if (orbit.kind() == Orbit.Kind.REDUCED_DYNAMIC) {
                        reducedDynamic.add(table.name());
                    }
                    inspect(orbit, table, arc, remarks);
                });
            }
        }
        if (!isUsable(job, lacking)) {
            return new Findings(
                    arc,
                    lacking,
                    List.of(" is skipped: it has no " + locating(job) + " of " + String.join(" and ", lacking) + "."),
                    exclusions,
                    reducedDynamic,
                    List.of());
        }
        if (!lacking.isEmpty()) {
            String missing = String.join(" and ", lacking);
            remarks.add(
                    " has no " + locating(job) + " of " + missing + ", so only the other satellites are used in it.");
            for (ObservationTable table : job.observations()) {
                if (table.observable().satellites().stream().anyMatch(lacking::contains)
                        && exclusions.stream()
                                .noneMatch(each -> each.source().equals(table.name())
                                        && each.span().equals(arc.span()))) {
                    exclusions.removeIf(each -> each.source().equals(table.name()));
                    exclusions.add(new Exclusion(
                            table.name(),
                            arc.span(),
                            Exclusion.Treatment.LEFT_OUT,
                            "no " + locating(job) + " of " + missing));
                }
            }
        }
        job.gravityModel().at(arc.span().start());
        job.gravityModel().at(arc.span().end().plus(-1));
        for (Bound<Force> force : job.forces()) {
            exclusions.addAll(
                    Blame.on(force, arc.span().start(), () -> force.value().exclusions(arc.span())));
            if (force.value() instanceof Force.Potential potential) {
                Blame.on(force, arc.span().start(), () -> potential.during(arc.span()));
            } else if (force.value() instanceof Force.Acceleration acceleration) {
                job.satellites()
                        .forEach(satellite ->
                                Blame.on(force, arc.span().start(), () -> acceleration.on(satellite, arc.span())));
            }
        }
        return new Findings(arc, lacking, remarks, exclusions, reducedDynamic, new SatelliteNames(job).mixUps(arc));
    }

    /** What the table states, and its other gaps. */
    private static List<Exclusion> exclusions(ObservationTable table, Observations observations, Arc arc) {
        List<Exclusion> stated = observations.exclusions().stream()
                .map(each -> each.of(table.name()))
                .toList();
        if (table.observable().isTrackedFromGround()) {
            return stated;
        }
        List<Epoch> epochs = observations
                .positions()
                .filter(orbit -> observations.arePositions())
                .map(Orbit::epochs)
                .orElseGet(observations::epochs);
        return Stream.concat(
                        stated.stream(),
                        Gaps.of(
                                        epochs,
                                        arc.span(),
                                        stated.stream().map(Exclusion::span).toList())
                                .stream()
                                .map(gap -> new Exclusion(table.name(), gap, Exclusion.Treatment.LEFT_OUT, "gap")))
                .toList();
    }

    private void inspect(Orbit orbit, ObservationTable table, Arc arc, List<String> remarks) {
        Epoch before = arc.span().start();
        for (Epoch epoch : Stream.concat(
                        orbit.epochs().stream(), Stream.of(arc.span().end()))
                .toList()) {
            if (epoch.minus(before) > LONG_GAP) {
                remarks.add(": '" + table.name() + "' has no positions from " + new Span(before, epoch) + ".");
            }
            before = epoch;
        }
    }

    private Observations load(ObservationTable table, Arc arc) {
        try {
            Observations observations = table.load(arc);
            if (!table.control()) {
                Blame.on(table.bound(), arc.span().start(), observations::weights);
            }
            return observations;
        } catch (OptionException e) {
            throw new InputException(
                    job.file() + ": observations." + table.name() + "." + e.key() + ": " + e.getMessage(), e);
        }
    }
}
