package cma.formats.gravity;

import cma.api.gravity.GravityField;
import cma.api.gravity.Stokes;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Writes a static field as ICGEM 1.0. */
final class IcgemWriter {

    private IcgemWriter() {}

    static void write(GravityField field, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        Map<String, Object> header = new LinkedHashMap<>();
        header.put("product_type", "gravity_field");
        header.put(
                "modelname", field.name().isBlank() ? "unnamed" : field.name().replaceAll("[\\s\\p{Cc}]+", "_"));
        header.put("earth_gravity_constant", number(field.scale().gm()).strip());
        header.put("radius", number(field.scale().radius()).strip());
        header.put("max_degree", field.degree());
        header.put("errors", field.sigmas().isPresent() ? "formal" : "no");
        header.put("norm", "fully_normalized");
        header.put("tide_system", field.tideSystem().name().toLowerCase(Locale.ROOT));
        text.write("begin_of_head\n");
        for (Map.Entry<String, Object> entry : header.entrySet()) {
            text.write(String.format(Locale.ROOT, "%-23s %s\n", entry.getKey(), entry.getValue()));
        }
        text.write("\nkey     L    M" + titles("C", "S")
                + (field.sigmas().isPresent() ? titles("sigma C", "sigma S") : "") + "\nend_of_head\n");
        for (int n = 0; n <= field.degree(); n++) {
            for (int m = 0; m <= n; m++) {
                text.write(String.format(Locale.ROOT, "gfc %5d %4d", n, m) + pair(field.coefficients(), n, m));
                text.write(field.sigmas().isPresent() ? pair(field.sigmas().get(), n, m) + "\n" : "\n");
            }
        }
        text.flush();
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
