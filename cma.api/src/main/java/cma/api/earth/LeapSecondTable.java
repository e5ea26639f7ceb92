package cma.api.earth;

import cma.api.data.Dataset;
import cma.api.time.LeapSeconds;
import java.util.LinkedHashMap;
import java.util.Map;

/** A file's table of the steps of UTC since 1972. */
public record LeapSecondTable(LeapSeconds steps) implements Dataset {
    /** Whether the built-in table has the same steps. */
    public boolean matchesBuiltIn() {
        return steps.equals(LeapSeconds.BUILT_IN);
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("content", "leap seconds");
        summary.put("steps", steps.taiMinusUtc().size());
        summary.put("last-step", steps.taiMinusUtc().lastKey().toString());
        summary.put("tai-minus-utc", steps.taiMinusUtc().lastEntry().getValue());
        summary.put("matches-built-in", matchesBuiltIn());
        return summary;
    }
}
