package cma.analysis.html;

import cma.api.report.Report;
import cma.api.service.Keys;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** A plot as the JSON that {@code report.js} draws. */
final class PlotJson {
    private static final int MOST_POINTS = 6000;
    private static final JsonFactory JSON = new JsonFactory();

    private PlotJson() {}

    /** Safe inside a script element, as it holds no {@code <}. */
    static String of(Report.Plot plot) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            axis(json, "x", plot.x());
            axis(json, "y", plot.y());
            json.writeArrayFieldStart("curves");
            for (Report.Curve curve : plot.curves()) {
                curve(json, curve, plot.y().spacing() == Report.Spacing.LOGARITHMIC);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replace("<", "\\u003c");
    }

    private static void axis(JsonGenerator json, String name, Report.Scale scale) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeStringField("label", scale.label());
        json.writeStringField("spacing", Keys.of(scale.spacing()));
        json.writeEndObject();
    }

    private static void curve(JsonGenerator json, Report.Curve curve, boolean logarithmic) throws IOException {
        int[] kept = Thinning.keep(curve.y(), MOST_POINTS);
        json.writeStartObject();
        json.writeStringField("name", curve.name());
        json.writeStringField("style", Keys.of(curve.style()));
        json.writeBooleanField("thinned", kept.length < curve.y().length);
        json.writeArrayFieldStart("points");
        for (int i : kept) {
            double y = curve.y()[i];
            json.writeStartArray();
            json.writeNumber(curve.x()[i]);
            if (Double.isFinite(y) && (y > 0 || !logarithmic)) {
                json.writeNumber((float) y);
            } else {
                json.writeNull();
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
