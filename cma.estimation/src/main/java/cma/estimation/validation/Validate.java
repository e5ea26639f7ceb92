package cma.estimation.validation;

import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.data.InputFile;
import cma.api.estimation.Parameter;
import cma.api.gravity.TideSystem;
import cma.api.job.BadArcs;
import cma.api.job.Job;
import cma.api.job.Log;
import cma.api.job.Survey;
import cma.api.service.Argument;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.ServiceName;
import cma.api.time.Arc;
import cma.estimation.run.ParameterRows;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Component;

/** The command {@code validate}: degree-wise validation after Papanikolaou and Tsoulis (2018). */
@Component
@ServiceName("validate")
@Help("Ranks gravity models by the orbit fit that they give, for each truncation degree or order")
public final class Validate implements Command<Validate.Options> {

    public record Options(
            @Argument("JOB") @Help("The job file; each model takes the place of its gravity field")
            Path job,

            @Argument("MODEL") @Help("Gravity field files") List<InputFile> models,

            @Help("Truncation degrees, as 100..180:5 or 40,70,150; by default the job's, or a model's own if lower")
            Optional<String> degrees,

            @Help("Truncation orders, written like the degrees; all by default")
            Optional<String> orders,

            @Help("Tide system of models that state none") Optional<TideSystem.Known> tideSystem) {}

    @Override
    public Result run(Options options, Session session) {
        Optional<int[]> degrees = options.degrees().map(text -> Limits.parse("--degrees", text, 2));
        Optional<int[]> orders = options.orders().map(text -> Limits.parse("--orders", text, 0));
        Job given = session.job(options.job());
        List<Candidate> candidates = options.models().stream()
                .flatMap(file ->
                        Candidate.read(
                                file, given, degrees, options.tideSystem().map(TideSystem.Known::system))
                                .stream())
                .toList();
        if (candidates.isEmpty()) {
            throw new InputException("--degrees: no model reaches any of the degrees "
                    + options.degrees().orElse("") + ". Ask for lower ones.");
        }
        if (candidates.stream().map(Candidate::name).distinct().count() < candidates.size()) {
            throw new InputException(
                    "Two models have the same file name, by which the results name them. Give each once, or rename one.");
        }
        Path out = session.out(given.name());
        Job job = session.prepare(given, out).job();
        List<Arc> arcs = Survey.usableArcs(job);
        Map<Arc, List<Parameter>> biases = new LinkedHashMap<>();
        List<Score> scores = scores(job, new Trials(candidates, orders), arcs, biases);
        List<Ranking> rankings = Ranking.of(scores);
        boolean removed = biases.values().stream().anyMatch(some -> !some.isEmpty());
        ValidationReport report = new ValidationReport(given.name(), scores, rankings, orders.isPresent(), removed);
        if (removed) {
            ParameterRows.write(session, out, biases, bias -> true);
        }
        report.writeCsv(session, out.resolve("validation.csv"));
        Path page = session.writeReport(out, report.report());
        return new Result(
                report.table().text() + "\nReport  " + page,
                session.writeSummary(
                        out,
                        new TreeMap<>(Map.of(
                                "arcs", new TreeMap<>(Map.of("total", job.arcs().size(), "used", biases.size())),
                                "judge", Ranking.judge(scores),
                                "ranking",
                                        rankings.stream()
                                                .map(ranking -> new TreeMap<>(Map.of(
                                                        "model",
                                                        ranking.best().model(),
                                                        "rms",
                                                        ranking.best().rms(),
                                                        "degree",
                                                        ranking.best().degree(),
                                                        "order",
                                                        ranking.best().order(),
                                                        "enough-degree",
                                                        ranking.enough().degree(),
                                                        "enough-order",
                                                        ranking.enough().order())))
                                                .toList()))));
    }

    /** @param biases gets those of the controls, for each arc that is used */
    private static List<Score> scores(Job job, Trials trials, List<Arc> arcs, Map<Arc, List<Parameter>> biases) {
        Map<List<Object>, Score> sums = new LinkedHashMap<>();
        try (Log.Stage stage = job.log().stage("fitting", arcs.size())) {
            new BadArcs(job, arcs.size()).run(job.executor(), arcs, trials, (arc, result) -> {
                result.ifPresent(found -> {
                    biases.put(arc, found.controlBiases());
                    found.scores().forEach(score -> sums.merge(score.key(), score, Score::plus));
                });
                stage.advance();
            });
        }
        return List.copyOf(sums.values());
    }
}
