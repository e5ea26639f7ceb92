package cma.api.service;

/**
 * What a service made from one table of a job, with the names needed to blame it.
 *
 * @param table the table's own name, such as {@code kbr}
 * @param service the service's name, such as {@code range-rate}
 * @param bundle symbolic name and version of the bundle that provides the service
 */
public record Bound<T>(String table, String service, String bundle, T value) {

    /** The same origin with another value. */
    public <U> Bound<U> with(U other) {
        return new Bound<>(table, service, bundle, other);
    }

    /** For messages: {@code 'kbr' (range-rate, from cma.observables 1.0.0)}. */
    public String origin() {
        return "'" + table + "' (" + service + ", from " + bundle + ")";
    }
}
