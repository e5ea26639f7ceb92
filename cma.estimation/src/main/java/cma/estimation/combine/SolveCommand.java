package cma.estimation.combine;

import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.estimation.Solution;
import cma.api.job.MemoryNeed;
import cma.api.report.Report;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.api.verdict.Verdict;
import cma.estimation.memory.Admission;
import cma.estimation.memory.FieldTermSizes;
import cma.estimation.memory.Footprint;
import cma.estimation.solve.FieldFiles;
import cma.estimation.solve.FieldLabel;
import cma.estimation.solve.SharedFiles;
import cma.estimation.solve.Stack;
import cma.estimation.verdict.RestatedWarnings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The command {@code solve}. */
@Component
@ServiceName("solve")
@Help("Stacks and solves stored normal equations, with a choice of days, tables, weights, constraints and degree")
public final class SolveCommand implements Command<SolveOptions> {
    /** An arc's own unknowns show only when it is loaded. A pair with accelerations every 15 min has about so many. */
    private static final double UNKNOWNS_PER_DAY = 1200;

    @Override
    public Result run(SolveOptions options, Session session) {
        RestatedWarnings.withhold(session.log());
        if (options.varianceComponents() && options.noContributions()) {
            session.log()
                    .warn(
                            "--variance-components needs the tables' contributions, so --no-contributions changes nothing.");
        }
        List<Origin> all = Origin.findAll(options, session);
        Selection selection = Selection.of(all, options, session.log());
        FieldChoice field = FieldChoice.of(selection, options, session);
        requireMemory(selection, field, options, session);
        SolveFolder folder = new SolveFolder(session, selection, options);
        Path out = folder.path();
        FieldLabel label = folder.label();
        VarianceComponents components = new VarianceComponents(selection, options);
        Stack.Result result = new Adjustment(session, selection, field, options, folder).solve(components);
        Solution solution = result.solution();
        HeldDegrees.warn(selection, solution, session.log());
        Verdict verdict = selection.judge(solution, components);
        String extent = "Degrees 2 to " + solution.degree() + " from "
                + selection.origins().size() + " of " + all.size() + " files, " + label.span() + "."
                + (Double.isNaN(solution.varianceFactor())
                        ? ""
                        : String.format(Locale.ROOT, " The variance factor is %.3g.", solution.varianceFactor()))
                + components.progress();
        WeightTable weights = new WeightTable(components, FieldFiles.meanContributions(solution));
        Report.Table tables = weights.table();
        List<Report.Block> opening = new ArrayList<>(session.reporter().describe(verdict));
        opening.addAll(List.of(
                new Report.Paragraph(extent),
                tables,
                new Report.Paragraph("What the contributions lack to 100% comes from constraints.")));
        Path page = session.writeReport(
                out,
                new Report(
                        "Solution of " + label.name(),
                        Stream.concat(
                                        Stream.of(
                                                new Report.Section("Verdict", opening),
                                                session.reporter()
                                                        .describe(solution, selection.apriori(), Optional.empty())),
                                        session
                                                .reporter()
                                                .describe(result.shared().withoutNoise())
                                                .stream())
                                .toList()));
        Map<String, Object> figures = new TreeMap<>(Map.of(
                "arcs",
                new TreeMap<>(
                        Map.of("total", all.size(), "used", selection.origins().size())),
                "field",
                FieldFiles.figures(solution),
                "verdict",
                verdict.json(),
                "weights",
                components.sourceWeights()));
        if (components.isEstimated()) {
            figures.put("variance-components", weights.figures());
        }
        if (!result.shared().withoutNoise().isEmpty()) {
            figures.put("shared", SharedFiles.figures(result.shared().withoutNoise()));
        }
        return new Result(
                verdict.text() + "\n" + extent + "\n" + tables.text()
                        + (result.shared().withoutNoise().isEmpty()
                                ? ""
                                : "\nShared  "
                                        + SharedFiles.text(result.shared().withoutNoise()))
                        + "\nReport  " + page,
                session.writeSummary(out, figures));
    }

    private static void requireMemory(Selection selection, FieldChoice field, SolveOptions options, Session session) {

        int tables = selection.weights().size();
        int inOneFile = selection.origins().stream()
                .mapToInt(origin -> (int) origin.tables().stream()
                        .filter(selection.weights()::containsKey)
                        .count())
                .max()
                .orElseThrow();
        // Laser arcs last days, but have few unknowns and a low degree.
        double longest = selection.leading().stream()
                .flatMap(origin -> origin.arc().stream())
                .mapToDouble(stored -> stored.arc().span().duration())
                .max()
                .orElse(0);
        int unknowns = (int) (UNKNOWNS_PER_DAY * longest / Epoch.DAY);
        // Equations of the field alone stay in memory between the iterations.
        int kept = options.varianceComponents()
                ? (int) selection.origins().stream()
                        .filter(origin -> origin.arc().isEmpty())
                        .count()
                : 0;
        List<Span> arcs = selection.origins().stream().map(Origin::span).toList();
        boolean ownColumns =
                selection.origins().stream().anyMatch(origin -> origin.terms().isPresent());
        Admission.require(
                "The solution",
                degree -> Footprint.ofSolve(
                        degree,
                        inOneFile,
                        unknowns,
                        options.keepsTablesApart() ? tables + kept : 0,
                        options.sinex(),
                        FieldTermSizes.of(field.terms(), arcs, degree, ownColumns)),
                selection.degree(),
                MemoryNeed.Bytes.available(session.memory()),
                "--degree",
                options.varianceComponents()
                        ? List.of("leave out --variance-components and give --no-contributions")
                        : options.noContributions() ? List.of() : List.of("give --no-contributions"));
    }
}
