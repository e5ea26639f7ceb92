package cma.analysis.html;

import cma.api.gravity.Stokes;
import cma.api.report.Report;
import cma.api.screening.Exclusion;
import cma.api.service.Keys;
import cma.api.time.Epoch;
import cma.api.time.Span;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Figures as the JSON that {@code report.js} draws. */
final class PlotJson {
    private static final int MOST_POINTS = 6000;
    private static final JsonFactory JSON = new JsonFactory();

    private PlotJson() {}

    @FunctionalInterface
    private interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    static String of(Report.Switch choice) {
        return object(json -> {
            texts(json, "menus", choice.menus());
            json.writeArrayFieldStart("views");
            for (Report.View view : choice.views()) {
                json.writeStartObject();
                texts(json, "choices", view.choices());
                json.writeStringField("title", view.figure().title());
                if (view.figure() instanceof Report.Plot plot) {
                    plot(json, plot);
                } else if (view.figure() instanceof Report.WorldMap map) {
                    map(json, map);
                } else if (view.figure() instanceof Report.Timeline timeline) {
                    timeline(json, timeline);
                } else {
                    triangle(json, (Report.Triangle) view.figure());
                }
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    private static void texts(JsonGenerator json, String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    private static void triangle(JsonGenerator json, Report.Triangle triangle) throws IOException {
        Stokes values = triangle.values();
        json.writeStringField("kind", "triangle");
        json.writeStringField("unit", triangle.unit());
        json.writeStringField("colours", Keys.of(triangle.colours()));
        json.writeArrayFieldStart("rows");
        for (int n = values.degree(); n >= 2; n--) {
            double[] row = new double[2 * values.degree() + 1];
            Arrays.fill(row, Double.NaN);
            for (int m = 0; m <= n; m++) {
                row[values.degree() - m] = values.s(n, m);
                row[values.degree() + m] = values.c(n, m);
            }
            numbers(json, row);
        }
        json.writeEndArray();
    }

    private static void plot(JsonGenerator json, Report.Plot plot) throws IOException {
        json.writeStringField("kind", "plot");
        axis(json, "x", plot.x());
        axis(json, "y", plot.y());
        json.writeArrayFieldStart("curves");
        for (Report.Curve curve : plot.curves()) {
            curve(json, curve, plot.y().spacing() == Report.Spacing.LOGARITHMIC);
        }
        json.writeEndArray();
    }

    private static void timeline(JsonGenerator json, Report.Timeline timeline) throws IOException {
        json.writeStringField("kind", "timeline");
        span(json, timeline.span());
        json.writeArrayFieldStart("lines");
        for (Map.Entry<String, List<Exclusion>> product : timeline.products().entrySet()) {
            json.writeStartObject();
            json.writeStringField("name", product.getKey());
            json.writeArrayFieldStart("stretches");
            for (Exclusion stretch : product.getValue()) {
                json.writeStartObject();
                span(json, stretch.span());
                json.writeStringField("treatment", Keys.of(stretch.treatment()));
                json.writeStringField("reason", stretch.reason());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void span(JsonGenerator json, Span span) throws IOException {
        json.writeNumberField("start", span.start().minus(Epoch.ofSeconds(0)));
        json.writeNumberField("end", span.end().minus(Epoch.ofSeconds(0)));
    }

    private static void map(JsonGenerator json, Report.WorldMap map) throws IOException {
        json.writeStringField("kind", "map");
        json.writeStringField("unit", map.unit());
        json.writeStringField(
                "colours", Keys.of(map.diverging() ? Report.Colours.CENTRED_ON_ZERO : Report.Colours.SEQUENTIAL));
        json.writeArrayFieldStart("rows");
        for (double[] row : map.values()) {
            numbers(json, row);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("tracks");
        for (Report.Track track : map.tracks()) {
            json.writeStartObject();
            json.writeStringField("name", track.name());
            json.writeFieldName("longitudes");
            numbers(json, track.longitudes());
            json.writeFieldName("latitudes");
            numbers(json, track.latitudes());
            texts(json, "labels", track.labels());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Four digits are more than a map shows, and keep the page small. */
    private static void numbers(JsonGenerator json, double[] values) throws IOException {
        MathContext digits = new MathContext(4);
        json.writeStartArray();
        for (double value : values) {
            if (Double.isFinite(value)) {
                json.writeNumber(BigDecimal.valueOf(value).round(digits));
            } else {
                json.writeNull();
            }
        }
        json.writeEndArray();
    }

    /** Safe inside a script element, as it holds no {@code <}. */
    private static String object(Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replace("<", "\\u003c");
    }

    private static void axis(JsonGenerator json, String name, Report.PlotAxis scale) throws IOException {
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
