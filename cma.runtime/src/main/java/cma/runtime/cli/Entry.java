package cma.runtime.cli;

import cma.runtime.services.Lease;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/**
 * The way in from outside Felix, in types of the JDK. It takes the components of an {@link Invocation} by name, and gives
 * the exit status.
 */
@Component(immediate = true, property = "cma.entry=command-line")
public final class Entry implements ToIntFunction<Map<String, Object>> {
    private final BundleContext context;
    private final ServiceComponentRuntime components;
    private final SiteConfiguration site;

    @Activate
    public Entry(
            BundleContext context, @Reference ServiceComponentRuntime components, @Reference ConfigurationAdmin admin) {
        this.site = new SiteConfiguration(context, admin);
        this.context = context;
        this.components = components;
    }

    @Override
    public int applyAsInt(Map<String, Object> call) {
        List<?> arguments = part(call, "arguments", List.class);
        Invocation invocation = new Invocation(
                arguments.stream().map(Object::toString).toList(),
                part(call, "directory", Path.class),
                part(call, "out", PrintStream.class),
                part(call, "err", PrintStream.class),
                part(call, "terminal", Boolean.class));
        try (Lease lease = new Lease(context)) {
            return invocation.run(
                    lease.registry(),
                    lease.failures(components),
                    context.getBundle().getVersion().toString(),
                    site::read);
        }
    }

    private static <T> T part(Map<String, Object> call, String name, Class<T> type) {
        return type.cast(Objects.requireNonNull(call.get(name), name));
    }
}
