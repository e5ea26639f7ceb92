package cma.analysis.report;

import cma.analysis.figures.DegreeAmplitudes;
import cma.api.estimation.Solution;
import cma.api.gravity.GravityField;
import cma.api.gravity.Stokes;
import cma.api.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The plots of an estimated field. */
record FieldSection(Solution solution, GravityField apriori, Optional<GravityField> truth) {

    Report.Section section() {
        GravityField field = solution.field();
        int degree = solution.degree();
        List<Report.Curve> curves = new ArrayList<>();
        curves.add(DegreeAmplitudes.of(field.coefficients(), 2, degree).curve("signal", Report.Style.LINE));
        curves.add(DegreeAmplitudes.ofDifference(field, apriori, 2, degree)
                .curve("difference from the a priori", Report.Style.LINE));
        field.sigmas()
                .ifPresent(sigmas ->
                        curves.add(DegreeAmplitudes.of(sigmas, 2, degree).curve("formal errors", Report.Style.DASHED)));
        curves.add(DegreeAmplitudes.of(solution.aprioriSigmas(), 2, degree)
                .curve("formal errors a priori", Report.Style.DASHED));
        truth.ifPresent(known -> curves.add(DegreeAmplitudes.ofDifference(field, known, 2, degree)
                .curve("difference from the truth", Report.Style.LINE)));
        List<Report.Block> plots = new ArrayList<>(List.of(DegreeAmplitudes.plot(curves)));
        if (!solution.contributions().isEmpty()) {
            plots.add(new Report.Plot(
                    "Contribution of each table",
                    new Report.Scale("Degree", Report.Spacing.LINEAR),
                    new Report.Scale("Mean share (%)", Report.Spacing.LINEAR),
                    solution.contributions().entrySet().stream()
                            .map(table -> contribution(table.getKey(), table.getValue()))
                            .toList()));
        }
        return new Report.Section("Gravity field", plots);
    }

    private static Report.Curve contribution(String table, Stokes shares) {
        return new Report.Curve(
                table,
                Report.Style.LINE,
                IntStream.rangeClosed(2, shares.degree()).asDoubleStream().toArray(),
                IntStream.rangeClosed(2, shares.degree())
                        .mapToDouble(n -> 100
                                * IntStream.rangeClosed(0, n)
                                        .mapToDouble(m -> shares.c(n, m) + shares.s(n, m))
                                        .sum()
                                / (2 * n + 1))
                        .toArray());
    }
}
