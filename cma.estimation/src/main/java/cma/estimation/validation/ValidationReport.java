package cma.estimation.validation;

import cma.api.command.Session;
import cma.api.report.Report;
import cma.api.report.SiUnits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Lays out the scores.
 *
 * @param byOrder whether the curves run over the order and not the degree
 * @param biasesRemoved whether a control has biases that were taken off
 */
record ValidationReport(
        String name, List<Score> scores, List<Ranking> rankings, boolean byOrder, boolean biasesRemoved) {

    void writeCsv(Session session, Path file) {
        List<String> measures = measures(scores).stream()
                .filter(measure -> !measure.equals(Score.OWN))
                .toList();
        List<String> header = new ArrayList<>(
                List.of("model", "degree", "order", "observations", "rms", "unit", "control", "count", "rejected"));
        header.addAll(measures);
        session.writeCsv(file, header, scores.stream().map(score -> {
            List<Object> cells = new ArrayList<>(List.of(
                    score.model(),
                    score.degree(),
                    score.order(),
                    score.table(),
                    score.rms(),
                    score.own().unit(),
                    score.control(),
                    score.own().count(),
                    score.rejected()));
            measures.forEach(
                    measure -> cells.add(Optional.ofNullable(score.measures().get(measure))
                            .<Object>map(Score.Squares::rms)
                            .orElse("")));
            return cells;
        }));
    }

    Report.Table table() {
        SiUnits.Prefixed unit = SiUnits.suiting(
                rankings.get(0).best().rms(), rankings.get(0).best().own().unit());
        return new Report.Table(
                List.of("Model", "Rank", "Least RMS of " + Ranking.judge(scores), "at", "No gain beyond"),
                IntStream.range(0, rankings.size())
                        .mapToObj(i -> {
                            Score best = rankings.get(i).best();
                            return List.of(
                                    best.model(),
                                    Integer.toString(i + 1),
                                    String.format(Locale.ROOT, "%.3f %s", best.rms() * unit.factor(), unit.name()),
                                    limits(best),
                                    limits(rankings.get(i).enough()));
                        })
                        .toList());
    }

    Report report() {
        String judge = Ranking.judge(scores);
        List<Report.Section> sections = new ArrayList<>(List.of(new Report.Section(
                "Verdict",
                List.of(
                        new Report.Paragraph(
                                rankings.get(0).best().model() + " fits best, judged by the residuals of " + judge
                                        + ". Beyond the limit in the last column, which the plots mark, a model's RMS falls by less than 1%."
                                        + (biasesRemoved
                                                ? " The biases of a control are fitted in each field and taken off its residuals; parameters.csv has those in the job's own field."
                                                : "")),
                        table()))));
        scores.stream()
                .collect(Collectors.groupingBy(Score::table, LinkedHashMap::new, Collectors.toList()))
                .forEach((table, own) -> {
                    List<String> measures = new ArrayList<>(measures(own));
                    // A table of one component has that as its own measure already.
                    if (own.get(0).own().equals(own.get(0).measures().get(measures.get(1)))) {
                        measures.remove(Score.OWN);
                    } else if (!own.get(0).control()) {
                        measures.retainAll(List.of(Score.OWN));
                    }
                    sections.add(
                            table.equals(judge) ? 1 : sections.size(),
                            new Report.Section(
                                    table + (own.get(0).control() ? " (control, not fitted)" : ""),
                                    measures.stream()
                                            .<Report.Block>map(measure -> plot(
                                                    own,
                                                    measure,
                                                    table.equals(judge) && measure.equals(measures.get(0))))
                                            .toList()));
                });
        return new Report("Validation with " + name, sections);
    }

    private Report.Plot plot(List<Score> ofTable, String measure, boolean marked) {
        List<Score> own = ofTable.stream()
                .filter(score -> score.measures().containsKey(measure))
                .toList();
        Function<Score, Score.Squares> value =
                score -> Objects.requireNonNull(score.measures().get(measure));
        SiUnits.Prefixed unit = SiUnits.suiting(
                own.stream().map(value).mapToDouble(Score.Squares::rms).min().orElseThrow(),
                value.apply(own.get(0)).unit());
        Function<List<Score>, double[]> x = points -> points.stream()
                .mapToDouble(score -> byOrder ? score.order() : score.degree())
                .toArray();
        Function<List<Score>, double[]> y = points -> points.stream()
                .mapToDouble(score -> value.apply(score).rms() * unit.factor())
                .toArray();
        List<Report.Curve> curves = new ArrayList<>();
        own.stream()
                .collect(Collectors.groupingBy(
                        score -> score.model() + (byOrder ? ", degree " + score.degree() : ""),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((label, points) -> curves.add(new Report.Curve(
                        label,
                        points.size() > 1 ? Report.Style.LINE : Report.Style.POINTS,
                        x.apply(points),
                        y.apply(points))));
        if (marked) {
            List<Score> enough = rankings.stream().map(Ranking::enough).toList();
            curves.add(new Report.Curve("no gain beyond", Report.Style.MARKS, x.apply(enough), y.apply(enough)));
        }
        String what = measure.equals(Score.OWN) ? "3D" : measure;
        return new Report.Plot(
                "RMS of the residuals: " + what,
                new Report.PlotAxis(byOrder ? "Highest order" : "Highest degree", Report.Spacing.LINEAR),
                new Report.PlotAxis("RMS (" + unit.name() + ")", Report.Spacing.LOGARITHMIC),
                curves);
    }

    private String limits(Score score) {
        return "degree " + score.degree() + (byOrder ? ", order " + score.order() : "");
    }

    private static List<String> measures(List<Score> some) {
        return some.stream()
                .flatMap(score -> score.measures().keySet().stream())
                .distinct()
                .toList();
    }
}
