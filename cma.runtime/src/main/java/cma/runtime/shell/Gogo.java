package cma.runtime.shell;

import java.io.BufferedReader;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.gogo.runtime.Closure;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.CommandSessionImpl;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;
import org.osgi.framework.BundleContext;

/** A Gogo session that runs one statement at a time, and knows its exit status. */
final class Gogo implements AutoCloseable {
    private final Launcher launcher;
    private final CommandProcessor processor;
    private final Commands commands;
    private volatile CommandSession session;
    private volatile OptionalInt exit = OptionalInt.empty();
    private volatile boolean interrupted;
    /** Gogo's file commands do not throw, but leave a status with their job. */
    private volatile int jobStatus;

    private Gogo(BundleContext context, Launcher launcher) {
        this.launcher = launcher;
        processor = context.getService(context.getServiceReference(CommandProcessor.class));
        commands = new Commands(context, processor, launcher, (unused, arguments) -> exit(arguments));
        session = newSession(launcher.directory());
        session.put(Shell.VAR_SCOPE, "cma:gogo:felix:*");
    }

    /** Runs the script, or else what the terminal or standard input gives. Returns the exit status. */
    static int open(BundleContext context, Launcher launcher, Optional<Path> script) {
        String source = script.map(Path::toString).orElse("standard input");
        try (Gogo gogo = new Gogo(context, launcher)) {
            if (script.isEmpty() && Prompt.isPossible()) {
                return Prompt.run(gogo, launcher);
            }
            try (InputStream in = script.isPresent() ? Files.newInputStream(script.get()) : System.in) {
                return gogo.script(new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8)), source);
            }
        } catch (IOException e) {
            launcher.err()
                    .println("error: " + source + " cannot be read: "
                            + (e instanceof NoSuchFileException ? "there is no such file." : e.getMessage()));
            return Ended.BAD_INPUT;
        }
    }

    CommandSession session() {
        return session;
    }

    Commands commands() {
        return commands;
    }

    /** The status that {@code exit} asked for. */
    OptionalInt exitStatus() {
        return exit;
    }

    /** Stops at the first statement that fails. Each runs as soon as it is read, so that a program can feed them. */
    private int script(BufferedReader lines, String source) throws IOException {
        StringBuilder statement = new StringBuilder();
        int number = 0;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            number++;
            statement.append(line).append('\n');
            if (!line.endsWith("\\") && isComplete(statement.toString())) {
                int status = execute(statement.toString());
                if (exit.isPresent()) {
                    return exit.getAsInt();
                } else if (status != 0) {
                    launcher.err().println("The script stopped at line " + number + " of " + source + ".");
                    return status;
                }
                statement.setLength(0);
            }
        }
        if (!statement.isEmpty()) {
            launcher.err()
                    .println("error: " + source + " ends within a statement. Close its quote or bracket: "
                            + statement.toString().lines().findFirst().orElse(""));
            return Ended.BAD_INPUT;
        }
        return 0;
    }

    private static boolean isComplete(String statement) {
        try {
            new Parser(statement).program();
            return true;
        } catch (SyntaxError e) {
            return !(e instanceof EOFError);
        }
    }

    /** Runs a statement, shows its result or its error, and gives its exit status. */
    int execute(String statement) {
        launcher.scan(launcher.err());
        interrupted = false;
        jobStatus = 0;
        int status;
        try {
            session.put(Closure.PIPE_EXCEPTION, null);
            Object result = session.execute(statement);
            if (result != null) {
                launcher.out().println(session.format(result, Converter.INSPECT));
            }
            status = session.get(Closure.PIPE_EXCEPTION) instanceof Exception early
                    ? statusOf(early.getSuppressed()[0])
                    : jobStatus;
        } catch (Exception e) {
            if (!interrupted && !(e instanceof Ended)) {
                report(e);
            }
            status = statusOf(e);
        }
        return interrupted ? recover() : status;
    }

    private static int statusOf(Throwable failure) {
        return failure instanceof Ended ended ? ended.status : Ended.BAD_INPUT;
    }

    private void report(Exception failure) {
        String message = failure instanceof CommandNotFoundException unknown
                ? commands.missing(unknown.getCommand())
                : failure.getMessage();
        launcher.err().println("error: " + (message == null ? failure : message));
        if (launcher.arguments().contains("--debug")) {
            failure.printStackTrace(launcher.err());
        }
    }

    /** Stops the job in the foreground. */
    void interrupt() {
        Job job = session.foregroundJob();
        if (job != null) {
            interrupted = true;
            job.interrupt();
        }
    }

    /** A thread that is interrupted as it writes closes the session's channels for good, so a new session takes over. */
    private int recover() {
        commands.awaitEnd();
        CommandSessionImpl old = (CommandSessionImpl) session;
        session = newSession(old.currentDir());
        old.getVariables().forEach(session::put);
        launcher.err().println((launcher.terminal() ? "\r\033[K" : "") + "Stopped.");
        return Ended.INTERRUPTED;
    }

    private CommandSession newSession(Path directory) {
        CommandSession made = processor.createSession(
                InputStream.nullInputStream(), keptOpen(launcher.out()), keptOpen(launcher.err()));
        made.currentDir(directory);
        made.setJobListener((job, previous, current) -> {
            if (previous == Job.Status.Foreground && job.parent() == null && job.result() != null) {
                jobStatus = job.result().error();
            }
        });
        return made;
    }

    private static OutputStream keptOpen(PrintStream stream) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(byte[] bytes, int offset, int length) {
                stream.write(bytes, offset, length);
            }

            @Override
            public void close() {
                stream.flush();
            }
        };
    }

    private Object exit(List<Object> arguments) {
        String status = arguments.isEmpty() ? "0" : String.valueOf(arguments.get(0));
        if (!status.matches("\\d{1,3}")) {
            throw new IllegalArgumentException("exit takes a status such as 0 or 1, but found " + status + ".");
        }
        exit = OptionalInt.of(Integer.parseInt(status));
        throw new Ended(exit.getAsInt());
    }

    @Override
    public void close() {
        session.close();
        commands.close();
    }
}
