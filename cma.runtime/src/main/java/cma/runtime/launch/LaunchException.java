package cma.runtime.launch;

import org.jspecify.annotations.Nullable;

/** The installation is broken: the platform did not start. */
public final class LaunchException extends RuntimeException {
    private static final long serialVersionUID = 1;

    LaunchException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
