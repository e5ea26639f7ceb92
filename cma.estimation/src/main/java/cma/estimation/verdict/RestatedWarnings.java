package cma.estimation.verdict;

import cma.api.job.Log;
import cma.api.verdict.Finding;
import cma.api.verdict.Verdict;
import java.util.regex.Pattern;

/** The warnings that a verdict says again, with their weight. Commands without a verdict show them as they are. */
public final class RestatedWarnings {
    private static final Pattern PHRASES = Pattern.compile(String.join(
            "|",
            "^The (positions|equations) of .* a reduced-dynamic orbit",
            "^The normal equations do not tell the variance factor",
            "^The variance factor .* times as large as the sigmas say",
            "^The job .* has arcs without normal equations",
            "^Arc \\S+ (is left out:|is skipped:|has no data in the table|has no positions of)",
            "^Interval \\S+ has no field",
            "^Arc \\S+ '.*' has no positions from"));

    private RestatedWarnings() {}

    /** To be called before the work whose result gets a verdict. */
    public static void withhold(Log log) {
        log.withhold(PHRASES.asPredicate());
    }

    /** A program that reads only the warnings must still learn of a fit that is far above its sigmas. */
    public static void keepMisfit(Verdict verdict, Log log) {
        verdict.findings().stream()
                .filter(finding ->
                        finding.topic().equals(VarianceFactor.TOPIC) && finding.severity() == Finding.Severity.BAD)
                .forEach(finding -> log.warn(finding.message() + " " + finding.remedy()));
    }
}
