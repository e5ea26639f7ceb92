package cma.slr.recipe;

import cma.api.laser.OceanLoading;
import cma.api.laser.StationCatalogue;
import cma.api.orbit.Orbit;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.JobTable;
import cma.api.recipe.Product;
import cma.api.recipe.Satellite;
import cma.api.recipe.Selection;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The span and the tables of ranges, which all laser recipes share. */
record LaserTables(Downloads downloads, JobDraft job) {

    private static final int WEEK = 7;

    /** A day with a smaller share of a usual day's ranges only has the end of a pass. */
    private static final double LEAST_SHARE = 0.1;

    /** Whole days in arcs of a week, which begin on the weekday that leaves the days without data at their ends. */
    void span(List<LaserTarget> targets) {
        TreeMap<LocalDate, Long> counts = targets.stream()
                .flatMap(target -> target.epochs().stream())
                .collect(Collectors.groupingBy(Epoch::date, TreeMap::new, Collectors.counting()));
        long usual = counts.values().stream()
                .sorted()
                .skip(counts.size() / 2)
                .findFirst()
                .orElseThrow();
        List<LocalDate> days = counts.entrySet().stream()
                .filter(day -> day.getValue() >= LEAST_SHARE * (double) usual)
                .map(Map.Entry::getKey)
                .toList();
        LocalDate start = IntStream.range(0, WEEK)
                .mapToObj(days.get(0)::minusDays)
                .min(Comparator.comparingLong(first -> cost(first, days)))
                .orElseThrow();
        LocalDate end = counts.lastKey().plusDays(1);
        // The end of a pass makes no arc of its own.
        long weeks = ChronoUnit.DAYS.between(start, days.get(days.size() - 1)) / WEEK + 1;
        job.span(new Span(Epoch.of(start), Epoch.of(Collections.min(List.of(end, start.plusWeeks(weeks))))))
                .comment("In GPS time. Each week is an arc, and its orbit goes from the first range to the last.")
                .set("arc", WEEK + " d");
    }

    JobTable ranges(LaserTarget target) {
        Satellite satellite = target.satellite();
        JobTable table = job.table("observations", satellite.table())
                .set("type", "laser-range")
                .set("satellite", satellite.name());
        if (!satellite.name().equals(target.name())) {
            table.set("target", target.name());
        }
        table.set("files", target.files());
        catalogue(table, "stations", "solutions", LaserProducts.STATIONS);
        catalogue(table, "eccentricities", "eccentricities", LaserProducts.ECCENTRICITIES);
        catalogue(table, "post-seismic", "post-seismic", LaserProducts.POST_SEISMIC);
        catalogue(table, "data-handling", "handling", LaserProducts.HANDLING);
        fullest(table, "ocean-loading", downloads.holding(OceanLoading.class), "sites", LaserProducts.LOADING);
        return table;
    }

    /** The target's orbit files in the span, of one product. */
    Selection orbits(LaserTarget target) {
        return Selection.best(downloads.holding(Orbit.class).of(target.satellite()), job.span());
    }

    /** The days that the arcs' orbits have to span, and more for each arc. */
    private static long cost(LocalDate start, List<LocalDate> days) {
        return days.stream()
                .collect(Collectors.groupingBy(
                        day -> ChronoUnit.DAYS.between(start, day) / WEEK,
                        Collectors.summarizingLong(LocalDate::toEpochDay)))
                .values()
                .stream()
                .mapToLong(arc -> arc.getMax() - arc.getMin() + WEEK)
                .sum();
    }

    private void catalogue(JobTable table, String key, String fact, Product product) {
        fullest(table, key, downloads.holding(StationCatalogue.class), fact, product);
    }

    /** Each new issue of such a file only adds entries. */
    private void fullest(JobTable table, String key, Downloads candidates, String fact, Product product) {
        Downloads files = candidates.where(file -> !file.fact(fact).matches("0?"));
        job.passOver(files, "one with more entries is taken");
        files.files().stream()
                .max(Comparator.comparingInt(file -> Integer.parseInt(file.fact(fact))))
                .ifPresentOrElse(file -> table.set(key, file), () -> table.missing(key, product));
    }
}
