package cma.simulation;

import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.job.Job;
import cma.api.job.Simulation;
import cma.api.service.Argument;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.ServiceName;
import java.nio.file.Path;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** The command {@code simulate}. */
@Component
@ServiceName("simulate")
@Help("Writes a simulated mission as real-format files, with its truth and a job that processes it")
public final class SimulateCommand implements Command<SimulateCommand.Options> {

    public record Options(
            @Argument("JOB") @Help("A job file with a table [simulate]")
            Path job) {}

    @Override
    public Result run(Options options, Session session) {
        Job job = session.job(options.job());
        Simulation simulation = job.simulation()
                .orElseThrow(
                        () -> new InputException(
                                options.job()
                                        + " has no table [simulate]. 'cma services mission' lists its keys, and examples/quickstart.toml has one."));
        Path folder = session.out(job.name());
        Path written = simulation.write(folder, session).job();
        return new Result(
                "Data   " + folder.resolve("data") + "\nTruth  " + folder.resolve("truth") + "\nJob    " + written,
                Map.of("folder", folder.toString(), "job", written.toString()));
    }
}
