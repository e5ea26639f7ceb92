package cma.api.command;

import cma.api.job.Job;
import cma.api.job.Log;
import cma.api.job.Workspace;
import cma.api.report.Reporter;
import cma.api.service.InputException;
import java.nio.file.Path;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** What the platform offers to one run of a command. */
@ProviderType
public interface Session extends Workspace {

    /**
     * Reads and checks the user's job file, with the overrides of {@code --set}.
     *
     * @throws InputException with every problem that was found
     */
    Job job(Path file);

    /** Reads and checks a job file that a command wrote, without the overrides. */
    Job derivedJob(Path file);

    /** The folder of {@code --out}, or else {@code cma-out/NAME} in the working directory. Not yet created. */
    Path out(String name);

    /** Whether the user gave {@code --out}. */
    boolean hasOut();

    Log log();

    Reporter reporter();

    /**
     * What went into the results so far: {@code job}, the tables of the job last read with all defaults filled in; {@code
     * inputs}, a list of {@code path}, {@code bytes} and {@code sha256}; {@code bundles}, a list of {@code name} and
     * {@code version}; and {@code services}, a list of {@code kind}, {@code name}, {@code bundle} and {@code version}.
     */
    Map<String, Object> provenance();
}
