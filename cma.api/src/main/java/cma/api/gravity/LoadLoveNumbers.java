package cma.api.gravity;

import cma.api.data.Dataset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The load Love numbers k′ of the potential, by degree from 0. */
public record LoadLoveNumbers(List<Double> k) implements Dataset {
    public LoadLoveNumbers {
        k = List.copyOf(k);
    }

    public int degree() {
        return k.size() - 1;
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("content", "load Love numbers");
        summary.put("degree", degree());
        return summary;
    }
}
