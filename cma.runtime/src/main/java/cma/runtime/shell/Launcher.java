package cma.runtime.shell;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** What the launcher hands to the shell, by name and in types of the JDK. */
record Launcher(Map<String, Object> call) {

    List<String> arguments() {
        return part("arguments");
    }

    Path directory() {
        return part("directory");
    }

    PrintStream out() {
        return part("out");
    }

    PrintStream err() {
        return part("err");
    }

    /** Whether {@link #err()} is one. */
    boolean terminal() {
        return this.<Boolean>part("terminal");
    }

    /** Takes up the changes in the folders of plugins. */
    void scan(PrintStream warnings) {
        this.<Consumer<PrintStream>>part("scan").accept(warnings);
    }

    /** Runs one command line, and gives its exit status. */
    int run(List<String> arguments, Path directory, PrintStream out, PrintStream err, boolean terminal) {
        return this.<ToIntFunction<Map<String, Object>>>part("run")
                .applyAsInt(Map.of(
                        "arguments", arguments, "directory", directory, "out", out, "err", err, "terminal", terminal));
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private <T> T part(String name) {
        return (T) Objects.requireNonNull(call.get(name), name);
    }
}
