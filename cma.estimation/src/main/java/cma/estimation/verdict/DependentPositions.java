package cma.estimation.verdict;

import cma.api.verdict.Finding;
import java.util.Collection;
import java.util.Optional;

/** Reduced-dynamic positions pull a field towards the model behind them, by as much as they contribute to it. */
final class DependentPositions {
    private static final Thresholds SHARE = new Thresholds(0, 0.1, 0.9);

    private DependentPositions() {}

    static Optional<Finding> of(Collection<String> tables, TableShares shares) {
        if (tables.isEmpty()) {
            return Optional.empty();
        }
        double share = tables.stream().mapToDouble(shares::share).sum();
        String effect = shares.measured() || share > 0
                ? "They give " + (shares.measured() ? "" : "about ") + Wording.percent(share)
                        + " of the field, and pull it up to that far towards the gravity model behind them."
                : "They pull the field towards the gravity model behind them. Beside ranging that touches mainly the lowest"
                        + " degrees; the contributions would tell how much.";
        return SHARE.severity(share)
                .map(severity -> new Finding(
                        "dependent-positions",
                        severity,
                        "The positions of " + Wording.quoted(tables)
                                + " are a reduced-dynamic orbit, and so not independent. " + effect,
                        "Use kinematic positions, such as those of TU Graz or AIUB."));
    }
}
