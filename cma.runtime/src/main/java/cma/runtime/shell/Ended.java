package cma.runtime.shell;

/** Ends a statement with an exit status. What there was to say has been said. */
final class Ended extends RuntimeException {
    private static final long serialVersionUID = 1;

    static final int BAD_INPUT = 2;
    /** As in a POSIX shell: 128 + SIGINT. */
    static final int INTERRUPTED = 130;

    final int status;

    Ended(int status) {
        super("exit status " + status, null, false, false);
        this.status = status;
    }
}
