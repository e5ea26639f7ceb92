package cma.formats.gravity;

import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Stokes;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes a model as ICGEM 1.0. */
final class IcgemWriter {
    private IcgemWriter() {}

    /** Whether all terms hold at all times and share a reference epoch, on a whole minute. */
    static boolean takes(GravityModel model) {
        return model.terms().stream()
                .map(GravityModel.Term::variation)
                .allMatch(variation -> variation.validity().isEmpty()
                        && variation
                                .reference()
                                .equals(model.terms().get(0).variation().reference())
                        && variation.reference().secondOfDay() % 60 == 0);
    }

    static void write(GravityModel model, OutputStream out) throws IOException {
        GravityField field = model.constant().toDegree(model.constant().degree());
        List<GravityModel.Term> changes = new ArrayList<>();
        for (GravityModel.Term term : model.terms()) {
            if (term.variation().shape() == GravityModel.Shape.OFFSET) {
                field.coefficients().add(1, term.coefficients());
                field.sigmas().ifPresent(sum -> term.sigmas().ifPresent(sigmas -> sum.add(1, sigmas)));
            } else {
                changes.add(term);
            }
        }
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        Map<String, Object> header = new LinkedHashMap<>();
        header.put("product_type", "gravity_field");
        header.put(
                "modelname",
                field.name().isBlank()
                        ? "unnamed"
                        : field.name().replaceAll("[\\s\\p{Cc}]+", " ").strip());
        header.put("earth_gravity_constant", number(field.scale().gm()).strip());
        header.put("radius", number(field.scale().radius()).strip());
        header.put("max_degree", field.degree());
        header.put("errors", field.sigmas().isPresent() ? "formal" : "no");
        header.put("norm", "fully_normalized");
        header.put("tide_system", field.tideSystem().name().toLowerCase(Locale.ROOT));
        model.dataSpan().ifPresent(span -> {
            List<LocalDate> days = span.days();
            header.put(
                    "time_period_of_data",
                    DateTimeFormatter.BASIC_ISO_DATE.format(days.get(0)) + " - "
                            + DateTimeFormatter.BASIC_ISO_DATE.format(days.get(days.size() - 1)));
            header.put("time_coverage_start", span.start());
            header.put("time_coverage_end", span.end());
        });
        header.putAll(ProcessingKeywords.of(model.processing(), field.absent()));
        if (!model.processing().unusedDays().isEmpty()) {
            header.put(ProcessingKeywords.UNUSED_DAYS, model.processing().unusedDays());
        }
        text.write("begin_of_head\n");
        for (Map.Entry<String, Object> entry : header.entrySet()) {
            text.write(String.format(Locale.ROOT, "%-23s %s\n", entry.getKey(), entry.getValue()));
        }
        text.write("\nkey     L    M" + titles("C", "S")
                + (field.sigmas().isPresent() ? titles("sigma C", "sigma S") : "") + "\nend_of_head\n");
        for (int n = 0; n <= field.degree(); n++) {
            for (int m = 0; m <= n; m++) {
                if (!field.absent().contains(n, m)) {
                    text.write(rows(field, changes, n, m));
                }
            }
        }
        text.flush();
    }

    private static String rows(GravityField field, List<GravityModel.Term> changes, int n, int m) {
        List<GravityModel.Term> terms = changes.stream()
                .filter(term -> n <= term.coefficients().degree())
                .toList();
        String mean = pair(field.coefficients(), n, m)
                + field.sigmas().map(sigmas -> pair(sigmas, n, m)).orElse("");
        if (terms.stream()
                .allMatch(term ->
                        term.coefficients().c(n, m) == 0 && term.coefficients().s(n, m) == 0)) {
            return start("gfc", n, m) + mean + "\n";
        }
        StringBuilder rows = new StringBuilder(start("gfct", n, m) + mean + " "
                + Stamps.of(terms.get(0).variation().reference()) + "\n");
        for (GravityModel.Term term : terms) {
            GravityModel.Shape shape = term.variation().shape();
            boolean trend = shape == GravityModel.Shape.TREND;
            rows.append(start(trend ? "trnd" : shape == GravityModel.Shape.COSINE ? "acos" : "asin", n, m))
                    .append(pair(term.coefficients(), n, m));
            if (field.sigmas().isPresent()) {
                rows.append(term.sigmas().map(sigmas -> pair(sigmas, n, m)).orElseGet(() -> number(0) + number(0)));
            }
            rows.append(trend ? "" : " " + term.variation().period()).append('\n');
        }
        return rows.toString();
    }

    private static String start(String key, int n, int m) {
        return String.format(Locale.ROOT, "%-4s %4d %4d", key, n, m);
    }

    private static String titles(String first, String second) {
        return String.format(Locale.ROOT, " %24s %24s", first, second);
    }

    private static String pair(Stokes values, int n, int m) {
        return number(values.c(n, m)) + number(values.s(n, m));
    }

    /** With 17 significant digits, which give every double back. */
    private static String number(double value) {
        return String.format(Locale.ROOT, " %24.16e", value);
    }
}
