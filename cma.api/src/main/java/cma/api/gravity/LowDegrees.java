package cma.api.gravity;

import cma.api.data.Dataset;
import cma.api.data.InputFile;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * Monthly values that replace a few coefficients of a monthly field, zero-tide and in {@link Scale#STANDARD}.
 *
 * @param degreeOneLoveNumber the load Love number that goes with the table's degree 1
 */
public record LowDegrees(List<Month> months, OptionalDouble degreeOneLoveNumber) implements Dataset {
    /** In s: the most that a row of C20 and C30 may span. */
    public static final double LONGEST_ROW = 100.0 * Epoch.DAY;

    /** Ten times what C20 and C30 have varied, and less than the permanent tide. */
    public static final double LARGEST_CHANGE = 3e-9;

    /** The longest solutions of GRACE span about six weeks. */
    private static final double LONGEST_MONTH = 62.0 * Epoch.DAY;

    /** Fully normalised C and S of degree n and order m, with their standard deviations. */
    public record Coefficient(int n, int m, double c, double s, double sigmaC, double sigmaS) {
        /** Whether it is a C20 or C30 that the Earth may have had, and is known as well as that. */
        public boolean isZonalOfEarth() {
            return m == 0
                    && (n == 2 || n == 3)
                    && Math.abs(c - usualZonal(n)) <= LARGEST_CHANGE
                    && sigmaC <= LARGEST_CHANGE;
        }

        @Override
        public String toString() {
            return "C" + n + m + " = " + c + (m == 0 ? "" : ", S" + n + m + " = " + s);
        }
    }

    /** One row of the table, with the time of its data. */
    public record Month(Span span, List<Coefficient> coefficients) {
        public Month {
            coefficients = List.copyOf(coefficients);
        }
    }

    public LowDegrees {
        months = List.copyOf(months);
        if (months.isEmpty()) {
            throw new IllegalArgumentException("A table of low degrees needs a month");
        }
    }

    public LowDegrees(List<Month> months) {
        this(months, OptionalDouble.empty());
    }

    /** Of degree 2 or 3. */
    public static double usualZonal(int n) {
        return n == 2 ? -4.841695e-4 : 9.572e-7;
    }

    /**
     * A monthly field with the values that a table has for its month. The user is told which row was used.
     *
     * @throws InputException if the field is not the Earth's in one month, a change would get a whole C20, or the table does not list that month
     */
    public static GravityModel replace(GravityModel model, InputFile table) {
        GravityField field = model.constant();
        Span data = model.dataSpan()
                .filter(span -> span.duration() <= LONGEST_MONTH)
                .orElseThrow(() -> new InputException(table.name() + " replaces coefficients of a monthly field, but "
                        + field.name() + " states no month of data. Use a monthly field, or leave the table out."));
        LowDegrees values = table.read(LowDegrees.class);
        Month month = values.of(data)
                .orElseThrow(() -> new InputException(table.name() + " has no row for the data of " + field.name()
                        + ", " + data + ". Get a table that lists this month, or leave the table out."));
        List<Coefficient> used = month.coefficients().stream()
                .filter(value -> value.n() <= field.degree())
                .toList();
        GravityField replaced = prepared(model, used, table);
        for (Coefficient value : used) {
            int n = value.n();
            double shift = n == 2 && value.m() == 0 ? TideSystem.ZERO_TIDE.shiftTo(replaced.tideSystem()) : 0;
            double factor = Scale.STANDARD.gm()
                    / field.scale().gm()
                    * Math.pow(Scale.STANDARD.radius() / field.scale().radius(), n);
            replaced.coefficients().set(n, value.m(), factor * (value.c() + shift), factor * value.s());
            replaced.sigmas()
                    .ifPresent(sigmas -> sigmas.set(n, value.m(), factor * value.sigmaC(), factor * value.sigmaS()));
        }
        table.warn("The row of " + month.span() + " replaces coefficients of " + field.name() + ": "
                + used.stream().map(Coefficient::toString).collect(Collectors.joining(", ")) + ".");
        List<GravityModel.Term> terms = model.terms().stream()
                .map(term -> new GravityModel.Term(
                        term.variation(),
                        without(used, term.coefficients()),
                        term.sigmas().map(sigmas -> without(used, sigmas))))
                .toList();
        GravityModel.Processing processing = used.stream().anyMatch(value -> value.n() == 1)
                ? model.processing().withDegreeOneLoveNumber(values.degreeOneLoveNumber)
                : model.processing();
        return new GravityModel(replaced, terms, model.dataSpan(), processing);
    }

    /** A copy of the constant part that counts the new values as held, and has a tide system if C20 is among them. */
    private static GravityField prepared(GravityModel model, List<Coefficient> used, InputFile table) {
        GravityField field = model.constant().toDegree(model.constant().degree());
        if (!field.scale().isEarth()) {
            throw new InputException(table.name() + " holds coefficients of the Earth, but " + field.name() + " has "
                    + field.scale().describe() + ". Leave the table out.");
        }
        TideSystem system = field.tideSystem();
        for (Coefficient value : used) {
            if (value.n() == 2 && value.m() == 0) {
                if (model.sample().isChange() && !GravityField.isChange(Scale.STANDARD, value.c())) {
                    throw new InputException(table.name() + " holds the C20 of a whole field, but " + field.name()
                            + " is a change, such as GAC. Use a whole field, or leave the table out.");
                }
                if (system == TideSystem.UNKNOWN) {
                    table.warn(field.name() + " states no tide system. With this table's C20 it is zero-tide.");
                    system = TideSystem.ZERO_TIDE;
                }
            }
        }
        AbsentCoefficients absent = AbsentCoefficients.where(
                field.degree(),
                (n, m) -> field.absent().contains(n, m)
                        && used.stream().noneMatch(value -> value.n() == n && value.m() == m));
        return new GravityField(field.name(), field.scale(), system, field.coefficients(), field.sigmas(), absent);
    }

    /** The month that fits a span best, of those that share more than half of the shorter of the two. */
    public Optional<Month> of(Span data) {
        return months.stream()
                .filter(month ->
                        shared(month.span(), data) > Math.min(month.span().duration(), data.duration()) / 2)
                .min(Comparator.comparingDouble(month -> month.span().duration() - 2 * shared(month.span(), data)));
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("content", "low-degree coefficients");
        summary.put("records", months.size());
        summary.put("start", months.get(0).span().start().toString());
        summary.put("end", months.get(months.size() - 1).span().end().toString());
        return summary;
    }

    private static double shared(Span a, Span b) {
        return Collections.min(List.of(a.end(), b.end())).minus(Collections.max(List.of(a.start(), b.start())));
    }

    private static Stokes without(List<Coefficient> replaced, Stokes stokes) {
        Stokes rest = stokes.toDegree(stokes.degree());
        replaced.stream()
                .filter(value -> value.n() <= rest.degree())
                .forEach(value -> rest.set(value.n(), value.m(), 0, 0));
        return rest;
    }
}
