package cma.api.service;

import org.jspecify.annotations.Nullable;

/** A service threw or gave a value that is no number. The command ends with status 1, and the message names the bundle. */
public final class ServiceException extends RuntimeException {

    private static final long serialVersionUID = 1;

    /** @param what completes a sentence about the service, such as {@code "gave NaN at 2014-01-15T00:00:05"} */
    public ServiceException(Bound<?> culprit, String what, @Nullable Throwable cause) {
        super(
                culprit.origin() + " " + what + (cause == null ? "" : ": " + cause) + ". Mend or remove that bundle.",
                cause);
    }
}
