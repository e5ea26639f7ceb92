package cma.formats.gravity;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.gravity.AbsentCoefficients;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.GravityModel.Shape;
import cma.api.gravity.GravityModel.Term;
import cma.api.gravity.GravityModel.Variation;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The format of CNES's GINS: six lines of header, then rows in (2i3,a3,2e21.14,2e13.6,1x,i2). */
@Component
@ServiceName("grgs")
@Help("Gravity fields in the GRGS or GINS format, such as GRIM5 and EIGEN-GRGS, with their time-variable terms")
public final class Grgs implements FileFormat<NoOptions> {
    private static final Pattern MARKS = Pattern.compile("(?m)^ *reference date *:.*\\s+maxim\\w+ degree *:");

    /** Numbers fill their columns, so only the two digits of the exponent part one from the next. */
    private static final Pattern NUMBER = Pattern.compile("\\G\\s*([-+]?\\d?\\.\\d+[EeDd][-+]\\d\\d)");

    private static final Pattern STATED = Pattern.compile("[^:]*:\\s*(\\S+).*");

    /** The day that GRGS gives for the end of the term SUM, two days before the earthquake. */
    private static final Epoch SUMATRA = Epoch.of(LocalDate.of(2004, 12, 24));

    private enum Kind {
        STATIC,
        DOT,
        S1A,
        C1A,
        S2A,
        C2A,
        SUM
    }

    /** The rows of one kind. */
    private static final class Rows {
        final Stokes values;
        final Stokes sigmas;
        final BitSet given = new BitSet();
        int degree;

        Rows(int most) {
            values = new Stokes(most);
            sigmas = new Stokes(most);
        }

        Term term(Shape shape, Epoch reference, double period) {
            return new Term(
                    new Variation(shape, reference, period, Optional.empty()),
                    values.toDegree(degree),
                    Optional.of(sigmas.toDegree(degree)));
        }
    }

    static boolean marks(String head) {
        return MARKS.matcher(head).find();
    }

    @Override
    public boolean recognizes(Source source) {
        return marks(Encodings.head(source));
    }

