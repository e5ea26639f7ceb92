package cma.runtime.commands;

import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.runtime.services.Lease;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** {@code cma reference}. */
@Component
@ServiceName("reference")
@Help("Prints a Markdown page of all commands, job tables and options that are installed")
public final class ReferenceCommand implements Command<ReferenceCommand.Options> {
    private final BundleContext context;

    public record Options() {}

    @Activate
    public ReferenceCommand(BundleContext context) {
        this.context = context;
    }

    @Override
    public Result run(Options options, Session session) {
        try (Lease lease = new Lease(context)) {
            String page = ReferencePage.of(lease.registry().describable(session.log()));
            return new Result(page, Map.of("markdown", page));
        }
    }
}
