package cma.formats.products;

import cma.api.data.Accelerometry;
import cma.api.data.Attitude;
import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Firings;
import cma.api.data.Ranging;
import cma.api.data.Source;
import cma.api.orbit.Orbit;
import cma.api.recipe.Outline;
import cma.api.recipe.Outline.Preference;
import cma.api.recipe.ProductFamily;
import cma.api.recipe.Satellite;
import cma.api.service.Help;
import cma.api.service.Keys;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.formats.level1b.Acc1b;
import cma.formats.level1b.Gnv1b;
import cma.formats.level1b.Kbr1b;
import cma.formats.level1b.Lri1b;
import cma.formats.level1b.Mas1b;
import cma.formats.level1b.Offsets1b;
import cma.formats.level1b.Sca1b;
import cma.formats.level1b.Thr1b;
import cma.formats.text.OrbitLabels;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The instrument products of GRACE and GRACE-FO, and which of them the processing centres prefer. */
@Component
@ServiceName("level-1b-products")
@Help("The Level-1B products of GRACE and GRACE-FO with their releases, and which to take where two would serve")
public final class Level1bProducts implements ProductFamily {

    /** @param products those that share the format, as a pattern; the first is assumed where nothing tells */
    private record Kind(FileFormat<?> format, String products, Class<? extends Dataset> content, String words) {}

    private static final List<Kind> KINDS = List.of(
            new Kind(new Gnv1b(), "GNV1B|GNI1B", Orbit.class, "orbit"),
            new Kind(new Kbr1b(), "KBR1B|LRI1B", Ranging.class, "inter-satellite ranging"),
            new Kind(new Lri1b(), "LRI1B", Ranging.class, "inter-satellite ranging"),
            new Kind(new Acc1b(), "ACC1B|AC[A-Z0-9]1B", Accelerometry.class, "accelerometer measurements"),
            new Kind(new Sca1b(), "SCA1B", Attitude.class, "attitude"),
            new Kind(new Thr1b(), "THR1B", Firings.class, "thruster firings"));

    /** Their files are short enough to be read in full. */
    private static final List<FileFormat<?>> SMALL = List.of(new Mas1b(), new Offsets1b());

    private static final Map<String, Preference> PREFERRED = Map.of(
            "GNV1B",
            new Preference(1, "it is Earth-fixed, and so is turned by the job's own Earth rotation, not by JPL's"),
            "KBR1B",
            new Preference(1, "the laser's scale and time offset are not estimated, and it has longer gaps"),
            "ACH1B",
            new Preference(2, "the hybrid transplant also draws on this satellite's own accelerometer"),
            "ACT1B",
            new Preference(1, "it is free of the false signals of GRACE-FO's raw accelerations"));

    private static final Preference MEASURED =
            new Preference(2, "it is this satellite's own measurement, and no transplant");

    @Override
    public Optional<Outline> outline(Source source) throws IOException {
        Optional<Level1bName> name = Level1bName.of(source);
        Optional<Kind> kind =
                KINDS.stream().filter(each -> each.format().recognizes(source)).findFirst();
        if (kind.isEmpty()) {
            return name.filter(other -> isOfNoUse(other, source)).map(other -> ofNoUse());
        }
        return Level1bRecords.of(source).map(records -> outline(kind.get(), name, records));
    }

    @Override
    public Optional<Satellite> satellite(String name) {
        return Satellites.known(name).filter(satellite -> satellite.mission().startsWith("GRACE"));
    }

    /** Housekeeping, clocks, reports and their like. A damaged file of a useful product is left to its reader. */
    private static boolean isOfNoUse(Level1bName name, Source source) {
        return source.name().endsWith(".rpt")
                || (KINDS.stream().noneMatch(kind -> name.product().matches(kind.products()))
                        && !name.product().equals(Aod1bProducts.NAME)
                        && SMALL.stream().noneMatch(format -> format.recognizes(source))
                        && Encodings.head(source).matches("(?s).*end of (yaml )?header.*"));
    }

    private static Outline ofNoUse() {
        return new Outline(
                "other Level-1B products",
                "",
                Dataset.class,
                List.of(),
                Optional.empty(),
                Preference.NONE,
                Map.of("content", "Level-1B housekeeping"));
    }

    private static Outline outline(Kind kind, Optional<Level1bName> name, Level1bRecords records) {
        String product = name.map(Level1bName::product)
                .filter(stated -> stated.matches(kind.products()))
                .orElse(product(kind, records));
        List<Satellite> satellites = satellites(kind, name, records);
        Map<String, Object> facts = new HashMap<>(Map.of("content", kind.words()));
        if (kind.content() == Orbit.class) {
            facts.put("kind", Keys.of(OrbitLabels.kind(records.header()).orElse(Orbit.Kind.REDUCED_DYNAMIC)));
            satellites.forEach(satellite -> facts.put(
                    "satellite", OrbitLabels.satellite(records.header()).orElse(satellite.name())));
        }
        boolean measured = product.equals("ACC1B")
                && satellites.stream().allMatch(satellite -> satellite.mission().equals("GRACE"));
        return new Outline(
                product,
                name.map(Level1bName::release).orElse(records.value("product_version")),
                kind.content(),
                satellites,
                // Firings come at no fixed times, so a file stands for its whole day.
                kind.content() == Firings.class ? records.span().map(Level1bProducts::dayOf) : records.span(),
                measured ? MEASURED : PREFERRED.getOrDefault(product, Preference.NONE),
                facts);
    }

    /** For a file that was renamed. */
    private static String product(Kind kind, Level1bRecords records) {
        String title = records.value("title").toLowerCase(Locale.ROOT);
        if (kind.content() == Orbit.class && records.first().indexOf("I") == 2) {
            return "GNI1B";
        } else if (kind.content() == Accelerometry.class && title.matches(".*(hybrid|transformed|calibrated).*")) {
            return title.contains("hybrid") ? "ACH1B" : "ACT1B";
        }
        return kind.products().replaceFirst("\\|.*", "");
    }

    private static List<Satellite> satellites(Kind kind, Optional<Level1bName> name, Level1bRecords records) {
        Optional<String> own = OrbitLabels.satellite(records.header());
        if (own.isPresent()) {
            return List.of(Satellites.named(own.get()));
        }
        String letters;
        if (kind.content() == Ranging.class) {
            // Our own writer knows no names, and GRACE-FO has the header in YAML.
            boolean unnamed = records.value("PRODUCER AGENCY").equals("CMA");
            letters = unnamed ? "" : records.value("num_records").isEmpty() ? "AB" : "CD";
        } else if (kind.content() != Firings.class && records.first().size() > 1) {
            letters = records.first().get(1);
        } else {
            letters = name.map(Level1bName::letter)
                    .orElse(records.value("SATELLITE NAME|platform").replaceFirst("(?i)GRACE\\W*", ""));
        }
        return letters.chars()
                .mapToObj(letter -> Satellites.named("GRACE-" + (char) letter))
                .toList();
    }

    private static Span dayOf(Span span) {
        Epoch start =
                Epoch.of(span.start().plus(Math.min(60, span.duration() / 2)).date());
        return span.duration() > 1.5 * Epoch.DAY ? span : new Span(start, start.plus(Epoch.DAY));
    }
}
