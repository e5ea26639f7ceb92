package cma.api.gravity;

import cma.api.gravity.TideModel.Wave;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The faults of the two editions of the IERS's fes2004_Cnm-Snm.dat, found from a model's values and never by its name. */
final class OceanTideFaults {
    /** At degree and order 2. FES2004 has this value, and models that fit altimetry agree with it to a few percent. */
    private static final double M2_SIZE = 8.8e-10;

    /**
     * The astronomical amplitudes, in m, of the waves that are slow enough for the ocean to stay in equilibrium with them:
     * Om1, Om2, Sa and Ssa (Cartwright and Edden 1973).
     */
    private static final Map<Integer, Double> SLOW_WAVES =
            Map.of(55565, 0.02793, 55575, -0.00027, 56554, -0.00492, 57555, -0.03100);

    /**
     * The C20 of an ocean in equilibrium that covers the Earth, for an amplitude of 1 m: A0 of IERS Conventions (2010),
     * eq. 6.8c, times 3/5 of the ratio of densities, 1 + k′2 and 1 + k2 − h2.
     */
    private static final double EQUILIBRIUM = 4.4228e-8 * 0.6 * 1025 / 5515 * 0.6925 * 0.693;

    private final TideModel model;
    private final double factor;
    private final List<Wave> reversed;

    OceanTideFaults(TideModel model) {
        this.model = model;
        boolean ocean = model.kind() == TideModel.Kind.OCEAN;
        double size = TideModel.sectorial(model.waves(), TideModel.M2) / M2_SIZE;
        factor = ocean && Math.abs(10 * size - 1) < 0.25 ? 10 : 1;
        reversed = model.waves().stream()
                .filter(wave -> ocean && opposesEquilibrium(wave))
                .toList();
    }

    /** A wave that lags or has another size holds more than the tide, as Sa holds the seasons in some models. */
    private boolean opposesEquilibrium(Wave wave) {
        Double amplitude = SLOW_WAVES.get(wave.doodson());
        if (amplitude == null || wave.cosine().degree() < 2 || wave.sine().degree() < 2) {
            return false;
        }
        double inPhase = wave.cosine().c(2, 0);
        double response = factor * inPhase / (EQUILIBRIUM * amplitude);
        return response < -0.3 && response > -1.5 && Math.abs(wave.sine().c(2, 0)) < 0.1 * Math.abs(inPhase);
    }

    List<String> descriptions() {
        List<String> faults = new ArrayList<>();
        if (factor != 1) {
            faults.add(
                    "its M2 shows that all waves are ten times too small (an older edition of FES2004 states the unit"
                            + " 10^-12 for 10^-11)");
        }
        if (!reversed.isEmpty()) {
            faults.add("the sign of "
                    + String.join(" and ", reversed.stream().map(Wave::name).toList())
                    + " is opposite to that of the equilibrium tide, which biases C20");
        }
        return faults;
    }

    TideModel mended() {
        return new TideModel(model.waves().stream().map(this::mended).toList(), model.name(), model.kind());
    }

    private Wave mended(Wave wave) {
        double by = reversed.contains(wave) ? -factor : factor;
        return by == 1
                ? wave
                : new Wave(
                        wave.multipliers(),
                        wave.name(),
                        wave.cosine().scaled(n -> by),
                        wave.sine().scaled(n -> by));
    }
}
