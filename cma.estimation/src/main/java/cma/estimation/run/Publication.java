package cma.estimation.run;

import cma.api.command.Session;
import cma.api.estimation.Solution;
import cma.api.force.Force;
import cma.api.gravity.GravityModel;
import cma.api.gravity.LowDegrees;
import cma.api.job.Job;
import cma.api.report.RunResult;
import cma.api.service.Bound;
import cma.api.time.Interval;
import cma.api.time.Span;
import cma.estimation.solve.FieldFiles;
import cma.estimation.solve.FieldLabel;
import cma.estimation.solve.Level2Files;
import cma.estimation.solve.PermanentTide;
import cma.estimation.solve.ResultNames;
import cma.estimation.solve.SharedFiles;
import cma.estimation.solve.TimeVariableField;
import cma.estimation.solve.ZonalTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** The files of a run's field, and the name that they go by. */
final class Publication {

    private Publication() {}

    /** Of the results: the model's name, and the title of the report. */
    static String name(Job job) {
        return job.output().name().orElseGet(() -> ResultNames.of(job.name(), job.satellites(), job.span()));
    }

    /** Of the results of one interval. */
    static String name(Job job, Interval interval) {
        return job.output()
                        .name()
                        .map(ResultNames::withoutDates)
                        .orElseGet(() -> ResultNames.stem(job.name(), job.satellites()))
                + "_" + interval.name();
    }

    /** @param apriori the model in which the equations were formed */
    static void write(Session session, Path folder, Job job, RunResult run, GravityModel apriori) {
        SharedFiles.write(session, folder, run.shared());
        run.solution().ifPresent(solution -> {
            FieldLabel label = label(job, run);
            TimeVariableField field = field(label, solution, run, apriori);
            GravityModel model = FieldFiles.model(label, solution, field);
            FieldFiles.write(session, folder, model, solution);
            FieldFiles.writePieces(session, folder, field, solution.degree());
            ZonalTable.write(
                    session,
                    folder,
                    zonals(job, run, apriori, session.log()::note).stream().toList());
            List<Force.Potential> potentials = job.forces().stream()
                    .map(Bound::value)
                    .filter(Force.Potential.class::isInstance)
                    .map(Force.Potential.class::cast)
                    .toList();
            Level2Files.write(
                    session, folder, label, model, BackgroundMeans.of(potentials, label.used(), session.log()::warn));
        });
    }

    /** The run's row in a table of C20 and C30, if it has one. */
    static Optional<LowDegrees.Month> zonals(Job job, RunResult run, GravityModel apriori, Consumer<String> notes) {
        FieldLabel label = label(job, run);
        return run.solution()
                .flatMap(solution -> ZonalTable.row(
                        FieldFiles.model(label, solution, field(label, solution, run, apriori)),
                        run.span(),
                        solution.degree(),
                        PermanentTide.of(job),
                        notes));
    }

    private static FieldLabel label(Job job, RunResult run) {
        List<Span> used = run.fits().stream().map(fit -> fit.arc().span()).toList();
        return new FieldLabel(run.name(), job.satellites(), run.span(), used, OptionalInt.empty());
    }

    private static TimeVariableField field(FieldLabel label, Solution solution, RunResult run, GravityModel apriori) {
        return FieldFiles.field(
                label, solution, solution.field().sigmas().orElseThrow(), run.shared(), apriori.terms());
    }
}
