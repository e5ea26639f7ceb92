package cma.formats.gravity;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.gravity.AbsentCoefficients;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Stokes;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The spherical harmonic format (SHM) of GRACE and GRACE-FO. */
@Component
@ServiceName("level2")
@Help("Level-2 fields of GRACE and GRACE-FO (GSM, GAA to GAD), with the old or the YAML header; writes the latter")
public final class Level2 implements FileFormat<NoOptions> {
    private static final Pattern ROW = Pattern.compile("^grco(?:f2|ef) +\\d", Pattern.MULTILINE);

    @Override
    public boolean recognizes(Source source) {
        String head = Encodings.head(source);
        return ROW.matcher(head).find() && !Tn13.marks(head);
    }

    @Override
    public GravityModel read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            Level2Header header = new Level2Header(lines, source);
            Stokes values = new Stokes(header.degree());
            Stokes sigmas = new Stokes(header.degree());
            int highestOrder = 0;
            BitSet given = new BitSet();
            Map<Span, Integer> spans = new LinkedHashMap<>();
            Map<Epoch, GravityModel.Term> rates = new LinkedHashMap<>();
            do {
                if (lines.startsWith("CMMNT")) {
                    continue;
                }
                boolean rate = lines.startsWith("GRDOTA");
                if (!rate && !lines.startsWith("GRCO")) {
                    throw lines.expected("a row GRCOF2, GRCOEF or GRDOTA", lines.word(0, "a key"));
                }
                int n = lines.integer(1, "a degree", 0, Level2Header.HIGHEST_DEGREE);
                if (n > header.degree()) {
                    throw lines.error(
                            "expected a degree from 0 to " + header.degree() + ", as the header says, but found " + n
                                    + ". Raise the degree there, or remove the rows above it.");
                }
                int m = lines.integer(2, "an order", 0, n);
                lines.requireWholeRow();
                if (rate) {
                    GravityModel.Term term = rates.computeIfAbsent(
                            Stamps.epoch(lines.word(7, "a date"), lines),
                            epoch -> new GravityModel.Term(
                                    new GravityModel.Variation(GravityModel.Shape.TREND, epoch, 0, Optional.empty()),
                                    new Stokes(header.degree()),
                                    Optional.of(new Stokes(header.degree()))));
                    fill(lines, n, m, term.coefficients(), term.sigmas().orElseThrow());
                } else if (given.get(Stokes.index(n, m))) {
                    throw lines.error("this coefficient has a row above. Remove one of the two.");
                } else {
                    given.set(Stokes.index(n, m));
                    highestOrder = Math.max(highestOrder, m);
                    fill(lines, n, m, values, sigmas);
                    span(lines).ifPresent(span -> spans.merge(span, 1, Integer::sum));
                }
            } while (lines.next());
            if (highestOrder > header.order()) {
                source.warn("the header ends at order " + header.order() + ", but the rows go to order " + highestOrder
                        + "; all are read");
            }
            Optional<AbsentCoefficients> counted = header.processing().absent(given, header.degree(), lines);
            if (counted.isEmpty()) {
                requireAllRows(header.degree(), Math.max(header.order(), highestOrder), given, lines);
                if (!given.get(0) && !header.isChange(values)) {
                    // GM is defined so.
                    values.set(0, 0, 1, 0);
                    given.set(0);
                }
            }
            AbsentCoefficients absent = counted.orElseGet(() -> AbsentCoefficients.allBut(given, header.degree()));
            boolean hasSigmas = Arrays.stream(sigmas.packedC()).anyMatch(sigma -> sigma > 0);
            return new GravityModel(
                    header.field(values, hasSigmas ? Optional.of(sigmas) : Optional.empty(), absent),
                    List.copyOf(rates.values()),
                    header.span()
                            .checked(
                                    spans.entrySet().stream()
                                            .max(Map.Entry.comparingByValue())
                                            .map(Map.Entry::getKey),
                                    header.span().named()),
                    header.processing().upTo(header.degree()));
        }
    }

    @Override
    public boolean writes(Dataset content) {
        return content instanceof GravityModel model && Level2Writer.takes(model);
    }

    @Override
    public void write(Dataset content, NoOptions options, OutputStream out) throws IOException {
        if (!writes(content)) {
            throw new IllegalArgumentException("Only a dated field that does not change is written as Level-2");
        }
        Level2Writer.write((GravityModel) content, out);
    }

    private static void fill(Lines lines, int n, int m, Stokes values, Stokes sigmas) {
        values.set(n, m, lines.number(3, "C"), lines.number(4, "S"));
        sigmas.set(n, m, lines.number(5, "the sigma of C"), lines.number(6, "the sigma of S"));
    }

    /** The dates may be blank or zero. */
    private static Optional<Span> span(Lines lines) {
        List<Epoch> dates = IntStream.range(7, Math.min(9, lines.fields()))
                .mapToObj(field -> lines.word(field, "a date"))
                .filter(word -> Stamps.STAMP.matcher(word).matches() && !word.startsWith("0000"))
                .map(word -> Stamps.epoch(word, lines))
                .toList();
        return dates.size() == 2 && dates.get(0).isBefore(dates.get(1))
                ? Optional.of(new Span(dates.get(0), dates.get(1)))
                : Optional.empty();
    }

    private static void requireAllRows(int degree, int order, BitSet given, Lines lines) {
        for (int n = 2; n <= degree; n++) {
            for (int m = 0; m <= Math.min(n, order); m++) {
                if (!given.get(Stokes.index(n, m))) {
                    throw lines.error("there is no row for degree " + n + " and order " + m + ". " + Lines.CUT
                            + " If it is meant to end earlier, lower the degree or the order in its header.");
                }
            }
        }
    }
}
