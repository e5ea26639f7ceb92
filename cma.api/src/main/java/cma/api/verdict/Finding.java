package cma.api.verdict;

/**
 * One thing that speaks against a result.
 *
 * @param topic lower-case words joined by hyphens, such as {@code correlated-residuals}, by which a script can know it
 * @param message what was found, and what that does to the result
 * @param remedy what to do about it
 */
public record Finding(String topic, Severity severity, String message, String remedy) {

    /** In rising order. */
    public enum Severity {
        /** Worth knowing, but no reason to hold the result back. */
        NOTE,
        /** The result or its formal errors should not be published as they are. */
        DOUBTFUL,
        /** The result should not be used. */
        BAD
    }
}
