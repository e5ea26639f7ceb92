package cma.api.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** Lays out results. The platform takes the service of highest ranking. */
@ConsumerType
public interface Reporter {

    /** The verdict on a run, and its plots. */
    Report describe(RunResult run);

    /**
     * Writes one HTML file that needs no network. The warnings follow the report's first section, and the timings and the
     * provenance close the page.
     */
    void write(
            Report report,
            List<String> warnings,
            Map<String, Double> timings,
            Map<String, Object> provenance,
            OutputStream out)
            throws IOException;
}
