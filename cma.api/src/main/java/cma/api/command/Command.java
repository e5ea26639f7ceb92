package cma.api.command;

import cma.api.service.Argument;
import cma.api.service.Help;
import cma.api.service.Service;
import cma.api.service.ServiceKind;
import cma.api.service.ServiceName;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A command, named by its {@link ServiceName} and described by the {@link Help} on its class. A component of its options
 * is a positional {@link Argument}, or else an option {@code --its-name}.
 */
@ConsumerType
@ServiceKind("command")
public interface Command<O extends Record> extends Service<O> {

    /**
     * What a command prints on standard output.
     *
     * @param text for people
     * @param json the same for {@code --json}: maps, lists, strings, numbers and booleans
     */
    record Result(String text, Object json) {}

    Result run(O options, Session session);
}
