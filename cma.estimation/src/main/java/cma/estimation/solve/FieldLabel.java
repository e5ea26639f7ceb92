package cma.estimation.solve;

import cma.api.gravity.GravityModel;
import cma.api.time.Span;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;

/**
 * What a field's files say of where it comes from.
 *
 * @param used the parts of the span whose data entered
 * @param regularizedFrom the degree from which Kaula's rule acted
 */
public record FieldLabel(
        String name, List<String> satellites, Span span, List<Span> used, OptionalInt regularizedFrom) {

    GravityModel.Processing processing(OptionalInt estimatedDegree) {
        List<LocalDate> days =
                used.stream().flatMap(part -> part.days().stream()).toList();
        return new GravityModel.Processing(
                estimatedDegree,
                regularizedFrom,
                span.days().stream().filter(day -> !days.contains(day)).toList());
    }

    String level2Name(String product, int degree) {
        return ResultNames.level2(product, name, satellites, span, degree);
    }
}
