package cma.formats.gravity;

import cma.api.data.Source;
import cma.api.gravity.AbsentCoefficients;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.GravityModel.Shape;
import cma.api.gravity.GravityModel.Term;
import cma.api.gravity.GravityModel.Variation;
import cma.api.gravity.Stokes;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** Reads the rows of one ICGEM file, and checks them against its header. */
final class IcgemRows {

    private record Row(int n, int m, double c, double s, double sigmaC, double sigmaS) {
        int index() {
            return Stokes.index(n, m);
        }
    }

    private final IcgemHeader header;
    private final Lines lines;
    private final List<Row> constant = new ArrayList<>();
    private final Map<Variation, List<Row>> variable = new LinkedHashMap<>();
    private final Map<Integer, Variation> latestOffsets = new HashMap<>();
    private final Map<String, Epoch> stamps = new HashMap<>();
    private final ListedRows listed;
    private final BitSet given;
    private double c20 = Double.NaN;

    IcgemRows(IcgemHeader header, Lines lines) {
        this.header = header;
        this.lines = lines;
        listed = new ListedRows(header.degree());
        given = listed.given();
    }

    GravityModel read(Source source) throws IOException {
        boolean warned = false;
        while (lines.next()) {
            String key = lines.keyword();
            switch (key) {
                case "gfc" -> addConstant(row());
                case "gfct" -> addVariable(Shape.OFFSET, row());
                case "trnd", "dot" -> addVariable(Shape.TREND, row());
                case "acos" -> addVariable(Shape.COSINE, row());
                case "asin" -> addVariable(Shape.SINE, row());
                default -> {
                    if (!warned) {
                        warned = true;
                        source.warn("rows with unknown keys are left out, the first with the key '" + key + "'");
                    }
                }
            }
        }
        boolean change = GravityField.isChange(header.scale(), c20);
        AbsentCoefficients absent = header.processing()
                .absent(given, header.degree(), lines)
                .orElseGet(() -> listed.absent(lines, source).union(absentBelowDegreeTwo(change)));
        requireAllIntervals();
        if (!given.get(0) && !change && !absent.contains(0, 0)) {
            constant.add(new Row(0, 0, 1, 0, 0, 0));
        }
        List<Term> terms = new ArrayList<>();
        variable.forEach((variation, rows) -> {
            int degree = rows.stream().mapToInt(Row::n).max().orElseThrow();
            terms.add(new Term(variation, values(rows, degree), sigmas(rows, degree)));
        });
        GravityField field = new GravityField(
                header.name(),
                header.scale(),
                header.tideSystem(),
                values(constant, header.degree()),
                sigmas(constant, header.degree()),
                absent);
        return new GravityModel(
                field, terms, header.dataSpan(), header.processing().upTo(header.degree()));
    }

    /** A static model has its origin in the centre of mass, so its degree 1 is zero. Of a month or a change it is not known. */
    private AbsentCoefficients absentBelowDegreeTwo(boolean change) {
        boolean monthly = header.dataSpan().filter(DataSpan::isMonthly).isPresent();
        return AbsentCoefficients.where(
                Math.min(1, header.degree()),
                (n, m) -> !given.get(Stokes.index(n, m)) && (change || (monthly && n == 1)));
    }

    private Row row() {
        int n = lines.integer(1, "a degree", 0, IcgemHeader.HIGHEST_DEGREE);
        if (n > header.degree()) {
            throw lines.error("expected a degree from 0 to " + header.degree() + ", as max_degree says, but found " + n
                    + ". Raise max_degree, or remove the rows above it.");
        }
        int m = lines.integer(2, "an order", 0, n);
        boolean sigmas = header.sigmaColumns() > 0;
        listed.pass(n, m);
        lines.requireWholeRow();
        if (sigmas && lines.fields() == 5 && given.isEmpty()) {
            throw lines.error("the header announces errors, but the rows have no sigmas. Write 'errors no' there.");
        }
        return new Row(
                n,
                m,
                lines.number(3, "C"),
                lines.number(4, "S"),
                sigmas ? lines.number(5, "the sigma of C") : 0,
                sigmas ? lines.number(6, "the sigma of S") : 0);
    }

    private void addConstant(Row row) {
        claim(row);
        noteFlattening(row);
        constant.add(row);
    }

    private void noteFlattening(Row row) {
        if (row.n() == 2 && row.m() == 0) {
            c20 = row.c();
        }
    }

    private void claim(Row row) {
        if (given.get(row.index())) {
            throw lines.error("degree " + row.n() + " and order " + row.m() + " stand twice. Remove one of the rows.");
        }
        given.set(row.index());
    }

    private void addVariable(Shape shape, Row row) {
        int field = 5 + header.sigmaColumns();
        Optional<Span> validity = Optional.empty();
        Epoch reference;
        if (header.intervals()) {
            reference = stamp(field++);
            Epoch end = stamp(field++);
            if (!end.isAfter(reference)) {
                throw lines.expected("an interval that ends after " + reference, end.toString());
            }
            validity = Optional.of(new Span(reference, end));
        } else if (shape == Shape.OFFSET) {
            claim(row);
            reference = stamp(field);
        } else {
            Variation offset = latestOffsets.get(row.index());
            if (offset == null) {
                throw lines.error("this term has no reference epoch. Put the coefficient's gfct row above it.");
            }
            reference = offset.reference();
        }
        boolean periodic = shape == Shape.COSINE || shape == Shape.SINE;
        double period = periodic ? lines.number(field, "the period in years") : 0;
        if (periodic && period <= 0) {
            throw lines.expected("a period above zero", Double.toString(period));
        }
        Variation variation = new Variation(shape, reference, period, validity);
        if (shape == Shape.OFFSET) {
            given.set(row.index());
            noteFlattening(row);
            latestOffsets.merge(row.index(), variation, (a, b) -> b.reference().isAfter(a.reference()) ? b : a);
        }
        variable.computeIfAbsent(variation, v -> new ArrayList<>()).add(row);
    }

    private Epoch stamp(int field) {
        return stamps.computeIfAbsent(lines.word(field, "a date"), stamp -> Stamps.epoch(stamp, lines));
    }

    private void requireAllIntervals() {
        TreeSet<Epoch> ends = new TreeSet<>();
        latestOffsets.values().forEach(offset -> offset.validity().ifPresent(span -> ends.add(span.end())));
        if (ends.size() > 1) {
            throw lines.error("the model runs to " + ends.last() + ", but the intervals of a coefficient stop at "
                    + ends.first() + ". " + Lines.CUT);
        }
    }

    private static Stokes values(List<Row> rows, int degree) {
        Stokes values = new Stokes(degree);
        rows.forEach(row -> values.set(row.n(), row.m(), row.c(), row.s()));
        return values;
    }

    private Optional<Stokes> sigmas(List<Row> rows, int degree) {
        if (header.sigmaColumns() == 0) {
            return Optional.empty();
        }
        Stokes sigmas = new Stokes(degree);
        rows.forEach(row -> sigmas.set(row.n(), row.m(), row.sigmaC(), row.sigmaS()));
        return Optional.of(sigmas);
    }
}
