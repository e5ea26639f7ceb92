package cma.api.gravity;

import cma.api.data.TimeSeries;
import cma.api.service.Keys;
import cma.api.time.Epoch;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Non-tidal changes of Stokes coefficients by atmosphere and ocean, in {@link Scale#STANDARD}.
 *
 * @param release of AOD1B, if the file states it
 */
public record Dealiasing(int degree, List<Snapshot> snapshots, OptionalInt release) implements TimeSeries {

    /** The parts of AOD1B: atmosphere, ocean, their sum, and ocean bottom pressure. */
    public enum Part {
        ATM,
        OCN,
        GLO,
        OBA
    }

    /** One part at one epoch. */
    public record Snapshot(Epoch epoch, Part part, Stokes coefficients) {}

    public Dealiasing {
        snapshots = List.copyOf(snapshots);
    }

    public Dealiasing(int degree, List<Snapshot> snapshots) {
        this(degree, snapshots, OptionalInt.empty());
    }

    /** Whether the atmospheric tides S1 and S2 are still in it, as in the six-hourly releases up to 05. */
    public boolean holdsAtmosphericTides() {
        return release.isPresent() ? release.getAsInt() <= 5 : sampling() >= 6 * 3600;
    }

    @Override
    public List<Epoch> epochs() {
        return snapshots.stream().map(Snapshot::epoch).distinct().sorted().toList();
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = summary("de-aliasing coefficients");
        summary.put("degree", degree);
        summary.put(
                "parts",
                snapshots.stream().map(s -> Keys.of(s.part())).distinct().toList());
        release.ifPresent(number -> summary.put("release", number));
        summary.put("holds-atmospheric-tides", holdsAtmosphericTides());
        return summary;
    }
}
