package cma.estimation.run;

import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.estimation.Residuals;
import cma.api.gravity.GravityField;
import cma.api.gravity.LowDegrees;
import cma.api.job.Job;
import cma.api.parameters.SharedSolution;
import cma.api.report.Report;
import cma.api.report.RunResult;
import cma.api.service.InputException;
import cma.api.service.Keys;
import cma.api.time.Interval;
import cma.api.verdict.Verdict;
import cma.estimation.memory.Admission;
import cma.estimation.solve.SharedFiles;
import cma.estimation.solve.ZonalTable;
import cma.estimation.verdict.RestatedWarnings;
import cma.estimation.verdict.SeriesVerdict;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a series of fields. Each interval is a run of its own, in a folder of its own, and resumes as one. */
record IntervalRuns(Session session, Job given, Path out) {
    /** What is kept of an interval's run. */
    private record Part(
            Interval interval,
            Path field,
            int arcs,
            int used,
            Map<String, Totals> tables,
            double varianceFactor,
            Verdict verdict,
            Optional<LowDegrees.Month> zonals) {}

    private record Totals(long epochs, long rejected, long entries, double squares) {
        static Totals of(Residuals left) {
            return new Totals(
                    left.usedEpochs(),
                    left.rejectedEpochs(),
                    left.count(),
                    left.count() == 0 ? 0 : left.count() * left.rms() * left.rms());
        }

        Totals plus(Totals other) {
            return new Totals(
                    epochs + other.epochs, rejected + other.rejected, entries + other.entries, squares + other.squares);
        }
    }

    Command.Result run(String length) {
        session.reserve(out.resolve("report.html"));
        session.reserve(out.resolve(ZonalTable.FILE));
        // A simulation's truth is that of the whole span's middle, which fits the intervals only if it does not change.
        Optional<GravityField> truth = session.prepare(given, out)
                .truth()
                .filter(field -> given.gravityModel().terms().isEmpty());
        List<Interval> intervals = Interval.split(given.span(), length);
        List<Part> parts = new ArrayList<>();
        SeriesVerdict series = new SeriesVerdict();
        SharedSeries shared = new SharedSeries();
        RestatedWarnings.withhold(session.log());
        List<String> failures = new ArrayList<>();
        for (Interval interval : intervals) {
            session.log().note("Interval " + interval.name());
            try {
                Part part = run(interval, truth, shared);
                parts.add(part);
                series.add(interval.name(), part.verdict);
            } catch (InputException e) {
                failures.add("Interval " + interval.name() + ": " + e.getMessage());
                if (given.strict() || failures.size() == intervals.size()) {
                    throw new InputException(failures.get(0), e);
                }
                series.addFailure(interval.name(), String.valueOf(e.getMessage()));
                session.log().warn("Interval " + interval.name() + " has no field: " + e.getMessage());
            }
        }
        Set<Path> fields = parts.stream().map(Part::field).collect(Collectors.toSet());
        Stream.of(Objects.requireNonNull(out.resolve("fields").toFile().list()))
                .map(out.resolve("fields")::resolve)
                .filter(file -> !fields.contains(file))
                .forEach(session::discard);
        SharedFiles.write(session, out, shared.solution());
        ZonalTable.write(
                session,
                out,
                parts.stream().flatMap(part -> part.zonals.stream()).toList());
        return describe(parts, intervals.size(), series.verdict(), shared.solution());
    }

    private Part run(Interval interval, Optional<GravityField> truth, SharedSeries shared) {
        Path home = out.resolve("intervals").resolve(interval.name());
        String name = Publication.name(given, interval);
        List<LowDegrees.Month> zonals = new ArrayList<>();
        RunResult run = session.part(interval.span(), home, (part, job) -> {
            int atOnce = Admission.ofRun(job);
            RunFolder folder = RunFolder.reserve(home, part, job);
            RunResult result = RunCommand.solve(name, new Session.Prepared(job, truth), atOnce, folder);
            folder.write(result, job);
            // The interval's own table has told what it leaves out.
            Publication.zonals(job, result, job.gravityModel(), note -> {}).ifPresent(zonals::add);
            return result;
        });
        Path field = out.resolve("fields").resolve(given.name() + "_" + interval.name() + ".gfc");
        session.write(field, file -> Files.copy(home.resolve("field.gfc"), file));
        shared.add(interval.span(), run.shared());
        Map<String, Totals> tables = new LinkedHashMap<>();
        run.residuals().forEach((table, left) -> tables.put(table, Totals.of(left)));
        return new Part(
                interval,
                field,
                run.arcs(),
                run.fits().size(),
                tables,
                run.solution().orElseThrow().varianceFactor(),
                run.verdict().orElseThrow(),
                zonals.stream().findFirst());
    }

    private Command.Result describe(List<Part> parts, int intervals, Verdict verdict, SharedSolution shared) {
        Report.Table table = new Report.Table(
                List.of("Interval", "Verdict", "Arcs used", "Variance factor", "Field"),
                parts.stream()
                        .map(part -> List.of(
                                part.interval.name(),
                                Keys.of(part.verdict.status()),
                                part.used + " of " + part.arcs,
                                String.format(Locale.ROOT, "%.3g", part.varianceFactor),
                                out.relativize(part.field).toString()))
                        .toList());
        List<Report.Block> blocks = new ArrayList<>(session.reporter().describe(verdict));
        blocks.add(
                new Report.Paragraph(
                        parts.size() + " of " + intervals + " intervals from " + given.span()
                                + " have a field. Each has its own report under intervals/, and 'cma series' takes the files in fields/."));
        blocks.add(table);
        List<Report.Section> sections = new ArrayList<>(List.of(new Report.Section("Verdict", blocks)));
        sections.addAll(session.reporter().describe(shared));
        Path page = session.writeReport(out, new Report(Publication.name(given), sections));
        Map<String, Totals> totals = new LinkedHashMap<>();
        parts.forEach(part -> part.tables.forEach((name, own) -> totals.merge(name, own, Totals::plus)));
        Map<String, Object> observations = new LinkedHashMap<>();
        totals.forEach((name, sum) -> observations.put(
                name,
                Summary.ordered(
                        "count",
                        sum.epochs,
                        "rejected",
                        sum.rejected,
                        "rms",
                        Math.sqrt(sum.squares / (double) sum.entries))));
        int used = parts.stream().mapToInt(Part::used).sum();
        Map<String, Object> figures = Summary.ordered(
                "job",
                Publication.name(given),
                "verdict",
                verdict.json(),
                "observations",
                observations,
                "arcs",
                Summary.ordered("total", Math.max(used, given.arcs().size()), "used", used),
                "fields",
                parts.stream()
                        .map(part -> Summary.ordered(
                                "interval",
                                part.interval.name(),
                                "file",
                                part.field.toString(),
                                "arcs",
                                part.used,
                                "status",
                                Keys.of(part.verdict.status()),
                                "variance-factor",
                                part.varianceFactor))
                        .toList());
        if (!shared.isEmpty()) {
            figures.put("shared", SharedFiles.figures(shared));
        }
        return new Command.Result(
                verdict.text() + "\n" + table.text() + "\nFields  " + out.resolve("fields")
                        + (shared.isEmpty() ? "" : "\nShared  " + SharedFiles.text(shared)) + "\nReport  " + page,
                session.writeSummary(out, figures));
    }
}
