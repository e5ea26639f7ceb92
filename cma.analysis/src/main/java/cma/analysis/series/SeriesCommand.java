package cma.analysis.series;

import cma.analysis.figures.DegreeAmplitudes;
import cma.analysis.figures.Numbers;
import cma.analysis.grid.Fields;
import cma.analysis.grid.Functional;
import cma.analysis.grid.Synthesis;
import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.gravity.AbsentCoefficients;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.report.Report;
import cma.api.service.Argument;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.Keys;
import cma.api.service.ServiceName;
import cma.api.service.Unit;
import cma.api.service.Within;
import cma.api.time.Span;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The command that turns dated fields into a time-variable model. */
@Component
@ServiceName("series")
@Help("Fits mean, trend and seasons to a series of dated gravity fields, and maps them")
public final class SeriesCommand implements Command<SeriesCommand.Options> {
    private static final int MAP_ROWS = 180;

    public record Options(
            @Argument("FIELD") @Help("Dated fields: ICGEM or Level-2 files")
            List<Path> fields,

            @Help("What is fitted, as trend,annual. The mean always is")
            @Default("[\"mean\", \"trend\", \"annual\", \"semi-annual\"]")
            List<Signal> terms,

            @Help("The highest degree; if left out, the highest that all have or were estimated to") @Within(min = 2)
            Optional<Integer> maxDegree,

            @Help("How the fields are weighted in each coefficient") @Default("sigmas")
            Weighting weighting,

            @Help("The months from 1 to 12 whose mean seasonal signal is mapped, as 4,10")
            @Default("[4, 10]")
            @Within(min = 1, max = 12)
            List<Integer> months,

            @Help("What the maps show") @Default("water-height")
            Functional as,

            @Help("The radius of the maps' Gaussian filter; 0 km for none")
            @Default("400 km")
            @Unit("m")
            @Within(min = 0, max = 1e7)
            double filter) {}

    public enum Weighting {
        SIGMAS,
        EQUAL
    }

    @Override
    public Result run(Options options, Session session) {
        List<DatedField> fields =
                DatedField.read(options.fields().stream().map(session::input).toList(), options.maxDegree());
        Fields.requireFitting(options.as(), fields.get(0).file());
        SeriesFit fit = new SeriesFit(fields, options.terms(), options.weighting() == Weighting.EQUAL);
        if (fit.unweighted() > 0) {
            session.log()
                    .warn("Coefficients that got equal weights, as a field gives them no sigma above zero: "
                            + fit.unweighted() + ".");
        }
        GravityModel model = fit.model();
        GravityField mean = model.constant();
        AbsentCoefficients unfitted = mean.absent()
                .inDegrees(
                        fields.stream()
                                        .anyMatch(member ->
                                                member.field().coefficients().amplitude(1) > 0)
                                ? 1
                                : 2,
                        mean.degree());
        String leftOut = "The model and its maps leave out " + unfitted.describe(mean.degree())
                + ", as too few fields have values there.";
        if (!unfitted.isEmpty()) {
            session.log().warn(leftOut);
        }
        Span span = model.dataSpan().orElseThrow();
        List<String> terms = Stream.concat(Stream.of(Signal.MEAN), options.terms().stream())
                .distinct()
                .sorted()
                .map(Keys::of)
                .toList();
        String verdict = String.format(
                        Locale.ROOT,
                        "Fitted %s to %s from %s to %s, to degree %d. The tide system is %s, and time counts from %s.",
                        String.join(", ", terms),
                        Numbers.count(fields.size(), "field", "fields"),
                        span.start().date(),
                        span.end().date(),
                        mean.degree(),
                        Keys.of(mean.tideSystem()),
                        fit.reference().date())
                + (fit.varianceFactor().isPresent()
                        ? String.format(
                                Locale.ROOT,
                                " The residuals are %.3g times the fields' sigmas.",
                                Math.sqrt(fit.varianceFactor().getAsDouble()))
                        : "");
        double[] residuals =
                fields.stream().mapToDouble(member -> residual(member, model)).toArray();
        Report.Table table = new Report.Table(
                List.of("Field", "Middle of data", "Residual geoid RMS (mm)"),
                IntStream.range(0, fields.size())
                        .mapToObj(i -> List.of(
                                fields.get(i).file().name(),
                                fields.get(i).epoch().date().toString(),
                                String.format(Locale.ROOT, "%.3g", 1e3 * residuals[i])))
                        .toList());
        List<Report.Block> maps =
                new SeriesMaps(model, new Synthesis(options.as(), options.filter(), MAP_ROWS)).blocks(options.months());

        Path folder = session.out("series");
        Path file = folder.resolve("field.gfc");
        if (options.fields().stream()
                .anyMatch(input -> input.toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize()))) {
            throw new InputException(file + " is one of the fields, and would be overwritten. Choose another --out.");
        }
        session.write(file, "icgem", model);
        Path page = session.writeReport(
                folder,
                new Report(
                        "Series of gravity fields",
                        List.of(
                                new Report.Section(
                                        "Verdict",
                                        List.of(new Report.Paragraph(
                                                unfitted.isEmpty() ? verdict : verdict + " " + leftOut))),
                                new Report.Section("Maps", maps),
                                new Report.Section("Fields", List.of(table)))));
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("terms", terms);
        figures.put("degree", mean.degree());
        figures.put("reference-epoch", fit.reference().toString());
        fit.varianceFactor().ifPresent(factor -> figures.put("variance-factor", factor));
        figures.put(
                "fields",
                IntStream.range(0, fields.size())
                        .mapToObj(i -> new TreeMap<String, Object>(Map.of(
                                "file",
                                fields.get(i).file().name(),
                                "epoch",
                                fields.get(i).epoch().toString(),
                                "residual",
                                residuals[i])))
                        .toList());
        return new Result(verdict + "\nModel: " + file + "\nReport: " + page, session.writeSummary(folder, figures));
    }

    /** The RMS over the globe of the geoid that the fit leaves, in m. */
    private static double residual(DatedField member, GravityModel model) {
        DegreeAmplitudes left = DegreeAmplitudes.ofDifference(
                member.field(), model.at(member.epoch()), 2, member.field().degree());
        return member.field().scale().radius()
                * Math.sqrt(
                        Arrays.stream(left.values()).map(value -> value * value).sum());
    }
}
