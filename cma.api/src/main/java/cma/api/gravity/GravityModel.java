package cma.api.gravity;

import cma.api.data.Dataset;
import cma.api.service.InputException;
import cma.api.service.Keys;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What a gravity field file holds: a constant part, and terms that change with time.
 *
 * @param constant the coefficients that hold at all times, to the model's full degree; zero where terms take over
 * @param terms added to the constant part
 * @param dataSpan the time of the data behind the model, such as the month of a monthly field
 */
public record GravityModel(GravityField constant, List<Term> terms, Optional<Span> dataSpan, Processing processing)
        implements Dataset {

    /**
     * How a model was estimated, as far as its file says.
     *
     * @param estimatedDegree the degrees above it are those of an a priori field
     * @param regularizedFrom the coefficients from this degree on were constrained
     * @param unusedDays the days within the span of the data that gave none
     * @param degreeOneLoveNumber the load Love number that turns degree 1 into mass, if that is not in the frame of the other
     *     degrees, as with TN-13
     */
    public record Processing(
            OptionalInt estimatedDegree,
            OptionalInt regularizedFrom,
            List<LocalDate> unusedDays,
            OptionalDouble degreeOneLoveNumber) {
        public static final Processing UNSTATED = new Processing(OptionalInt.empty(), OptionalInt.empty(), List.of());

        public Processing {
            unusedDays = List.copyOf(unusedDays);
        }

        public Processing(OptionalInt estimatedDegree, OptionalInt regularizedFrom, List<LocalDate> unusedDays) {
            this(estimatedDegree, regularizedFrom, unusedDays, OptionalDouble.empty());
        }

        public Processing withDegreeOneLoveNumber(OptionalDouble number) {
            return new Processing(estimatedDegree, regularizedFrom, unusedDays, number);
        }
    }

    /** How a term depends on the time since its reference epoch. */
    public enum Shape {
        /** Not at all, within its validity. */
        OFFSET,
        /** In proportion, per Julian year. */
        TREND,
        COSINE,
        SINE
    }

    /**
     * A function of time that multiplies coefficients.
     *
     * @param period of a cosine or sine in Julian years, else 0
     * @param validity outside it the function is zero; empty for all times
     */
    public record Variation(Shape shape, Epoch reference, double period, Optional<Span> validity) {

        public boolean holds(Epoch epoch) {
            return validity.isEmpty() || validity.get().contains(epoch);
        }

        public double at(Epoch epoch) {
            if (!holds(epoch)) {
                return 0;
            }
            double years = epoch.minus(reference) / Epoch.YEAR;
            return switch (shape) {
                case OFFSET -> 1;
                case TREND -> years;
                case COSINE -> Math.cos(2 * Math.PI * years / period);
                case SINE -> Math.sin(2 * Math.PI * years / period);
            };
        }
    }

    /** All coefficients that share one function of time, up to the highest degree that has it. */
    public record Term(Variation variation, Stokes coefficients, Optional<Stokes> sigmas) {}

    public GravityModel {
        terms = List.copyOf(terms);
    }

    public GravityModel(GravityField constant, List<Term> terms, Optional<Span> dataSpan) {
        this(constant, terms, dataSpan, Processing.UNSTATED);
    }

    /** Where comparisons and plots end by default: at the estimated degree if one is stated, and else at the last. */
    public int usualDegree() {
        return Math.min(constant.degree(), processing.estimatedDegree().orElse(constant.degree()));
    }

    /** A model that does not change. */
    public static GravityModel of(GravityField field) {
        return new GravityModel(field, List.of(), Optional.empty());
    }

    /** The time from the start of the first interval to the end of the last; empty if the model has no intervals. */
    public Optional<Span> validity() {
        return terms.stream()
                .filter(term -> term.variation().shape() == Shape.OFFSET)
                .flatMap(term -> term.variation().validity().stream())
                .reduce((a, b) -> new Span(
                        Collections.min(List.of(a.start(), b.start())), Collections.max(List.of(a.end(), b.end()))));
    }

    /**
     * The field at an epoch. Its sigmas are those of the constant part and of the offsets that hold then.
     *
     * @throws InputException if the model has intervals and none holds the epoch
     */
    public GravityField at(Epoch epoch) {
        Optional<Span> validity = validity();
        List<Term> offsets = terms.stream()
                .filter(term -> term.variation().shape() == Shape.OFFSET
                        && term.variation().holds(epoch))
                .toList();
        if (validity.isPresent()
                && offsets.stream().allMatch(term -> term.variation().validity().isEmpty())) {
            throw new InputException("The model " + constant.name() + " has no interval that holds " + epoch
                    + ": it is valid from " + validity.get() + ". Choose a time in that span, or another model.");
        }
        GravityField field = constant.toDegree(constant.degree());
        terms.forEach(term -> field.coefficients().add(term.variation().at(epoch), term.coefficients()));
        field.sigmas().ifPresent(sum -> offsets.forEach(term -> term.sigmas().ifPresent(sigmas -> sum.add(1, sigmas))));
        return field;
    }

    /** The field at some time at which the model holds. It tells what kind of field this is, as the constant part may not. */
    public GravityField sample() {
        return terms.isEmpty()
                ? constant
                : at(validity().map(Span::start).orElse(terms.get(0).variation().reference()));
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("content", "gravity field");
        summary.put("name", constant.name());
        if (!constant.scale().isEarth()) {
            summary.put("kind", "not of the Earth");
        } else if (sample().isChange()) {
            summary.put("kind", "a change, no whole field");
        }
        summary.put("degree", constant.degree());
        int order = constant.absent().highestOrder(constant.degree());
        if (order < constant.degree()) {
            summary.put("order", order);
        }
        if (!constant.absent().isEmpty()) {
            summary.put("absent", constant.absent().describe(constant.degree()));
        }
        processing.degreeOneLoveNumber().ifPresent(number -> summary.put("degree-1-love-number", number));
        processing.estimatedDegree().ifPresent(degree -> summary.put("estimated-degree", degree));
        summary.put("gm", constant.scale().gm());
        summary.put("radius", constant.scale().radius());
        summary.put("tide-system", Keys.of(constant.tideSystem()));
        summary.put("sigmas", constant.sigmas().isPresent());
        summary.put("time-variable", !terms.isEmpty());
        validity().ifPresent(span -> summary.put("valid", span.toString()));
        dataSpan.ifPresent(span -> summary.put("data", span.toString()));
        return summary;
    }
}
