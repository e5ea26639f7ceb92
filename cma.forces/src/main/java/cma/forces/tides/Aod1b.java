package cma.forces.tides;

import cma.api.data.InputFiles;
import cma.api.earth.Earth;
import cma.api.force.Force;
import cma.api.force.ForceModel;
import cma.api.gravity.Dealiasing;
import cma.api.gravity.Stokes;
import cma.api.screening.Exclusion;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.api.service.Within;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.api.verdict.Finding;
import cma.api.verdict.NeededForField;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.osgi.service.component.annotations.Component;

/** De-aliasing by AOD1B (Dobslaw et al. 2017), linear between the epochs of its files. */
@Component
@ServiceName("aod1b")
@Help("De-aliasing: the non-tidal mass changes of atmosphere and ocean from AOD1B files, from degree 2")
@NeededForField(
        effect = "the mass changes of atmosphere and ocean",
        size = 1e-10,
        severity = Finding.Severity.DOUBTFUL,
        files = "AOD1B for each day and the day after the last")
public final class Aod1b implements ForceModel<Aod1b.Options> {
    /** The highest of any release. */
    private static final int FULL_DEGREE = 180;

    /** What becomes of a stretch without coefficients. */
    public enum Gaps {
        REFUSE,
        BRIDGE
    }

    public record Options(
            @Help("The daily files, with {date}; the day after the job's last is needed too")
            InputFiles files,

            @Help("Highest degree to use; the files' up to 180 if left out") @Within(min = 2)
            Optional<Integer> degree,

            @Help("Atmosphere, ocean, their sum (glo), or ocean bottom pressure") @Default("glo")
            Dealiasing.Part part,

            @Help("Whether missing epochs and days cost their arcs, or are bridged from the epochs around them")
            @Default("refuse")
            Gaps gaps) {}

    @Override
    public Force create(Options options, Earth earth) {
        return new Series(options, new Aod1bDays(options));
    }

    private record Series(Options options, Aod1bDays days) implements Force.Potential {
        @Override
        public int degree() {
            return options.degree().orElse(FULL_DEGREE);
        }

        @Override
        public List<Epoch> breaks(Span span) {
            return nodes(span).epochs();
        }

        @Override
        public List<Exclusion> exclusions(Span span) {
            return nodes(span).bridged().stream()
                    .map(gap -> new Exclusion("AOD1B", gap, Exclusion.Treatment.BRIDGED, "gap"))
                    .toList();
        }

        @Override
        public List<String> products() {
            return List.of("AOD1B");
        }

        @Override
        public Set<String> tides(Span span) {
            return nodes(span).holdAtmosphericTides()
                    ? new TreeSet<>(List.of(WaveSum.atmospheric("S1"), WaveSum.atmospheric("S2")))
                    : Set.of();
        }

        @Override
        public Map<String, Stokes> means(Span span) {
            Map<String, Stokes> means = new TreeMap<>();
            nodes(span).means().forEach((part, mean) -> means.put(product(part), mean));
            return means;
        }

        @Override
        public Force.Change during(Span span) {
            NavigableMap<Epoch, Stokes> values = nodes(span).values();
            values.replaceAll((epoch, stokes) -> WaveSum.cut(stokes, degree()));
            Span allowed = new Span(values.firstKey(), values.lastKey()).widened(1e-3);
            return (epoch, change) -> {
                if (!allowed.contains(epoch)) {
                    throw Aod1bNodes.missing(options, epoch);
                }
                var before = Objects.requireNonNullElse(values.floorEntry(epoch), values.firstEntry());
                var after = Objects.requireNonNullElse(values.higherEntry(epoch), before);
                double length = after.getKey().minus(before.getKey());
                double weight = length == 0 ? 0 : epoch.minus(before.getKey()) / length;
                change.add(1 - weight, before.getValue());
                change.add(weight, after.getValue());
            };
        }

        private Aod1bNodes nodes(Span span) {
            return new Aod1bNodes(options, days, span);
        }
    }

    /** The Level-2 product that is the mean of a part. */
    private static String product(Dealiasing.Part part) {
        return switch (part) {
            case ATM -> "GAA";
            case OCN -> "GAB";
            case GLO -> "GAC";
            case OBA -> "GAD";
        };
    }
}
