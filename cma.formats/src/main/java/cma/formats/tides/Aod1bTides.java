package cma.formats.tides;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideModel;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The tides that GFZ took out of AOD1B release 06 (Dobslaw et al. 2017), one wave in each file. */
@Component
@ServiceName("aod1b-tides")
@Help("One atmospheric tide that goes with AOD1B, in the layout of GFZ's AOD1B_ATM_S2_06.asc")
public final class Aod1bTides implements FileFormat<NoOptions> {
    private static final Pattern TITLE =
            Pattern.compile("DATA SET\\s*\\d+:\\s*(\\d{1,7}) COEFFICIENTS OF TYPE (cos|sin)");

    /** A file gives only the name. Its coefficients go with θ + χ, where χ is the Doodson-Warburg phase. */
    private enum Constituent {
        P1(163555, -90),
        S1(164555, 180),
        K1(165555, 90),
        N2(245655, 0),
        M2(255555, 0),
        L2(265455, 180),
        T2(272556, 0),
        S2(273555, 0),
        R2(274554, 180),
        T3(381555, 0),
        S3(382555, 0),
        R3(383555, 0);

        private final int doodson;
        private final double phase;

        Constituent(int doodson, int degrees) {
            this.doodson = doodson;
            phase = Math.toRadians(degrees);
        }

        TideModel.Wave wave(Stokes cosine, Stokes sine) {
            double cos = Math.rint(Math.cos(phase));
            double sin = Math.rint(Math.sin(phase));
            Stokes withCosine = cosine.scaled(n -> cos);
            withCosine.add(sin, sine);
            Stokes withSine = sine.scaled(n -> cos);
            withSine.add(-sin, cosine);
            return new TideModel.Wave(doodson, name(), withCosine, withSine);
        }
    }

    @Override
    public boolean recognizes(Source source) {
        return isTide(Encodings.head(source));
    }

    /** Tells the head of such a file from that of a daily one, whose header is alike. */
    static boolean isTide(String head) {
        return head.contains("number of data sets")
                && (head.contains("partial tide") || head.contains("coefficients of type cos"));
    }

    @Override
    public TideModel read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            Aod1bHeader header = Aod1bHeader.read(lines);
            Constituent constituent = constituent(header.text("PARTIAL TIDE"), lines);
            TideModel.Kind kind = kind(header, source);
            Map<String, Stokes> sets = new HashMap<>();
            while (lines.next()) {
                Matcher title = TITLE.matcher(lines.text());
                if (!title.matches() || sets.containsKey(title.group(2))) {
                    throw lines.expected("the title of one DATA SET of type cos and one of type sin", lines.text());
                }
                String type = title.group(2);
                sets.put(type, header.dataSet(lines, Integer.parseInt(title.group(1)), "type " + type));
            }
            Stokes cosine = sets.get("cos");
            Stokes sine = sets.get("sin");
            if (cosine == null || sine == null) {
                throw lines.error(
                        "the file has no data set of type " + (cosine == null ? "cos" : "sin") + ". " + Lines.CUT);
            }
            return new TideModel(List.of(constituent.wave(cosine, sine)), "AOD1B", kind);
        }
    }

    private static Constituent constituent(String name, Lines lines) {
        return Stream.of(Constituent.values())
                .filter(known -> known.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> lines.error("the header above gives '" + name + "' as its PARTIAL TIDE, but only "
                        + List.of(Constituent.values())
                        + " are known. Leave the file out, or use the model in TU Graz's form."));
    }

    /** The ocean's response to each wave comes in a file of the same layout, such as AOD1B_OCN_S2_06.asc. */
    private static TideModel.Kind kind(Aod1bHeader header, Source source) {
        boolean ocean = header.entries().entrySet().stream()
                .anyMatch(entry -> entry.getKey().startsWith("PRESSURE TYPE")
                        && entry.getValue().equalsIgnoreCase("OCN"));
        String names = (header.text("FILENAME") + " " + source.name()).toUpperCase(Locale.ROOT);
        return ocean || names.contains("AOD1B_OCN_") ? TideModel.Kind.OCEAN_RESPONSE : TideModel.Kind.ATMOSPHERE;
    }
}
