package cma.runtime.shell;

import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Parser;
import org.apache.felix.gogo.jline.Shell;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The shell on a terminal: line editing, history, completion and Ctrl-C. */
final class Prompt {
    private static final Pattern OPTION = Pattern.compile("(?<= )--[a-z][a-z0-9-]*");

    private final Gogo gogo;
    private final Launcher launcher;

    private Prompt(Gogo gogo, Launcher launcher) {
        this.gogo = gogo;
        this.launcher = launcher;
    }

    /** Java 22 to 24 have a console even without a terminal, and tell so by a method that Java 17 lacks. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isPossible() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException before22) {
            return true;
        }
    }

    /** Gives the status of {@code exit}, or 0 after Ctrl-D. */
    static int run(Gogo gogo, Launcher launcher) throws IOException {
        try (Terminal terminal =
                TerminalBuilder.builder().name("cma").system(true).dumb(true).build()) {
            terminal.handle(Terminal.Signal.INT, signal -> gogo.interrupt());
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .parser(new Parser())
                    .completer(new Prompt(gogo, launcher)::complete)
                    .variable(LineReader.HISTORY_FILE, Path.of(System.getProperty("user.home"), ".cma_history"))
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .build();
            gogo.session().put(Shell.VAR_TERMINAL, terminal);
            gogo.session().put(Shell.VAR_READER, reader);
            launcher.out()
                    .println("'help' lists the commands. Tab completes, Ctrl-C stops a job, Ctrl-D ends the shell.");
            while (gogo.exitStatus().isEmpty()) {
                try {
                    gogo.execute(reader.readLine("cma> "));
                } catch (UserInterruptException e) {
                    // Ctrl-C drops the line.
                } catch (EndOfFileException e) {
                    break;
                }
            }
            return gogo.exitStatus().orElse(0);
        }
    }

    private void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        ByteArrayOutputStream warnings = new ByteArrayOutputStream();
        launcher.scan(new PrintStream(warnings, true, StandardCharsets.UTF_8));
        warnings.toString(StandardCharsets.UTF_8).lines().forEach(reader::printAbove);
        String command = line.wordIndex() == 0 ? "" : line.words().get(0);
        if (command.isEmpty() || command.equals("help")) {
            commandNames(line.word().contains(":")).map(Candidate::new).forEach(candidates::add);
        } else if (line.word().startsWith("-") && gogo.commands().isOurs(command)) {
            options(command).map(Candidate::new).forEach(candidates::add);
        } else if (command.matches("start|stop|uninstall|update|refresh|resolve|headers")
                && !line.word().contains("/")) {
            gogo.commands().bundleNames().map(Candidate::new).forEach(candidates::add);
        } else {
            new Completers.FilesCompleter(gogo.session().currentDir()).complete(reader, line, candidates);
        }
    }

    private Stream<String> commandNames(boolean scoped) {
        return Shell.getCommands(gogo.session()).stream()
                .map(name -> scoped || name.startsWith("scr:") ? name : name.substring(name.indexOf(':') + 1))
                .distinct();
    }

    /** Those that the command's help names. */
    private Stream<String> options(String command) {
        ByteArrayOutputStream help = new ByteArrayOutputStream();
        PrintStream stream = new PrintStream(help, true, StandardCharsets.UTF_8);
        launcher.run(List.of(Commands.unscoped(command), "--help"), launcher.directory(), stream, stream, false);
        return OPTION.matcher(help.toString(StandardCharsets.UTF_8))
                .results()
                .map(MatchResult::group)
                .distinct();
    }
}
