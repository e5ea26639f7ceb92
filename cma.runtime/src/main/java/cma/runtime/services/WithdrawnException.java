package cma.runtime.services;

/** A service left the registry while a command was using it. */
public final class WithdrawnException extends RuntimeException {
    private static final long serialVersionUID = 1;

    WithdrawnException(Installed service) {
        super("the bundle " + service.origin() + " was stopped, replaced or removed while this command used its "
                + service.kind() + " '" + service.name() + "'. Run the command again.");
    }
}
