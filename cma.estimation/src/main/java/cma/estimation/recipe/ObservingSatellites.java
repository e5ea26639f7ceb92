package cma.estimation.recipe;

import cma.api.data.Ranging;
import cma.api.orbit.Orbit;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.Product;
import cma.api.recipe.Satellite;
import cma.api.time.Span;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The satellites that a field is made from, and its time.
 *
 * @param ranging between them; none unless they are a pair
 */
record ObservingSatellites(List<Satellite> satellites, Period period, Downloads ranging) {

    /** The mission with the longest positions, where ranging counts too; and of it a linked pair, or else all that cover half. */
    static ObservingSatellites of(Downloads downloads, JobDraft job) {
        Downloads orbits = downloads
                .holding(Orbit.class)
                .where(file -> file.outline().span().isPresent());
        Downloads links = downloads.holding(Ranging.class);
        Downloads observations =
                orbits
                        .groupedBy(file -> file.outline().satellites().stream()
                                .map(Satellite::mission)
                                .toList())
                        .stream()
                        .map(mission -> mission.and(
                                links.where(file -> file.outline().satellites().isEmpty()
                                        || mission.satellites().stream().anyMatch(file::isOf))))
                        .max(Comparator.comparingDouble(ObservingSatellites::worth))
                        .orElseThrow();
        Period linked = Period.of(observations.stretches());
        // Ranging of a time without any positions gives no field.
        Period period = orbits.during(linked.span()).isEmpty()
                ? Period.of(observations.holding(Orbit.class).stretches())
                : linked;
        Span span = period.span();
        double longest = longest(orbits, span);
        List<Satellite> present = orbits.satellites().stream()
                .filter(satellite -> orbits.of(satellite).stretches().secondsIn(span) >= longest / 2)
                .toList();
        for (Downloads link :
                links.during(span).groupedBy(file -> file.outline().satellites())) {
            // Ranging that does not name its satellites can only be that of the two that there are.
            List<Satellite> pair = link.satellites().isEmpty() ? present : link.satellites();
            if (pair.size() == 2 && present.containsAll(pair)) {
                job.passOver(orbits.during(span).where(file -> pair.stream().noneMatch(file::isOf)), "not of the pair");
                return new ObservingSatellites(pair, period, link);
            }
            job.passOver(link, "needs positions of both its satellites");
            List<Satellite> lacking =
                    pair.stream().filter(one -> !present.contains(one)).toList();
            if (!lacking.isEmpty()) {
                job.missing(new Product(
                        "partner-positions",
                        "Positions of " + Products.names(lacking),
                        Orbit.class,
                        false,
                        "Without them the ranging cannot be used.",
                        Products.POSITIONS.publisher()));
            }
        }
        job.passOver(orbits.during(span).where(file -> present.stream().noneMatch(file::isOf)), "too short");
        return new ObservingSatellites(present, period, Downloads.NONE);
    }

    private static double worth(Downloads mission) {
        return Stream.of(mission.holding(Orbit.class), mission.holding(Ranging.class))
                .flatMap(product -> product.stretches().spans().stream())
                .mapToDouble(Span::duration)
                .sum();
    }

    private static double longest(Downloads orbits, Span span) {
        return orbits.satellites().stream()
                .mapToDouble(satellite -> orbits.of(satellite).stretches().secondsIn(span))
                .max()
                .orElse(0);
    }

    /** In characters that any file's name may have. */
    String mission() {
        return satellites.stream()
                .map(satellite -> satellite.mission().replaceAll("[^A-Za-z0-9-]+", "-"))
                .distinct()
                .collect(Collectors.joining("-"));
    }
}
