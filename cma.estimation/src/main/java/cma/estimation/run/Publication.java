package cma.estimation.run;

import cma.api.command.Session;
import cma.api.job.Job;
import cma.api.report.RunResult;
import cma.api.time.Interval;
import cma.estimation.solve.FieldFiles;
import cma.estimation.solve.ResultNames;
import java.nio.file.Path;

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

    /** Writes nothing for a run without a field. */
    static void write(Session session, Path folder, Job job, RunResult run) {
        run.solution()
                .ifPresent(solution -> FieldFiles.write(
                        session,
                        folder,
                        run.name(),
                        run.span(),
                        solution,
                        solution.field().sigmas().orElseThrow()));
    }
}
