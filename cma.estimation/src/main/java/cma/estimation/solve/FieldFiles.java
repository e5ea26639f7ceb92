package cma.estimation.solve;

import cma.api.command.Session;
import cma.api.estimation.Solution;
import cma.api.estimation.StokesOrder;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Stokes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Writes a solution into an output folder. */
public final class FieldFiles {
    private FieldFiles() {}

    /** @param sigmas for the model; {@code coefficients.csv} has both kinds */
    public static GravityModel model(FieldLabel label, Solution solution, Stokes sigmas) {
        GravityField field = solution.field();
        return new GravityModel(
                new GravityField(
                        label.name(), field.scale(), field.tideSystem(), field.coefficients(), Optional.of(sigmas)),
                List.of(),
                Optional.of(label.span()),
                label.processing(OptionalInt.of(solution.degree())));
    }

    /** Writes {@code field.gfc} and {@code coefficients.csv}. */
    public static void write(Session session, Path folder, GravityModel model, Solution solution) {
        GravityField field = solution.field();
        if (Double.isNaN(solution.varianceFactor())) {
            session.log()
                    .warn(
                            "The normal equations do not tell the variance factor, so the sigmas are the a priori ones. If the a priori field was far off, make another pass.");
        }
        session.write(folder.resolve("field.gfc"), "icgem", model);
        List<String> header = new ArrayList<>(
                List.of("coefficient", "degree", "order", "value", "sigma a priori", "sigma a posteriori"));
        solution.contributions().keySet().forEach(table -> header.add("contribution of " + table));
        List<Stokes> columns = Stream.concat(
                        Stream.of(
                                field.coefficients(),
                                solution.aprioriSigmas(),
                                field.sigmas().orElseThrow()),
                        solution.contributions().values().stream())
                .toList();
        List<List<?>> rows = new ArrayList<>();
        for (int n = 2; n <= solution.degree(); n++) {
            for (int within = 0; within <= 2 * n; within++) {
                int m = (within + 1) / 2;
                boolean sine = within > 0 && within % 2 == 0;
                List<Object> cells = new ArrayList<>(List.of(sine ? "S" : "C", n, m));
                for (Stokes column : columns) {
                    cells.add(sine ? column.s(n, m) : column.c(n, m));
                }
                rows.add(cells);
            }
        }
        session.writeCsv(folder.resolve("coefficients.csv"), header, rows.stream());
    }

    /** For {@code summary.json}. */
    public static Map<String, Object> figures(Solution solution) {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("degree", solution.degree());
        figures.put("unknowns", StokesOrder.count(solution.degree()));
        figures.put("redundancy", solution.redundancy());
        figures.put("variance-factor", solution.varianceFactor());
        figures.put("contributions", meanContributions(solution));
        return figures;
    }

    /** Each table's mean share over all coefficients. */
    public static Map<String, Double> meanContributions(Solution solution) {
        Map<String, Double> means = new LinkedHashMap<>();
        solution.contributions()
                .forEach((table, shares) -> means.put(
                        table,
                        Arrays.stream(StokesOrder.pack(shares, solution.degree()))
                                .average()
                                .orElseThrow()));
        return means;
    }
}
