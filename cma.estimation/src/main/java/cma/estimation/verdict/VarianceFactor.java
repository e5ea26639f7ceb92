package cma.estimation.verdict;

import cma.api.verdict.Finding;
import java.util.Optional;

/** Whether the residuals are as large as the sigmas say. */
final class VarianceFactor {
    static final String TOPIC = "variance-factor";

    /** No instrument is a thousand times better than its user thinks, so below this the data are exact. */
    static final double EXACT = 1e-6;

    /** Of the residuals over the sigmas. */
    private static final Thresholds TOO_LARGE = new Thresholds(1.5, 2.5, 10);

    /** Of the sigmas over the residuals. That only gives the constraints too much weight, and hides no misfit. */
    private static final Thresholds TOO_SMALL = new Thresholds(1.5, 2.5, Thresholds.NEVER);

    /** Residuals so many times their sigmas come from a mistake, not from noise. */
    private static final double NO_NOISE = 1000;

    private VarianceFactor() {}

    /**
     * @param whose such as {@code " of 'kbr'"}; empty for all tables together
     * @param reweight the sentence that tells how to mend the weights
     */
    static Optional<Finding> of(double factor, String whose, String reweight) {
        if (!(factor > 0)) {
            return Optional.empty();
        }
        double ratio = Math.sqrt(factor);
        String start = "The variance factor" + whose + " is " + Wording.number(factor) + ": the residuals are ";
        return ratio > 1
                ? TOO_LARGE
                        .severity(ratio)
                        .map(severity -> new Finding(
                                TOPIC,
                                severity,
                                start + Wording.number(ratio)
                                        + " times as large as the sigmas say. Either a sigma is too small, or the models and"
                                        + " parameters do not follow the data.",
                                ratio > NO_NOISE
                                        ? "Check the files' columns, units, frame and time scale, the satellite of each table, the a priori field, and the unit of each sigma."
                                        : "Add the forces that the job lacks, or denser or looser parameters. If the data are that noisy, "
                                                + reweight))
                : TOO_SMALL
                        .severity(1 / ratio)
                        .map(severity -> new Finding(
                                TOPIC,
                                severity,
                                start + Wording.number(1 / ratio)
                                        + " times smaller than the sigmas say, so the data weigh too little against each other"
                                        + " or the constraints.",
                                "To weigh the data by their noise, " + reweight));
    }

    static Finding ofExactData() {
        return new Finding(
                TOPIC,
                Finding.Severity.NOTE,
                "The data fit to their rounding, as in a simulation without noise. The loop closes, and the residuals tell"
                        + " nothing of the weights.",
                "For formal errors that can be tested, simulate with noise.");
    }

    static Finding unknown(String anotherPass) {
        return new Finding(
                TOPIC,
                Finding.Severity.NOTE,
                "The normal equations do not tell the variance factor, so the sigmas are the a priori ones. That is so for"
                        + " exact data, and for an a priori field that was far off.",
                "If the field was far off, make another pass: " + anotherPass);
    }
}
