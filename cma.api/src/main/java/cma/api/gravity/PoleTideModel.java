package cma.api.gravity;

import cma.api.data.Dataset;
import java.util.LinkedHashMap;
import java.util.Map;

/** The ocean's equilibrium response to the wobble of the pole: A as C and B as S of IERS Conventions (2010), eq. 6.23. */
public record PoleTideModel(Stokes real, Stokes imaginary) implements Dataset {
    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("content", "ocean pole tide model");
        summary.put("degree", real.degree());
        return summary;
    }
}
