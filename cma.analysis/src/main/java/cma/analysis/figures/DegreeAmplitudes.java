package cma.analysis.figures;

import cma.api.gravity.GravityField;
import cma.api.gravity.Stokes;
import cma.api.report.Report;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Degree amplitudes (Beutler et al. 2010b, eq. 1) over a range of degrees.
 *
 * @param first the degree of the first value
 */
public record DegreeAmplitudes(int first, double[] values) {
    public static DegreeAmplitudes of(Stokes coefficients, int first, int last) {
        return of(coefficients, Terms.ALL, 1, first, last);
    }

    /** Of some terms alone, times a factor. */
    public static DegreeAmplitudes of(Stokes coefficients, Terms terms, double factor, int first, int last) {
        return new DegreeAmplitudes(
                first,
                IntStream.rangeClosed(first, last)
                        .mapToDouble(n -> factor * terms.amplitude(coefficients, n))
                        .toArray());
    }

    /** Of a minus b, in the conventions of a. Absent coefficients are left out; degrees above a field's last count as zero in it. */
    public static DegreeAmplitudes ofDifference(GravityField a, GravityField b, int first, int last) {
        Stokes difference = a.coefficients().toDegree(last);
        difference.add(-1, Conversion.of(b.toDegree(last), a).field().coefficients());
        return of(a.absent().union(b.absent()).leftOutOf(difference), first, last);
    }

    public static Report.Plot plot(List<Report.Curve> curves) {
        return plot("Amplitude (dimensionless)", curves);
    }

    /** @param quantity labels the vertical axis */
    public static Report.Plot plot(String quantity, List<Report.Curve> curves) {
        return new Report.Plot(
                "Degree amplitudes",
                new Report.PlotAxis("Degree", Report.Spacing.LINEAR),
                new Report.PlotAxis(quantity, Report.Spacing.LOGARITHMIC),
                curves);
    }

    public int last() {
        return first + values.length - 1;
    }

    public double at(int degree) {
        return values[degree - first];
    }

    public int degreeOfLargest() {
        return IntStream.rangeClosed(first, last())
                .reduce((a, b) -> at(b) > at(a) ? b : a)
                .orElseThrow();
    }

    public double largest() {
        return at(degreeOfLargest());
    }

    /** Such as {@code 3.80e-09 at degree 7}. */
    public String describeLargest() {
        return Numbers.scientific(largest()) + " at degree " + degreeOfLargest();
    }

    public Report.Curve curve(String name, Report.Style style) {
        return new Report.Curve(
                name,
                style,
                IntStream.rangeClosed(first, last()).asDoubleStream().toArray(),
                values);
    }
}
