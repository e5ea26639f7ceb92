package cma.api.laser;

import cma.api.data.Dataset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The displacement of stations by the load of the ocean tides, as a BLQ file gives it. */
public record OceanLoading(List<Site> sites) implements Dataset {

    /** In the order of the columns. */
    public static final List<String> WAVES = List.of("M2", "S2", "N2", "K2", "K1", "O1", "P1", "Q1", "Mf", "Mm", "Ssa");

    /**
     * @param name the whole line that names it, such as a DOMES number
     * @param amplitudes up, west and south, each by wave
     * @param phases likewise; a lag behind the tide at Greenwich is positive
     */
    public record Site(String name, double[][] amplitudes, double[][] phases) {}

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("content", "ocean loading");
        summary.put("sites", sites.size());
        return summary;
    }
}
