package cma.api.service;

/**
 * A problem that the user can mend. The command ends with status 2 and shows the message alone, so the message says
 * what is wrong, where, and what to do.
 */
public class InputException extends RuntimeException {

    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
