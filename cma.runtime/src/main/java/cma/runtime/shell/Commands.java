package cma.runtime.shell;

import cma.api.command.Command;
import cma.runtime.services.StoppedBundles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.StampedLock;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.util.tracker.ServiceTracker;

/** The commands of the shell: Gogo's own, and one in scope {@code cma} for each {@link Command} while it is installed. */
final class Commands implements AutoCloseable {
    private static final String MORE_HELP = """

            In this shell, leave out 'cma'. Also here:
              lb, install, start, stop, scr:list   Bundles and their components
              cd, ls, cat, grep, echo, source      Files and scripts
              help NAME, felix:help                One command's help; the names of all commands
              exit [STATUS]                        Ends the shell, as does Ctrl-D""";

    private final BundleContext context;
    private final Launcher launcher;
    private final List<ServiceRegistration<?>> fixed = new ArrayList<>();
    private final ServiceTracker<Object, ServiceRegistration<?>> tracker;
    /** Each running command holds the read lock. */
    private final StampedLock running = new StampedLock();

    Commands(BundleContext context, CommandProcessor processor, Launcher launcher, Function exit) {
        this.context = context;
        this.launcher = launcher;
        fixed.add(context.registerService(
                Converter.class, new Converters(context.getBundle(0).getBundleContext()), null));
        fixed.add(register(
                "gogo", new Builtin(), "format", "getopt", "new", "set", "tac", "type", "jobs", "fg", "history"));
        fixed.add(register(
                "gogo", new Procedural(), "each", "if", "not", "throw", "try", "until", "while", "break", "continue"));
        fixed.add(register(
                "gogo",
                new Posix(processor),
                "cat",
                "echo",
                "grep",
                "sort",
                "sleep",
                "cd",
                "pwd",
                "ls",
                "head",
                "tail",
                "wc",
                "date",
                "clear"));
        fixed.add(register("gogo", (Function) Commands::source, "source"));
        fixed.add(register("gogo", exit, "exit"));
        fixed.add(register("cma", (Function) this::help, "help"));
        new BundleCommands(context).byName().forEach((name, command) -> fixed.add(register("felix", command, name)));
        FelixCommands felix = new FelixCommands(context);
        felix.byName().forEach((name, command) -> fixed.add(register("felix", command, name)));
        List.of("enable", "disable").forEach(name -> fixed.add(register("scr", felix.component(name), name)));
        tracker = new ServiceTracker<>(context, Command.class.getName(), null) {
            @Override
            public ServiceRegistration<?> addingService(ServiceReference<Object> reference) {
                String name = name(reference);
                return register("cma", (Function) (session, arguments) -> run(session, name, arguments), name);
            }

            @Override
            public void removedService(ServiceReference<Object> reference, ServiceRegistration<?> command) {
                command.unregister();
            }
        };
        tracker.open();
    }

    /** Whether this names a {@link Command}, with or without the scope. */
    boolean isOurs(String word) {
        return tracker.getTracked().keySet().stream().map(Commands::name).anyMatch(unscoped(word)::equals);
    }

    /** The message for a word that is no command. */
    String missing(String word) {
        return StoppedBundles.in(context)
                .holding(Command.class, unscoped(word))
                .orElse("there is no command '" + word + "'. 'help' lists the commands.");
    }

    /** The symbolic names of all that are installed. */
    Stream<String> bundleNames() {
        return new InstalledBundles(context).names().stream();
    }

    static String unscoped(String word) {
        return word.replaceFirst("^cma:", "");
    }

    /** Gogo returns from an interrupted job at once, while its command is still winding up. */
    void awaitEnd() {
        running.unlockWrite(running.writeLock());
    }

    private static String name(ServiceReference<?> reference) {
        return String.valueOf(reference.getProperty("cma.service.name"));
    }

    /** The ranking puts ours before Felix's own of the same name. */
    private ServiceRegistration<?> register(String scope, Object target, String... names) {
        return context.registerService(
                Object.class,
                target,
                FrameworkUtil.asDictionary(Map.<String, Object>of(
                        CommandProcessor.COMMAND_SCOPE,
                        scope,
                        CommandProcessor.COMMAND_FUNCTION,
                        names,
                        Constants.SERVICE_RANKING,
                        1)));
    }

    private @Nullable Object run(CommandSession session, String name, List<?> arguments) {
        List<String> words = new ArrayList<>(List.of(name));
        for (Object argument : arguments) {
            if (argument instanceof Collection<?> matchesOfGlob) {
                matchesOfGlob.forEach(match -> words.add(String.valueOf(match)));
            } else {
                words.add(String.valueOf(argument));
            }
        }
        Process process = Process.Utils.current();
        long stamp = running.readLock();
        try {
            boolean terminal = launcher.terminal() && process.isTty(2);
            int status = launcher.run(words, session.currentDir(), process.out(), process.err(), terminal);
            if (status != 0) {
                throw new Ended(status);
            }
            return null;
        } finally {
            running.unlockRead(stamp);
        }
    }

    private @Nullable Object help(CommandSession session, List<Object> arguments) throws Exception {
        if (arguments.isEmpty()) {
            run(session, "--help", List.of());
            Process.Utils.current().out().println(MORE_HELP);
            return null;
        }
        String word = String.valueOf(arguments.get(0));
        if (isOurs(word)) {
            return run(session, unscoped(word), List.of("--help"));
        }
        String command = Shell.resolve(session, word);
        if (!Shell.getCommands(session).contains(command)) {
            throw new IllegalArgumentException(missing(word));
        }
        if (FelixCommands.USAGE.containsKey(command)) {
            return FelixCommands.USAGE.get(command);
        }
        return session.execute(
                (command.startsWith("gogo:") && !command.matches("gogo:(exit|source)"))
                                || BundleCommands.USAGE.containsKey(command.replaceFirst("^felix:", ""))
                        ? command + " --help"
                        : "felix:help " + command);
    }

    private static @Nullable Object source(CommandSession session, List<Object> arguments) throws Exception {
        if (arguments.size() != 1) {
            throw new IllegalArgumentException("source takes one file.");
        }
        return session.execute(Shell.readScript(
                session.currentDir().resolve(arguments.get(0).toString()).toUri()));
    }

    @Override
    public void close() {
        tracker.close();
        fixed.forEach(ServiceRegistration::unregister);
    }
}
