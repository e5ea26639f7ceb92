package cma.estimation.verdict;

import cma.api.estimation.Residuals;
import cma.api.verdict.Finding;
import java.util.Optional;

/** Ranges from the ground have gaps by nature. What they can lose is the points that the screening rejects. */
final class RejectedRanges {

    /** A tenth is usual, as the stations differ much in quality. */
    private static final Thresholds SHARE = new Thresholds(0.2, 0.35, 0.6);

    private RejectedRanges() {}

    static Optional<Finding> of(String table, Residuals residuals, boolean control) {
        double share = (double) residuals.rejectedCount() / residuals.rejected().length;
        return SHARE.severity(share)
                .map(severity -> new Finding(
                        "rejected-ranges",
                        severity,
                        Wording.percent(share) + " of the ranges in '" + table + "' are rejected.",
                        "stations.csv shows whose they are. If all stations share them, "
                                + (control
                                        ? "the orbit is that far off. With the strategy given-orbit, a higher orbits.limit shows by how much."
                                        : "add the forces or parameters that the orbit lacks.")));
    }
}
