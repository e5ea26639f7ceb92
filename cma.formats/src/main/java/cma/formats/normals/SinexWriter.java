package cma.formats.normals;

import cma.api.estimation.FieldNormals;
import cma.api.estimation.StokesOrder;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Writes the upper triangle, with the conventions as ICGEM keywords in {@code FILE/COMMENT}. */
final class SinexWriter {
    /** The keyword that names a table of reduced-dynamic positions. */
    static final String REDUCED_DYNAMIC = "reduced_dynamic";

    /** The keyword for what the dynamics added to a tide-free C20. */
    static final String PERMANENT_TIDE = "permanent_tide_c20";

    private static final int LONGEST_LINE = 80;
    private static final int MOST_UNKNOWNS = 99_999;

    private SinexWriter() {}

    static void write(FieldNormals normals, OutputStream stream) throws IOException {
        int count = StokesOrder.count(normals.degree());
        if (count > MOST_UNKNOWNS) {
            throw new InputException("SINEX numbers " + MOST_UNKNOWNS + " unknowns at most, and degree "
                    + normals.degree() + " has " + count + ". Lower the degree.");
        }
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII), 1 << 16);
        GravityField field = normals.apriori();
        double[] vector = normals.columns()[count];
        out.write(String.format(
                Locale.ROOT,
                "%%=SNX 2.02 CMA 00:000:00000 CMA %s %s C %05d 2\n",
                epoch(normals.span().start()),
                epoch(normals.span().end()),
                count));
        out.write("+FILE/REFERENCE\n SOFTWARE           CMA\n-FILE/REFERENCE\n");
        out.write("+FILE/COMMENT\n earth_gravity_constant " + field.scale().gm() + "\n radius "
                + field.scale().radius() + "\n max_degree " + normals.degree()
                + "\n norm fully_normalized\n tide_system "
                + field.tideSystem().name().toLowerCase(Locale.ROOT) + "\n" + remarks(normals) + "-FILE/COMMENT\n");
        out.write("+SOLUTION/STATISTICS\n" + statistic("NUMBER OF OBSERVATIONS", normals.observations())
                + statistic("NUMBER OF UNKNOWNS", count)
                + statistic("NUMBER OF DEGREES OF FREEDOM", normals.observations() - count)
                + (Double.isNaN(vector[count]) ? "" : statistic("WEIGHTED SQUARE SUM OF O-C", number(vector[count])))
                + "-SOLUTION/STATISTICS\n");
        if (normals.estimate().isPresent()) {
            estimate(out, normals, normals.estimate().get());
        }
        double[] apriori = StokesOrder.pack(field.coefficients(), normals.degree());
        parameters(out, "SOLUTION/APRIORI", normals, k -> "2 " + number(apriori[k]) + sigma(0));
        parameters(out, "SOLUTION/NORMAL_EQUATION_VECTOR", normals, k -> "2 " + number(vector[k]));
        out.write("+SOLUTION/NORMAL_EQUATION_MATRIX U\n");
        for (int i = 0; i < count; i++) {
            for (int first = i; first < count; first += 3) {
                out.write(index(i) + index(first));
                for (int j = first; j < Math.min(count, first + 3); j++) {
                    out.write(" " + number(normals.columns()[j][i]));
                }
                out.write('\n');
            }
        }
        out.write("-SOLUTION/NORMAL_EQUATION_MATRIX U\n%ENDSNX\n");
        out.flush();
    }

    private static String remarks(FieldNormals normals) {
        List<String> lines = new ArrayList<>();
        normals.estimate().ifPresent(estimate -> {
            lines.add("SOLUTION/ESTIMATE holds full coefficients, not corrections.");
            estimate.processing()
                    .regularizedFrom()
                    .ifPresent(degree -> lines.add(
                            "It is regularized from degree " + degree + " on; the normal equations are not."));
        });
        if (normals.apriori().tideSystem() == TideSystem.TIDE_FREE) {
            lines.add(PERMANENT_TIDE + " " + normals.permanentTide());
        }
        if (!normals.reducedDynamic().isEmpty()) {
            lines.add("Warning: the positions of these tables come from a reduced-dynamic orbit, so");
            lines.add("the field is not independent of the gravity model behind that orbit.");
            normals.reducedDynamic().forEach(table -> lines.add(REDUCED_DYNAMIC + " " + table));
        }
        return lines.stream()
                .map(line -> " " + line.replaceAll("\\P{Print}", "?"))
                .map(line -> line.substring(0, Math.min(LONGEST_LINE, line.length())) + "\n")
                .collect(Collectors.joining());
    }

    /** The constraint code is 1 for a significant constraint, and 2 for none. */
    private static void estimate(Writer out, FieldNormals normals, GravityModel estimate) throws IOException {
        int degree = normals.degree();
        double[] values = StokesOrder.pack(estimate.constant().coefficients(), degree);
        double[] sigmas = StokesOrder.pack(estimate.constant().sigmas().orElseGet(() -> new Stokes(degree)), degree);
        int free = StokesOrder.count(estimate.processing().regularizedFrom().orElse(degree + 1) - 1);
        parameters(
                out,
                "SOLUTION/ESTIMATE",
                normals,
                k -> (k < free ? "2 " : "1 ") + number(values[k]) + sigma(sigmas[k]));
    }

    private static String sigma(double value) {
        return String.format(Locale.ROOT, " %11.5e", value);
    }

    /** @param ends of each parameter's row, from its constraint code on */
    private static void parameters(Writer out, String block, FieldNormals normals, IntFunction<String> ends)
            throws IOException {
        out.write("+" + block + "\n");
        for (int n = 2, k = 0; n <= normals.degree(); n++) {
            for (int within = 0; within <= 2 * n; within++, k++) {
                out.write(String.format(
                        Locale.ROOT,
                        "%s %-6s %4d -- %4d %s ---- %s\n",
                        index(k),
                        within > 0 && within % 2 == 0 ? "SN" : "CN",
                        n,
                        (within + 1) / 2,
                        epoch(normals.span().middle()),
                        ends.apply(k)));
            }
        }
        out.write("-" + block + "\n");
    }

    private static String statistic(String label, Object value) {
        return String.format(Locale.ROOT, " %-30s %22s\n", label, value);
    }

    private static String index(int k) {
        String digits = Integer.toString(k + 1);
        return " ".repeat(6 - digits.length()) + digits;
    }

    /** Fifteen digits in 21 columns. Millions of them are written, for which {@code String.format} is too slow. */
    private static String number(double value) {
        double size = Math.abs(value);
        if (size < 1e-99) {
            return " 0.00000000000000e+00";
        }
        BigDecimal rounded = new BigDecimal(size, new MathContext(15));
        String digits = rounded.unscaledValue() + "0".repeat(15 - rounded.precision());
        int exponent = rounded.precision() - rounded.scale() - 1;
        return (value < 0 ? "-" : " ") + digits.charAt(0) + "." + digits.substring(1) + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }

    private static String epoch(Epoch epoch) {
        return String.format(
                Locale.ROOT,
                "%02d:%03d:%05d",
                epoch.date().getYear() % 100,
                epoch.date().getDayOfYear(),
                (int) epoch.secondOfDay());
    }
}