    @Override
    public GravityModel read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            // Two lines of comment: the solution's name, and the titles of the constants.
            String title = "";
            String titles = "";
            for (next(lines); !NUMBER.matcher(lines.text()).find(); next(lines)) {
                title = titles;
                titles = lines.text();
            }
            title = title.replaceFirst("(?i)^field\\s*[-:]\\s*", "")
                    .replaceFirst(",.*", "")
                    .strip();
            String name = title.isEmpty() ? source.name().replaceAll(".*[/\\\\]", "") : title;
            double[] constants = numbers(lines.text(), 3, "the radius, 1/f and GM", lines);
            Scale scale = new Scale(constants[2], constants[0]);
            Optional<String> implausible = scale.implausibility();
            if (implausible.isPresent()) {
                throw lines.error(implausible.get());
            }
            double year = stated(lines, "the reference date", 1950, 2100);
            Epoch reference = Epoch.of(LocalDate.of((int) year, 1, 1)).plus(year % 1 * Epoch.YEAR);
            int degree = (int) stated(lines, "the maximal degree", 2, 999);
            Map<Kind, Rows> rows = new EnumMap<>(Kind.class);
            while (lines.next()) {
                if (!rows.isEmpty() || Character.isDigit(lines.text().charAt(0))) {
                    row(lines, degree, rows);
                }
            }
            Rows constant = rows.get(Kind.STATIC);
            if (constant == null || !constant.given.get(Stokes.index(degree, degree))) {
                throw lines.error("the rows end before degree and order " + degree + ". " + Lines.CUT);
            }
            return new GravityModel(field(name, scale, constant, source), terms(rows, reference), Optional.empty());
        }
    }

    private static void next(Lines lines) throws IOException {
        if (!lines.next()) {
            throw lines.error("the file ends in its header. " + Lines.CUT);
        }
    }

    private static double stated(Lines lines, String what, int min, int max) throws IOException {
        next(lines);
        Matcher stated = STATED.matcher(lines.text());
        double value = lines.numberOf(stated.matches() ? stated.group(1) : lines.text(), what);
        if (value < min || value > max) {
            throw lines.expected(what + " from " + min + " to " + max, lines.text());
        }
        return value;
    }

    private static double[] numbers(String text, int count, String what, Lines lines) {
        Matcher number = NUMBER.matcher(text);
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            if (!number.find()) {
                throw lines.expected(what, text);
            }
            values[i] = lines.numberOf(number.group(1), what);
        }
        return values;
    }

    private static void row(Lines lines, int degree, Map<Kind, Rows> all) {
        int n = lines.integerAt(1, 3, "a degree");
        int m = lines.integerAt(4, 6, "an order");
        if (m < 0 || m > n || n > degree) {
            throw lines.expected("a degree up to " + degree + " and an order up to that degree", n + " " + m);
        }
        String label = lines.textAt(7, 9);
        Kind kind = label.isEmpty()
                ? Kind.STATIC
                : Stream.of(Kind.values())
                        .filter(known -> known.name().equalsIgnoreCase(label))
                        .findFirst()
                        .orElseThrow(() ->
                                lines.expected("blanks, DOT, S1A, C1A, S2A, C2A or SUM in columns 7 to 9", label));
        double[] numbers = numbers(lines.textAt(10, 200), 4, "C, S and their sigmas", lines);
        Rows rows = all.computeIfAbsent(kind, absent -> new Rows(degree));
        if (rows.given.get(Stokes.index(n, m))) {
            throw lines.error("degree " + n + " and order " + m + " stand twice. Remove one of the rows.");
        } else if (Math.hypot(numbers[0], numbers[1]) > (n == 0 ? 1.001 : 0.5)) {
            throw lines.expected("fully normalised coefficients", lines.textAt(10, 200));
        }
        rows.given.set(Stokes.index(n, m));
        rows.values.set(n, m, numbers[0], numbers[1]);
        rows.sigmas.set(n, m, numbers[2], numbers[3]);
        rows.degree = Math.max(rows.degree, n);
    }

    /** Whole fields leave out degrees 0 and 1, which follow from GM and from the origin. */
    private static GravityField field(String name, Scale scale, Rows rows, Source source) {
        if (!rows.given.get(0) && !GravityField.isChange(scale, rows.values.c(2, 0))) {
            rows.values.set(0, 0, 1, 0);
        }
        rows.given.set(0, Stokes.index(2, 0));
        AbsentCoefficients absent = AbsentCoefficients.allBut(rows.given, rows.degree);
        if (!absent.isEmpty()) {
            source.warn("The file has no row for " + absent.describe(rows.degree) + ".");
        }
        return new GravityField(name, scale, TideSystem.UNKNOWN, rows.values, Optional.of(rows.sigmas), absent);
    }

    private static List<Term> terms(Map<Kind, Rows> all, Epoch reference) {
        List<Term> terms = new ArrayList<>();
        all.forEach((kind, rows) -> terms.addAll(
                switch (kind) {
                    case STATIC -> List.<Term>of();
                    case DOT -> List.of(rows.term(Shape.TREND, reference, 0));
                    case S1A -> List.of(rows.term(Shape.SINE, reference, 1));
                    case C1A -> List.of(rows.term(Shape.COSINE, reference, 1));
                    case S2A -> List.of(rows.term(Shape.SINE, reference, 0.5));
                    case C2A -> List.of(rows.term(Shape.COSINE, reference, 0.5));
                    // A model holds only where one of its offsets does, so the time after gets one of zero.
                    case SUM ->
                        List.of(
                                offset(
                                        new Span(Epoch.of(LocalDate.of(1950, 1, 1)), SUMATRA),
                                        rows.values.toDegree(rows.degree)),
                                offset(new Span(SUMATRA, Epoch.of(LocalDate.of(2100, 1, 1))), new Stokes(rows.degree)));
                }));
        return terms;
    }

    private static Term offset(Span span, Stokes values) {
        return new Term(new Variation(Shape.OFFSET, span.start(), 0, Optional.of(span)), values, Optional.empty());
    }
}
