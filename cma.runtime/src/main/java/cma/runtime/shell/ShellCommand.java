package cma.runtime.shell;

import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.service.Argument;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.ServiceName;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/**
 * {@code cma shell [SCRIPT]}. As a command it only takes the arguments. The shell opens after the command has returned,
 * because a running command holds all services, and with them the plugins that the shell is there to replace.
 */
@Component(property = "cma.entry=shell")
@ServiceName("shell")
@Help("Opens the Felix shell, in which plugins can be swapped between commands")
public final class ShellCommand implements Command<ShellCommand.Options>, ToIntFunction<Map<String, Object>> {
    private final BundleContext context;
    private final AtomicReference<@Nullable Options> asked = new AtomicReference<>();
    private volatile boolean opening;

    public record Options(
            @Argument("SCRIPT") @Help("A file of commands; the terminal or standard input if left out")
            Optional<Path> script) {}

    @Activate
    public ShellCommand(BundleContext context) {
        this.context = context;
    }

    @Override
    public Result run(Options options, Session session) {
        if (!opening) {
            throw new InputException("the platform is already running. In its shell, 'source FILE' runs a script.");
        }
        asked.set(options);
        return new Result("", Map.of());
    }

    @Override
    public int applyAsInt(Map<String, Object> call) {
        Launcher launcher = new Launcher(call);
        for (String argument : launcher.arguments()) {
            if (argument.matches("--(out|set|threads|json)(=.*)?")) {
                launcher.err().println("error: " + argument + " is for the commands in the shell. Give it to them.");
                return Ended.BAD_INPUT;
            }
        }
        opening = true;
        int status = launcher.run(launcher.arguments(), launcher.directory(), launcher.out(), launcher.err(), false);
        opening = false;
        Options options = asked.getAndSet(null);
        return options == null || status != 0 ? status : Gogo.open(context, launcher, options.script());
    }
}
