package cma.formats.gravity;

import cma.api.data.Source;
import cma.api.gravity.AbsentCoefficients;
import cma.api.gravity.GravityField;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.text.Lines;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The header of a Level-2 file. It is read line by line, as the YAML of published files is not always valid. */
final class Level2Header {
    static final int HIGHEST_DEGREE = 2190;
    private static final Pattern CHANGE = Pattern.compile("^(?:first|product_id)[ :]+ga[a-g]-2");

    private final DataSpan span;
    private final ProcessingKeywords processing = new ProcessingKeywords();
    private String name;
    private final StatedScale stated = new StatedScale();
    private final Scale scale;
    private int degree = -1;
    private int order = HIGHEST_DEGREE;
    private boolean change;
    private TideSystem tideSystem = TideSystem.UNKNOWN;
    private String parent = "";

    /** Reads up to the first row of coefficients, which stays the current line. */
    Level2Header(Lines lines, Source source) throws IOException {
        name = source.name().substring(source.name().lastIndexOf('/') + 1).replaceFirst("\\.gz$", "");
        span = new DataSpan(source);
        while (true) {
            if (!lines.next()) {
                throw lines.error("the file ends before its first row GRCOF2. " + Lines.CUT);
            }
            if (lines.startsWith("GRCO") || lines.startsWith("GRDOTA")) {
                break;
            }
            span.offer(lines);
            processing.offer(lines);
            take(lines);
        }
        String missing = !stated.hasGm() ? "GM" : !stated.hasRadius() ? "the radius" : degree < 0 ? "the degree" : "";
        if (!missing.isEmpty()) {
            throw lines.error("the header ends without stating " + missing + ". Get a copy with its whole header.");
        }
        scale = stated.checked();
    }

    int degree() {
        return degree;
    }

    int order() {
        return order;
    }

    /** Whether this is a change, such as a product of atmosphere and ocean, whose C00 is near 0 and not 1. */
    boolean isChange(Stokes values) {
        return change || (degree >= 2 && GravityField.isChange(scale, values.c(2, 0)));
    }

    DataSpan span() {
        return span;
    }

    ProcessingKeywords processing() {
        return processing;
    }

    GravityField field(Stokes values, Optional<Stokes> sigmas, AbsentCoefficients absent) {
        return new GravityField(name, scale, tideSystem, values, sigmas, absent);
    }

    private void take(Lines lines) {
        String text = lines.text().toLowerCase(Locale.ROOT);
        String key = lines.keyword().replace(":", "");
        int last = lines.fields() - 1;
        int value = last > 0 && lines.word(1, "a value").equals(":") ? 2 : 1;
        change |= CHANGE.matcher(text).find();
        if (lines.startsWith("EARTH")) {
            stated.gm(lines, 1);
            stated.radius(lines, 2);
        } else if (lines.startsWith("SHM ")) {
            degree = lines.integer(1, "the degree", 0, HIGHEST_DEGREE);
            order = lines.integer(2, "the order", 0, HIGHEST_DEGREE);
            conventions(text, lines);
        } else if (text.endsWith(":")) {
            parent = key;
        } else if (key.equals("modelname")) {
            name = lines.text()
                    .replaceFirst("^[^\\s:]+[\\s:]*", "")
                    .replaceAll("^'|'$", "")
                    .replace("''", "'");
        } else if (key.equals("value") && parent.equals("earth_gravity_param")) {
            stated.gm(lines, value);
        } else if (key.equals("value") && parent.equals("mean_equator_radius")) {
            stated.radius(lines, value);
        } else if (key.equals("units")
                && (parent.equals("earth_gravity_param") || parent.equals("mean_equator_radius"))) {
            StatedScale.requireMetres(lines, value);
        } else if (key.equals("degree") && parent.equals("dimensions")) {
            degree = lines.integer(last, "the degree", 0, HIGHEST_DEGREE);
        } else if (key.equals("order") && parent.equals("dimensions")) {
            order = lines.integer(last, "the order", 0, HIGHEST_DEGREE);
        } else if (key.equals("normalization") || key.equals("permanent_tide_flag")) {
            conventions(text, lines);
        }
    }

    private void conventions(String text, Lines lines) {
        if (text.contains("unnormal")) {
            throw lines.error("only fully normalised coefficients are read. Use such a file.");
        }
        if (text.contains("inclusive")) {
            tideSystem = TideSystem.ZERO_TIDE;
        } else if (text.contains("exclusive")) {
            tideSystem = TideSystem.TIDE_FREE;
        }
    }
}
