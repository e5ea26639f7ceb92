package cma.earth.recipe;

import cma.api.earth.EarthOrientation;
import cma.api.earth.LeapSecondTable;
import cma.api.recipe.BackgroundModel;
import cma.api.recipe.Download;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.JobTable;
import cma.api.recipe.Product;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.api.time.Epoch;
import cma.api.time.LeapSeconds;
import cma.api.time.Span;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Chooses the Earth orientation. */
@Component
@ServiceName("earth-rotation")
@Help("For recipes: the longest series of measured Earth orientation that covers the span")
public final class EarthRotationChoice implements BackgroundModel {
    private static final Product ORIENTATION = new Product(
            "orientation",
            "Earth orientation",
            EarthOrientation.class,
            true,
            "It turns the Earth-fixed frame into the celestial one.",
            "the series EOP 20 C04 from the IERS");

    @Override
    public void write(Downloads downloads, JobDraft job, int degree) {
        JobTable table = job.table("earth").comment("Earth rotation, and the places of Sun, Moon and planets.");
        Span span = job.span();
        Map<Download, Integer> lengths = new LinkedHashMap<>();
        for (Download file : downloads.holding(EarthOrientation.class).files()) {
            EarthOrientation series = file.read(EarthOrientation.class);
            List<LocalDate> measured = series.days().stream()
                    .filter(day -> !day.predicted())
                    .map(EarthOrientation.Day::date)
                    .toList();
            if (measured.isEmpty()) {
                job.passOver(file, "it holds only a forecast");
                continue;
            }
            LocalDate last = measured.get(measured.size() - 1);
            if (Epoch.of(measured.get(0)).plus(series.secondOfDay()).isAfter(span.start())
                    || Epoch.of(last).plus(series.secondOfDay()).isBefore(span.end())) {
                job.passOver(file, "covers only " + measured.get(0) + " to " + last);
            } else if (!new HashSet<>(measured)
                    .containsAll(span.widened(1).days().stream()
                            .filter(day -> !day.isBefore(measured.get(0)))
                            .toList())) {
                job.passOver(file, "lacks a day of the span");
            } else {
                lengths.put(file, measured.size());
                job.passOver(file, "a longer series is taken");
            }
        }
        lengths.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .ifPresentOrElse(
                        longest -> table.set("orientation", longest.getKey()),
                        () -> table.missing("orientation", ORIENTATION));
        LocalDate lastKnown = LeapSeconds.BUILT_IN.taiMinusUtc().lastKey();
        downloads.holding(LeapSecondTable.class).files().stream()
                .filter(file -> lastStep(file).isAfter(lastKnown))
                .max(Comparator.comparing(EarthRotationChoice::lastStep))
                .ifPresent(newest -> table.set("leap-seconds", newest));
    }

    private static LocalDate lastStep(Download file) {
        return file.read(LeapSecondTable.class).steps().taiMinusUtc().lastKey();
    }
}
