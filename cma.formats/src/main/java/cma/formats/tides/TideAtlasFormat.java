package cma.formats.tides;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.gravity.Doodson;
import cma.api.gravity.TideAtlas;
import cma.api.gravity.TideModel;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The three tables that come with a tide model from TU Graz, as GROOPS writes them. None has a header. */
@Component
@ServiceName("tide-atlas")
@Help("The file list, Doodson matrix and admittance matrix of a tide model as TU Graz publishes it")
public final class TideAtlasFormat implements FileFormat<NoOptions> {
    private static final Pattern PAIR = Pattern.compile("(?i)\\S+cos\\.gfc\\s+\\S+sin\\.gfc");
    private static final Pattern MULTIPLIERS = Pattern.compile("\\d(?:\\s+-?1?\\d){5}");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(?:\\.\\d*)?(?:e[-+]?\\d+)?");

    /** As in FES2014b_OCN_255.555_m2_cos.gfc. */
    private static final Pattern NAME = Pattern.compile("(?i)(.*)_(\\w{3}\\.\\w{3})_(?:(.+)_)?cos\\.gfc");

    private static final int O1 = 145555;
    private static final int MOST_WAVES = 500;
    private static final int MOST_LINES = 20_000;

    @Override
    public boolean recognizes(Source source) {
        List<String> rows = Encodings.head(source)
                .lines()
                .map(String::strip)
                .filter(row -> !row.isEmpty())
                .limit(2)
                .toList();
        return !rows.isEmpty()
                && (PAIR.matcher(rows.get(0)).matches()
                        || rows.stream().allMatch(MULTIPLIERS.asMatchPredicate())
                        || rows.stream().allMatch(TideAtlasFormat::isAdmittance));
    }

    /** A main wave gives all to its own line, and nothing to the lines of the other main waves. */
    private static boolean isAdmittance(String row) {
        List<Double> values = Stream.of(row.split("\\s+", -1))
                .map(word -> NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN)
                .toList();
        return row.contains(".")
                && values.stream().allMatch(Double::isFinite)
                && values.stream().anyMatch(value -> Math.abs(value - 1) < 1e-6)
                && values.stream().anyMatch(value -> Math.abs(value) < 1e-6);
    }

    @Override
    public Dataset read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            if (!lines.next()) {
                throw lines.error("the file has no rows. " + Lines.CUT);
            } else if (!lines.startsWithNumber()) {
                return fileList(lines);
            }
            return MULTIPLIERS.matcher(lines.text()).matches() ? doodson(lines) : admittance(lines);
        }
    }

    private static TideAtlas.FileList fileList(Lines lines) throws IOException {
        List<TideAtlas.Entry> waves = new ArrayList<>();
        String model;
        do {
            lines.requireRoom(waves.size(), MOST_WAVES, "waves");
            Matcher name = NAME.matcher(lines.word(0, "a file"));
            Optional<Doodson> doodson = name.matches() ? Doodson.parse(name.group(2)) : Optional.empty();
            if (doodson.isEmpty() || !PAIR.matcher(lines.text()).matches()) {
                throw lines.expected(
                        "two names such as MODEL_255.555_m2_cos.gfc MODEL_255.555_m2_sin.gfc", lines.text());
            }
            if (waves.stream().anyMatch(wave -> wave.multipliers().equals(doodson.get()))) {
                throw lines.error("the wave " + doodson.get() + " stands twice. Remove one of the rows.");
            }
            model = name.group(1);
            waves.add(new TideAtlas.Entry(
                    doodson.get(), name.group(name.group(3) == null ? 2 : 3), name.group(), lines.word(1, "a file")));
        } while (lines.next());
        return new TideAtlas.FileList(model, kind(model, waves), waves);
    }

    /** By TU Graz's naming; or else by the lunar O1, which every ocean model has and no atmospheric one. */
    private static TideModel.Kind kind(String model, List<TideAtlas.Entry> waves) {
        String name = model.toUpperCase(Locale.ROOT);
        if (name.endsWith("_ATM")) {
            return TideModel.Kind.ATMOSPHERE;
        }
        boolean lunar = waves.stream().anyMatch(wave -> wave.multipliers().number() == O1);
        return lunar || name.endsWith("_OCN") ? TideModel.Kind.OCEAN : TideModel.Kind.UNKNOWN;
    }

    private static TideAtlas.DoodsonMatrix doodson(Lines lines) throws IOException {
        List<Doodson> rows = new ArrayList<>();
        do {
            lines.requireRoom(rows.size(), MOST_LINES, "tidal lines");
            if (lines.fields() != 6) {
                throw lines.expected("six multipliers", lines.text());
            }
            int[] k = IntStream.range(0, 6)
                    .map(field -> lines.integer(field, "a multiplier", -30, 30))
                    .toArray();
            rows.add(new Doodson(k[0], k[1], k[2], k[3], k[4], k[5]));
        } while (lines.next());
        return new TideAtlas.DoodsonMatrix(rows);
    }

    private static TideAtlas.AdmittanceMatrix admittance(Lines lines) throws IOException {
        List<List<Double>> rows = new ArrayList<>();
        int columns = lines.fields();
        do {
            lines.requireRoom(rows.size(), MOST_WAVES, "waves");
            lines.requireWholeRow();
            if (lines.fields() != columns) {
                throw lines.expected(columns + " numbers, as in the first row", String.valueOf(lines.fields()));
            }
            rows.add(IntStream.range(0, columns)
                    .mapToObj(field -> lines.number(field, "an admittance"))
                    .toList());
        } while (lines.next());
        return new TideAtlas.AdmittanceMatrix(rows);
    }
}
