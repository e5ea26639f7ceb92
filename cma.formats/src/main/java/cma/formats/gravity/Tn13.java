package cma.formats.gravity;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.gravity.LowDegrees;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.formats.rows.FlawedRows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** GRACE Technical Note 13 (Sun et al. 2016): Level-2 rows of degree 1, two for each month. */
@Component
@ServiceName("tn13")
@Help("Monthly degree-1 coefficients of GRACE Technical Note 13")
public final class Tn13 implements FileFormat<NoOptions> {
    static final int MOST_MONTHS = 10_000;

    private static final Pattern FIRST_DEGREE = Pattern.compile("^grcof2[ \\t]+1\\s", Pattern.MULTILINE);
    private static final Pattern OTHER_DEGREE = Pattern.compile("^grcof2[ \\t]+2\\s", Pattern.MULTILINE);

    private static final Pattern LOVE_NUMBER = Pattern.compile("\\bk_?1\\)? *= *([-+]?\\d*\\.?\\d+)");

    /** For the centre of figure (Swenson et al. 2008). The published tables state it too. */
    private static final double USUAL_LOVE_NUMBER = 0.021;

    /** The header of a Level-2 field may speak of the geocenter too, but its rows go beyond degree 1. */
    static boolean marks(String head) {
        return head.contains("geocenter")
                && FIRST_DEGREE.matcher(head).find()
                && !OTHER_DEGREE.matcher(head).find();
    }

    @Override
    public boolean recognizes(Source source) {
        return marks(Encodings.head(source));
    }

    @Override
    public LowDegrees read(Source source, NoOptions options) throws IOException {
        List<LowDegrees.Month> months = new ArrayList<>();
        double loveNumber = USUAL_LOVE_NUMBER;
        FlawedRows flawed = new FlawedRows(source);
        try (Lines lines = new Lines(source)) {
            boolean header = true;
            while (lines.next()) {
                header &= !lines.keyword().equals("grcof2");
                if (header) {
                    Matcher stated = LOVE_NUMBER.matcher(lines.text());
                    if (stated.find()) {
                        loveNumber = ProcessingKeywords.loveNumber(lines, stated.group(1));
                    }
                    continue;
                }
                lines.requireRoom(months.size(), MOST_MONTHS, "months");
                month(lines, flawed).ifPresent(months::add);
            }
            flawed.report(months.size());
            return new LowDegrees(table(months, lines).months(), OptionalDouble.of(loveNumber));
        }
    }

    /** From this row and the next. A month with a flawed number is left out, but rows that do not pair up spoil all after them. */
    private static Optional<LowDegrees.Month> month(Lines lines, FlawedRows flawed) throws IOException {
        List<LowDegrees.Coefficient> both = new ArrayList<>();
        requireRow(lines, 0);
        flawed.attempt(() -> both.add(coefficient(lines, 0)));
        Span span = span(lines);
        if (!lines.next()) {
            throw lines.error("the last month has no row of order 1. " + Lines.CUT);
        }
        requireRow(lines, 1);
        flawed.attempt(() -> both.add(coefficient(lines, 1)));
        if (!span(lines).equals(span)) {
            throw lines.expected("the dates of the row above", lines.word(7, "a date") + " " + lines.word(8, "a date"));
        }
        return both.size() == 2 ? Optional.of(new LowDegrees.Month(span, both)) : Optional.empty();
    }

    static LowDegrees table(List<LowDegrees.Month> months, Lines lines) {
        if (months.isEmpty()) {
            throw lines.error("the file ends before its first month. " + Lines.CUT);
        }
        return new LowDegrees(months);
    }

    static Span span(Epoch start, Epoch end, Lines lines) {
        if (!start.isBefore(end)) {
            throw lines.expected("an end after the start " + start, end.toString());
        }
        return new Span(start, end);
    }

    private static Span span(Lines lines) {
        return span(
                Stamps.epoch(lines.word(7, "the start"), lines), Stamps.epoch(lines.word(8, "the end"), lines), lines);
    }

    private static void requireRow(Lines lines, int order) {
        lines.requireWholeRow();
        if (!lines.keyword().equals("grcof2")
                || lines.integer(1, "a degree") != 1
                || lines.integer(2, "an order") != order) {
            throw lines.expected("a row GRCOF2 of degree 1 and order " + order, lines.text());
        }
    }

    private static LowDegrees.Coefficient coefficient(Lines lines, int order) {
        return new LowDegrees.Coefficient(
                1,
                order,
                lines.number(3, "C"),
                lines.number(4, "S"),
                lines.number(5, "the sigma of C"),
                lines.number(6, "the sigma of S"));
    }
}
