package cma.api.recipe;

import cma.api.data.Dataset;
import cma.api.data.TimeSeries;
import cma.api.gnss.Tracking;
import cma.api.laser.NormalPoints;
import cma.api.orbit.Orbit;
import cma.api.service.Keys;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What is remembered of a data file. Its records are not, as a folder may hold years of them.
 *
 * @param product such as {@code KBR1B}
 * @param release such as {@code 03}, or empty; a newer one sorts after an older one
 * @param content what reading it gives; {@code Dataset} itself for a product that no recipe could use
 * @param satellites one, both of a link, the targets of laser ranges, or none
 * @param span from the first record to a sampling interval after the last; empty for a model, or without records
 * @param facts some keys of {@link Dataset#summary()}: always "content", and for an orbit "kind" and "satellite"
 */
public record Outline(
        String product,
        String release,
        Class<? extends Dataset> content,
        List<Satellite> satellites,
        Optional<Span> span,
        Preference preference,
        Map<String, Object> facts) {

    /**
     * Where a product stands among those of the same content.
     *
     * @param rank the higher is taken
     * @param reason why this one is taken before those of lower rank, as a clause
     */
    public record Preference(int rank, String reason) {
        public static final Preference NONE = new Preference(0, "");
    }

    public Outline {
        satellites = List.copyOf(satellites);
        facts = Map.copyOf(facts);
    }

    /**
     * That of a file that was read in full.
     *
     * @param satellites finds the satellite of a name
     */
    public static Outline of(String format, Dataset content, Function<String, Satellite> satellites) {
        Map<String, Object> facts = new HashMap<>(content.summary());
        facts.put("format", format);
        Optional<Span> span = Optional.empty();
        if (content instanceof TimeSeries series) {
            List<Epoch> epochs = series.epochs();
            if (content instanceof NormalPoints && !epochs.isEmpty()) {
                // Passes have no sampling, and a day may have a single point.
                span = Optional.of(
                        new Span(epochs.get(0), epochs.get(epochs.size() - 1).plus(1)));
            } else if (epochs.size() > 1) {
                span = Optional.of(
                        new Span(epochs.get(0), epochs.get(epochs.size() - 1).plus(series.sampling())));
            }
        }
        String kind =
                content instanceof Orbit orbit && orbit.kind() != Orbit.Kind.UNKNOWN ? Keys.of(orbit.kind()) + " " : "";
        Stream<String> names = content instanceof NormalPoints points
                ? points.targets().stream()
                : Stream.ofNullable(content instanceof Tracking tracking ? tracking.marker() : facts.get("satellite"))
                        .map(Object::toString);
        return new Outline(
                kind + facts.get("content") + " (" + format + ")",
                "",
                content.getClass(),
                names.map(satellites).distinct().toList(),
                span,
                Preference.NONE,
                facts);
    }

    /** Product and release, as in {@code KBR1B release 03}. */
    public String title() {
        return release.isEmpty() ? product : product + " release " + release;
    }
}
