package cma.forces.parameters;

import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.api.time.Spans;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The functions of time by which a bias varies about its constant. */
final class BiasBasis {

    /** @param number counted from 1 */
    record Term(int number, Span span, ToDoubleFunction<Epoch> value) {}

    private BiasBasis() {}

    static List<Term> legendre(int degree, Span arc) {
        return IntStream.rangeClosed(1, degree)
                .mapToObj(k -> new Term(k, arc, epoch -> Polynomials.legendre(k, arc, epoch)))
                .toList();
    }

    /** Uniform B-splines with a knot at the arc's start. They add up to 1. */
    static List<Term> splines(int degree, double spacing, Span arc) {
        List<Term> terms = new ArrayList<>();
        for (int k = -degree; k * spacing < arc.duration(); k++) {
            Epoch start = arc.start().plus(k * spacing);
            terms.add(new Term(
                    terms.size() + 1,
                    Spans.intersection(new Span(start, start.plus((degree + 1) * spacing)), arc),
                    epoch -> spline(degree, epoch.minus(start) / spacing)));
        }
        return terms;
    }

    /** The cardinal B-spline on 0 to degree + 1, by the recursion of de Boor (1978). It goes on smoothly beyond its ends. */
    private static double spline(int degree, double x) {
        double[] b = new double[degree + 1];
        b[Math.max(0, Math.min(degree, (int) Math.floor(x)))] = 1;
        for (int k = 1; k <= degree; k++) {
            for (int i = 0; i + k <= degree; i++) {
                b[i] = ((x - i) * b[i] + (i + k + 1 - x) * b[i + 1]) / k;
            }
        }
        return b[0];
    }
}
