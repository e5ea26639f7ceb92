package cma.runtime.launch;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The process that {@code bin/cma} starts. The script sets the system properties {@code cma.home}, the installation, and
 * {@code cma.terminal}, whether standard error is a terminal.
 */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        PrintStream out = utf8(FileDescriptor.out);
        PrintStream err = utf8(FileDescriptor.err);
        // Whatever a library prints must not get between the results.
        System.setOut(err);
        List<String> arguments = List.of(args);
        int status;
        boolean shell = args.length > 0 && args[0].equals("shell");
        try (Platform platform = Platform.start(Path.of(System.getProperty("cma.home", ".")), shell)) {
            Map<String, Object> call = Platform.call(
                    arguments, Path.of("").toAbsolutePath(), out, err, Boolean.getBoolean("cma.terminal"));
            status = shell ? platform.shell(call) : platform.run("command-line", call);
        } catch (LaunchException e) {
            err.println("error: " + e.getMessage());
            if (arguments.contains("--debug")) {
                e.printStackTrace(err);
            }
            status = 1;
        }
        System.exit(status);
    }

    private static PrintStream utf8(FileDescriptor stream) {
        return new PrintStream(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
