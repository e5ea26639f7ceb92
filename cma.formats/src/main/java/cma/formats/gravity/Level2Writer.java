package cma.formats.gravity;

import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a field in the layout of release 06: a YAML header, and rows GRCOF2 in fixed columns. */
final class Level2Writer {
    private static final Pattern BACKGROUND = Pattern.compile("GA[A-G](?![A-Za-z])");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SS", Locale.ROOT);

    /** The name and meaning of each column. */
    private static final List<List<String>> VARIABLES = List.of(
            List.of("record_key", "type of the row", "string"),
            List.of("degree_index", "degree", "integer"),
            List.of("order_index", "order", "integer"),
            List.of("clm", "cosine coefficient", "double precision"),
            List.of("slm", "sine coefficient", "double precision"),
            List.of("clm_std_dev", "formal error of the cosine coefficient", "double precision"),
            List.of("slm_std_dev", "formal error of the sine coefficient", "double precision"),
            List.of("epoch_begin_time", "start of the data as yyyymmdd.hhmm", "string"),
            List.of("epoch_stop_time", "end of the data as yyyymmdd.hhmm", "string"),
            List.of("solution_flags", "y or n for C estimated, S estimated, C constrained, S constrained", "string"));

    private Level2Writer() {}

    /** Whether the model is one field with dates, and is a known product. */
    static boolean takes(GravityModel model) {
        return model.terms().isEmpty()
                && model.dataSpan().isPresent()
                && model.usualDegree() <= Level2Header.HIGHEST_DEGREE
                && product(model.constant()).isPresent();
    }

    static void write(GravityModel model, OutputStream out) throws IOException {
        GravityField cut = model.constant().toDegree(model.usualDegree());
        // The format has no word for the mean tide.
        GravityField field = cut.tideSystem() == TideSystem.MEAN_TIDE ? cut.in(TideSystem.ZERO_TIDE) : cut;
        Span span = model.dataSpan().orElseThrow();
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        text.write(header(field, span, model.processing()));
        Stokes sigmas = field.sigmas().orElseGet(() -> new Stokes(field.degree()));
        String dates = Stamps.of(span.start()) + " " + Stamps.of(span.end());
        int regularized = model.processing().regularizedFrom().orElse(Integer.MAX_VALUE);
        for (int n = 0; n <= field.degree(); n++) {
            for (int m = 0; m <= n; m++) {
                if (field.absent().contains(n, m)) {
                    continue;
                }
                boolean cosine = sigmas.c(n, m) > 0;
                boolean sine = sigmas.s(n, m) > 0;
                text.write(String.format(
                        Locale.ROOT,
                        "GRCOF2%5d%5d %18.11e %18.11e %10.4e %10.4e %s %s\n",
                        n,
                        m,
                        field.coefficients().c(n, m),
                        field.coefficients().s(n, m),
                        sigmas.c(n, m),
                        sigmas.s(n, m),
                        dates,
                        flags(cosine, sine) + flags(cosine && n >= regularized, sine && n >= regularized)));
            }
        }
        text.flush();
    }

    /** A whole field is a GSM. A change is what its name starts with. */
    private static Optional<String> product(GravityField field) {
        if (field.coefficients().c(0, 0) > 0.5 || !field.isChange()) {
            return Optional.of("GSM");
        }
        Matcher background = BACKGROUND.matcher(field.name());
        return background.lookingAt() ? Optional.of(background.group()) : Optional.empty();
    }

    private static String header(GravityField field, Span span, GravityModel.Processing processing) {
        String name = "'" + field.name().replaceAll("[\\s\\p{Cc}]+", " ").replace("'", "''") + "'";
        StringBuilder yaml = new StringBuilder("header:\n  dimensions:\n")
                .append(entry(2, "degree", field.degree()))
                .append(entry(2, "order", field.absent().highestOrder(field.degree())))
                .append("\n  non-standard_attributes:\n")
                .append(entry(2, "product_id", product(field).orElseThrow() + "-2"))
                .append(entry(2, "format_id", ""))
                .append(entry(3, "short_name", "SHM"))
                .append(entry(3, "long_name", "Earth Gravity Spherical Harmonic Model Format"))
                .append(entry(2, "modelname", name))
                .append(entry(2, "normalization", "fully normalized"));
        if (field.tideSystem() != TideSystem.UNKNOWN) {
            String flag = field.tideSystem() == TideSystem.ZERO_TIDE ? "inclusive" : "exclusive";
            yaml.append(entry(2, "permanent_tide_flag", flag + " permanent tide"));
        }
        yaml.append(constant("earth_gravity_param", "m3/s2", field.scale().gm()))
                .append(constant("mean_equator_radius", "meters", field.scale().radius()));
        ProcessingKeywords.of(processing, field.absent()).forEach((key, value) -> yaml.append(entry(2, key, value)));
        yaml.append("\n  global_attributes:\n")
                .append(entry(2, "title", name))
                .append(entry(2, "history", "Written by CMA"))
                .append(entry(2, "processing_level", 2))
                .append(entry(2, "time_coverage_start", time(span.start())))
                .append(entry(2, "time_coverage_end", time(span.end())))
                .append(entry(2, ProcessingKeywords.UNUSED_DAYS, processing.unusedDays()))
                .append("\n  variables:\n");
        for (int column = 0; column < VARIABLES.size(); column++) {
            List<String> variable = VARIABLES.get(column);
            yaml.append(entry(2, variable.get(0), ""))
                    .append(entry(3, "long_name", variable.get(1)))
                    .append(entry(3, "data_type", variable.get(2)))
                    .append(entry(3, "comment", "column " + (column + 1)));
        }
        return yaml + "\n# End of YAML header\n";
    }

    private static String constant(String key, String unit, double value) {
        return entry(2, key, "")
                + entry(3, "units", unit)
                + entry(3, "value", String.format(Locale.ROOT, "%.14e", value));
    }

    private static String entry(int level, String key, Object value) {
        return String.format(Locale.ROOT, "%-26s: %s", "  ".repeat(level) + key, value)
                        .stripTrailing() + "\n";
    }

    private static String time(Epoch epoch) {
        return TIME.format(epoch.dateTime());
    }

    private static String flags(boolean cosine, boolean sine) {
        return (cosine ? "y" : "n") + (sine ? "y" : "n");
    }
}
