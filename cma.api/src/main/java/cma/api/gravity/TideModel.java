package cma.api.gravity;

import cma.api.data.Dataset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Ocean or atmospheric tides as changes of Stokes coefficients, in {@link Scale#STANDARD}. */
public record TideModel(List<Wave> waves) implements Dataset {

    /**
     * One constituent. It changes the field by {@code cosine·cos θ + sine·sin θ}, where θ is the argument of its Doodson
     * number with no further phase (IERS Conventions 2010, eq. 6.15).
     *
     * @param doodson without its point: 255555 for M2, 55565 for 055.565
     * @param name Darwin's, such as {@code M2}
     */
    public record Wave(int doodson, String name, Stokes cosine, Stokes sine) {}

    public TideModel {
        waves = List.copyOf(waves);
    }

    public int degree() {
        return waves.stream().mapToInt(wave -> wave.cosine().degree()).max().orElse(0);
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("content", "tide model");
        summary.put("degree", degree());
        summary.put("waves", waves.stream().map(Wave::name).toList());
        return summary;
    }
}
