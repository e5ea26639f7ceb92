package cma.api.gravity;

import cma.api.data.Dataset;
import cma.api.service.Keys;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Ocean or atmospheric tides as changes of Stokes coefficients, in {@link Scale#STANDARD}.
 *
 * @param name of the model, such as {@code FES2004}; empty if the file states none
 */
public record TideModel(List<Wave> waves, String name, Kind kind) implements Dataset {
    static final int M2 = 255555;
    private static final int S2 = 273555;

    /** What moves. */
    public enum Kind {
        OCEAN,
        ATMOSPHERE,
        /** The ocean under the tides of air pressure alone. It is no ocean tide model. */
        OCEAN_RESPONSE,
        UNKNOWN
    }

    /**
     * One constituent. It changes the field by {@code cosine·cos θ + sine·sin θ}, where θ is the argument of its Doodson
     * multipliers with no further phase (IERS Conventions 2010, eq. 6.15).
     *
     * @param name Darwin's, such as {@code M2}
     */
    public record Wave(Doodson multipliers, String name, Stokes cosine, Stokes sine) {

        /** @param doodson without its point: 255555 for M2, 55565 for 055.565 */
        public Wave(int doodson, String name, Stokes cosine, Stokes sine) {
            this(Doodson.of(doodson), name, cosine, sine);
        }

        /** Its Doodson number without the point; −1 if that needs letters. */
        public int doodson() {
            return multipliers.number();
        }
    }

    public TideModel {
        waves = List.copyOf(waves);
    }

    public TideModel(List<Wave> waves) {
        this(waves, "");
    }

    /** Of the kind that its waves show: the Moon's M2 leads in the ocean, and the Sun's heating, S2, in the atmosphere. */
    public TideModel(List<Wave> waves, String name) {
        this(waves, name, kindOf(sectorial(waves, M2), sectorial(waves, S2)));
    }

    private static Kind kindOf(double m2, double s2) {
        if (m2 == s2) {
            return Kind.UNKNOWN;
        }
        return m2 > s2 ? Kind.OCEAN : Kind.ATMOSPHERE;
    }

    /** The root of the sum of squares of a wave's four coefficients of degree and order 2; 0 without it. */
    static double sectorial(List<Wave> waves, int doodson) {
        return Math.sqrt(waves.stream()
                .filter(wave -> wave.doodson() == doodson)
                .flatMap(wave -> Stream.of(wave.cosine(), wave.sine()))
                .filter(stokes -> stokes.degree() >= 2)
                .mapToDouble(stokes -> Math.pow(stokes.c(2, 2), 2) + Math.pow(stokes.s(2, 2), 2))
                .sum());
    }

    public int degree() {
        return waves.stream().mapToInt(wave -> wave.cosine().degree()).max().orElse(0);
    }

    /** The known faults of published ocean tide files that this one has, each as a clause; empty for a sound one. */
    public List<String> faults() {
        return new OceanTideFaults(this).descriptions();
    }

    /** The same model without its {@link #faults}. */
    public TideModel mended() {
        return new OceanTideFaults(this).mended();
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("content", "tide model");
        if (!name.isEmpty()) {
            summary.put("model", name);
        }
        summary.put("kind", Keys.of(kind));
        summary.put("degree", degree());
        summary.put("waves", waves.stream().map(Wave::name).toList());
        if (!faults().isEmpty()) {
            summary.put("faults", faults());
        }
        return summary;
    }
}
