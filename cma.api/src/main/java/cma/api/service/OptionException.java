package cma.api.service;

/** A bad value of one option. The platform puts the job file and the full key in front of the message. */
public final class OptionException extends InputException {

    private static final long serialVersionUID = 1;

    private final String key;

    /** @param key relative to the service's own table, such as {@code degree} */
    public OptionException(String key, String message) {
        super(message);
        this.key = key;
    }

    public String key() {
        return key;
    }
}
