package cma.estimation.celestial.data;

import cma.api.force.OrbitParameter;
import cma.api.job.Blame;
import cma.api.job.Job;
import cma.api.job.ObservationTable;
import cma.api.observation.Observations;
import cma.api.orbit.Orbit;
import cma.api.screening.Outage;
import cma.api.service.Bound;
import cma.api.service.InputException;
import cma.api.time.Arc;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.api.time.Spans;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The observations of one arc.
 *
 * @param satellites those of the job's that have positions in it
 * @param covered the time in which parameters are set up
 * @param span of the orbits: the covered time, taken out to an end of the arc that is near
 * @param groups the tables that have data in that span
 * @param outages by satellite
 */
public record ArcData(
        Arc arc,
        List<String> satellites,
        Span covered,
        Span span,
        List<ObservationGroup> groups,
        List<List<Bound<Outage>>> outages) {

    /** In seconds: how far an orbit goes beyond its observations. */
    private static final double OVERHANG = 120;

    public static ArcData load(Job job, List<ObservationTable> tables, Arc arc) {
        Map<ObservationTable, Observations> loaded = new LinkedHashMap<>();
        tables.forEach(table -> loaded.put(table, table.load(arc)));
        Map<String, List<ObservationTable>> locating = LocatedSatellites.of(job, arc, loaded);
        List<Observations> located = locating.values().stream()
                .flatMap(List::stream)
                .map(table -> Objects.requireNonNull(loaded.get(table)))
                .toList();
        List<String> satellites =
                job.satellites().stream().filter(locating::containsKey).toList();
        loaded.keySet()
                .removeIf(table -> !satellites.containsAll(table.observable().satellites()));
        Span positions = Spans.hull(located.stream().map(ArcData::extent).toList());
        Span all = Spans.hull(fitted(loaded).map(ArcData::extent).toList());
        // Ranging alone cannot determine free parameters. Then it goes only as far as the last position stands for.
        boolean follows = all.equals(positions) || !hasFreeParameters(job, satellites, arc, all, positions);
        Span covered = follows ? all : positions;
        Span span = towardsEnds(
                covered,
                arc.span(),
                Math.max(
                        OVERHANG,
                        follows
                                ? 0
                                : located.stream()
                                        .mapToDouble(ArcData::step)
                                        .max()
                                        .orElseThrow()));
        List<ObservationGroup> groups = new ArrayList<>();
        loaded.forEach((table, observations) -> {
            ObservationGroup group = new ObservationGroup(table, observations, span);
            int outside = observations.epochs().size() - (group.end() - group.first());
            if (outside > 0) {
                job.log()
                        .warn("Arc " + arc.name() + ": " + outside + " epochs of '" + table.name()
                                + "' are left out, because the positions cover only " + positions + "."
                                + (table.control() ? "" : " Constrain the orbit parameters to use them."));
            }
            if (group.end() > group.first()) {
                groups.add(group);
            }
        });
        return new ArcData(
                arc,
                satellites,
                covered,
                span,
                groups,
                satellites.stream().map(name -> job.outages(name, arc.span())).toList());
    }

    /** The tables that enter the fit. */
    public List<ObservationGroup> fitted() {
        return groups.stream().filter(group -> !group.table().control()).toList();
    }

    /** Whether nothing but ranges from the ground locates a satellite. */
    public boolean isRanged(String satellite) {
        return fitted().stream()
                .filter(group -> !group.isTrackedFromGround())
                .flatMap(group -> group.observations().positions().stream())
                .noneMatch(orbit -> orbit.satellite().equals(satellite));
    }

    /** The fitted tables that the orbits start from. */
    public List<ObservationGroup> locating() {
        return fitted().stream()
                .filter(group -> group.isTrackedFromGround()
                        ? isRanged(group.table().observable().satellites().get(0))
                        : group.observations().positions().isPresent())
                .toList();
    }

    /** Of one satellite's positions in those, the ones that start first. */
    public Orbit positions(String satellite) {
        return locating().stream()
                .flatMap(group -> group.observations().positions().stream())
                .filter(orbit -> orbit.satellite().equals(satellite))
                .map(orbit -> isRanged(satellite) ? fromStart(orbit) : orbit)
                .min(Comparator.comparing(orbit -> orbit.points().get(0).epoch()))
                .orElseThrow();
    }

    /** For each satellite, the job's orbit parameters that act within the covered time, and those of its outages. */
    public List<List<Bound<OrbitParameter>>> orbitParameters(Job job) {
        return satellites.stream()
                .map(satellite -> Stream.concat(
                                parameters(job, satellite, arc, covered),
                                outages.get(satellites.indexOf(satellite)).stream()
                                        .flatMap(outage -> OutageParameters.of(outage).stream())
                                        .filter(parameter ->
                                                parameter.value().span().overlaps(span)))
                        .toList())
                .toList();
    }

    /** Whether a satellite's orbit means nothing at this time. */
    public boolean isCut(int satellite, Epoch epoch) {
        return outages.get(satellite).stream()
                .map(Bound::value)
                .anyMatch(outage -> outage.isCut() && outage.span().contains(epoch));
    }

    /** The same with every orbit cut once more. */
    public ArcData cut(Bound<Outage> cut) {

        return new ArcData(
                arc,
                satellites,
                covered,
                span,
                groups.stream().map(group -> group.barring(cut.value().span())).toList(),
                outages.stream()
                        .map(own -> Stream.concat(own.stream(), Stream.of(cut)).toList())
                        .toList());
    }

    /** The orbit that ranges start from may begin long before them. */
    private Orbit fromStart(Orbit orbit) {
        List<Orbit.Point> later = orbit.points().stream()
                .filter(point -> span.contains(point.epoch()))
                .toList();
        if (later.isEmpty()) {
            throw new InputException("The orbit that " + orbit.satellite() + " starts from has no position from " + span
                    + ", where its ranges are. Supply one for that time, or remove the key start.");
        }
        return orbit.with(later);
    }

    private static Stream<Bound<OrbitParameter>> parameters(Job job, String satellite, Arc arc, Span covered) {
        return job.parameters().stream()
                .flatMap(set ->
                        Blame.on(set, covered.start(), () -> set.value().setUp(satellite, arc, covered)).stream()
                                .map(set::with))
                .filter(parameter -> parameter.value().span().overlaps(covered));
    }

    /** Whether one acts only where there are no positions, or hardly any. */
    private static boolean hasFreeParameters(Job job, List<String> satellites, Arc arc, Span all, Span positions) {
        return satellites.stream()
                .flatMap(satellite -> parameters(job, satellite, arc, all))
                .map(Bound::value)
                .filter(parameter -> !parameter.span().overlaps(positions))
                .map(OrbitParameter::constraint)
                .anyMatch(constraint ->
                        Double.isInfinite(constraint.mean()) || Double.isInfinite(constraint.halfDifference()));
    }

    private static Stream<Observations> fitted(Map<ObservationTable, Observations> loaded) {
        return loaded.entrySet().stream()
                .filter(entry ->
                        !entry.getKey().control() && !entry.getValue().epochs().isEmpty())
                .map(Map.Entry::getValue);
    }

    private static Span extent(Observations observations) {
        return new Span(
                observations.reach(0).start(),
                observations.reach(observations.epochs().size() - 1).end());
    }

    /** The mean spacing, with a second to spare. */
    private static double step(Observations observations) {
        return extent(observations).duration()
                        / Math.max(1, observations.epochs().size() - 1)
                + 1;
    }

    private static Span towardsEnds(Span covered, Span arc, double overhang) {
        Span widened = covered.widened(overhang);
        return new Span(
                widened.start().isAfter(arc.start()) ? covered.start() : arc.start(),
                widened.end().isBefore(arc.end()) ? covered.end() : arc.end());
    }
}
