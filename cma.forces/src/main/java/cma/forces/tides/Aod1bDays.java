package cma.forces.tides;

import cma.api.data.InputFile;
import cma.api.gravity.Dealiasing;
import cma.api.gravity.Stokes;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.forces.field.Truncation;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The epochs of a job's AOD1B files, day by day. Safe for all threads. */
final class Aod1bDays {
    /**
     * All parts at one epoch.
     *
     * @param spacing of the epochs in its file, in s
     */
    record Sample(Epoch epoch, Map<Dealiasing.Part, Stokes> parts, double spacing, boolean holdsAtmosphericTides) {}

    private final Aod1b.Options options;

    Aod1bDays(Aod1b.Options options) {
        this.options = options;
    }

    /** Those that hold the job's part, in order of time. */
    List<Sample> on(LocalDate date) {
        Span day = new Span(Epoch.of(date), Epoch.of(date.plusDays(1)));
        Map<Epoch, Sample> samples = new TreeMap<>();
        for (InputFile file : options.files().covering(day)) {
            content(file).ifPresent(content -> {
                Truncation.limit("degree", options.degree(), file, content.degree());
                double spacing = content.sampling();
                boolean tides = content.holdsAtmosphericTides();
                for (Dealiasing.Snapshot snapshot : content.snapshots()) {
                    samples.computeIfAbsent(
                                    snapshot.epoch(),
                                    epoch -> new Sample(epoch, new EnumMap<>(Dealiasing.Part.class), spacing, tides))
                            .parts()
                            .put(snapshot.part(), snapshot.coefficients());
                }
            });
        }
        return samples.values().stream()
                .filter(sample -> day.contains(sample.epoch()) && sample.parts().containsKey(options.part()))
                .toList();
    }

    private Optional<Dealiasing> content(InputFile file) {
        try {
            return Optional.of(file.read(Dealiasing.class));
        } catch (InputException e) {
            if (options.gaps() == Aod1b.Gaps.REFUSE) {
                throw e;
            }
            file.warn("Its epochs are bridged, as it cannot be used: " + e.getMessage());
            return Optional.empty();
        }
    }
}
