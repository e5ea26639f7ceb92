package cma.api.observation;

import cma.api.service.Bound;

/**
 * A table under {@code [observations]}.
 *
 * @param control whether it only gets residuals and does not enter the fit: the key {@code control} of any table
 */
public record ObservationTable(Bound<Observable> bound, boolean control) {

    public String name() {
        return bound.table();
    }

    public Observable observable() {
        return bound.value();
    }
}
