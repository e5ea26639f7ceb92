package cma.forces.tides;

import cma.api.data.InputFile;
import cma.api.gravity.Dealiasing;
import cma.api.gravity.Stokes;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.forces.field.Truncation;
import java.lang.ref.SoftReference;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The epochs of a job's AOD1B files, day by day. Every pass asks for each day again, and a real one takes half a million
 * lines and 8 MB, so it is kept for as long as the heap has room. Safe for all threads.
 */
final class Aod1bDays {
    /**
     * All parts at one epoch.
     *
     * @param spacing of the epochs in its file, in s
     */
    record Sample(Epoch epoch, Map<Dealiasing.Part, Stokes> parts, double spacing, boolean holdsAtmosphericTides) {}

    private final Aod1b.Options options;
    private final Map<LocalDate, SoftReference<List<Sample>>> kept = new ConcurrentHashMap<>();

    Aod1bDays(Aod1b.Options options) {
        this.options = options;
    }

    /** Those that hold the job's part, in order of time. */
    List<Sample> on(LocalDate day) {
        SoftReference<List<Sample>> reference = kept.get(day);
        List<Sample> samples = reference == null ? null : reference.get();
        if (samples == null) {
            samples = read(new Span(Epoch.of(day), Epoch.of(day.plusDays(1))));
            kept.put(day, new SoftReference<>(samples));
        }
        return samples;
    }

    private List<Sample> read(Span day) {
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
