package cma.estimation.verdict;

import cma.api.verdict.Finding.Severity;
import java.util.Optional;

/** The values of a figure from which on it is a note, doubtful and bad. */
record Thresholds(double note, double doubtful, double bad) {
    static final double NEVER = Double.POSITIVE_INFINITY;

    /** Empty if the figure is not worth a word. */
    Optional<Severity> severity(double figure) {
        if (figure >= doubtful) {
            return Optional.of(figure >= bad ? Severity.BAD : Severity.DOUBTFUL);
        }
        return figure >= note ? Optional.of(Severity.NOTE) : Optional.empty();
    }
}
