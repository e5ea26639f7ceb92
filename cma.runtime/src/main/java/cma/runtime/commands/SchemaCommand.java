package cma.runtime.commands;

import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.runtime.files.Json;
import cma.runtime.services.Lease;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** {@code cma schema}. */
@Component
@ServiceName("schema")
@Help("Prints the JSON Schema of a job for the installed services, with which an editor completes keys")
public final class SchemaCommand implements Command<SchemaCommand.Options> {
    private final BundleContext context;

    public record Options() {}

    @Activate
    public SchemaCommand(BundleContext context) {
        this.context = context;
    }

    @Override
    public Result run(Options options, Session session) {
        try (Lease lease = new Lease(context)) {
            Map<String, Object> schema = new JobSchema(lease.registry().describable(session.log())).document();
            return new Result(Json.of(schema), schema);
        }
    }
}
