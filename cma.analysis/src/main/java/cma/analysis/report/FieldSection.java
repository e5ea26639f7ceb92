package cma.analysis.report;

import cma.analysis.figures.Conversion;
import cma.analysis.figures.DegreeAmplitudes;
import cma.analysis.figures.Terms;
import cma.analysis.grid.Functional;
import cma.api.estimation.Solution;
import cma.api.gravity.GravityField;
import cma.api.gravity.Stokes;
import cma.api.report.Report;
import cma.api.service.Keys;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The plots of an estimated field. */
record FieldSection(Solution solution, GravityField apriori, Optional<GravityField> truth) {

    private record Series(String name, Report.Style style, Stokes values) {}

    private Map<String, Stokes> differences() {
        Map<String, Stokes> differences = new LinkedHashMap<>();
        differences.put("difference from the a priori", minus(apriori));
        truth.ifPresent(known -> differences.put("difference from the truth", minus(known)));
        return differences;
    }

    private Stokes minus(GravityField other) {
        Stokes difference = solution.field().coefficients().toDegree(solution.degree());
        difference.add(
                -1,
                Conversion.of(other.toDegree(solution.degree()), solution.field())
                        .field()
                        .coefficients());
        return difference.scaled(n -> n < 2 ? 0 : 1);
    }

    private Stokes sigmas() {
        return solution.field().sigmas().orElse(solution.aprioriSigmas()).toDegree(solution.degree());
    }

    private Report.Switch amplitudes() {
        GravityField field = solution.field();
        List<Series> all = new ArrayList<>(List.of(new Series("signal", Report.Style.LINE, field.coefficients())));
        differences().forEach((name, values) -> all.add(new Series(name, Report.Style.LINE, values)));
        field.sigmas().ifPresent(sigmas -> all.add(new Series("formal errors", Report.Style.DASHED, sigmas)));
        all.add(new Series("formal errors a priori", Report.Style.DASHED, solution.aprioriSigmas()));
        double[] waterPerGeoid = IntStream.rangeClosed(0, solution.degree())
                .mapToDouble(n -> Functional.WATER_HEIGHT.factor(n, field.scale())
                        / Functional.GEOID_HEIGHT.factor(n, field.scale()))
                .toArray();
        Map<String, IntToDoubleFunction> quantities = new LinkedHashMap<>();
        quantities.put("Amplitude (dimensionless)", n -> 1);
        quantities.put("Geoid height (mm)", n -> 1e3 * field.scale().radius());
        quantities.put("Water height (cm)", n -> 1e2 * field.scale().radius() * waterPerGeoid[n]);
        List<Report.View> views = new ArrayList<>();
        quantities.forEach((quantity, factor) -> {
            for (Terms terms : Terms.values()) {
                List<Report.Curve> curves = all.stream()
                        .map(series -> DegreeAmplitudes.of(
                                        series.values()
                                                .toDegree(solution.degree())
                                                .scaled(factor),
                                        terms,
                                        1,
                                        2,
                                        solution.degree())
                                .curve(series.name(), series.style()))
                        .toList();
                views.add(new Report.View(
                        List.of(quantity, Keys.of(terms)),
                        DegreeAmplitudes.plot(
                                terms == Terms.ALL ? quantity : quantity + ", " + Keys.of(terms), curves)));
            }
        });
        return new Report.Switch(List.of("Quantity", "Terms"), views);
    }

    private Report.Switch triangles() {
        List<Report.Triangle> triangles = new ArrayList<>();
        differences()
                .forEach((name, values) ->
                        triangles.add(new Report.Triangle(name, "", values, Report.Colours.CENTRED_ON_ZERO)));
        triangles.add(new Report.Triangle("formal errors", "", sigmas(), Report.Colours.LOGARITHMIC));
        solution.contributions()
                .forEach((table, shares) -> triangles.add(new Report.Triangle(
                        "contribution of " + table, "%", shares.scaled(n -> 100), Report.Colours.SEQUENTIAL)));
        return new Report.Switch(
                List.of("Show"),
                triangles.stream()
                        .map(t -> new Report.View(
                                List.of(t.title()),
                                new Report.Triangle("Coefficients: " + t.title(), t.unit(), t.values(), t.colours())))
                        .toList());
    }

    Report.Section section() {
        List<Report.Block> plots = new ArrayList<>(
                new FieldMaps(differences(), sigmas(), solution.field().scale()).blocks());
        plots.addAll(List.of(amplitudes(), triangles()));
        if (!solution.contributions().isEmpty()) {
            plots.add(new Report.Plot(
                    "Contribution of each table",
                    new Report.PlotAxis("Degree", Report.Spacing.LINEAR),
                    new Report.PlotAxis("Mean share (%)", Report.Spacing.LINEAR),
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
