package cma.formats.earth;

import cma.api.earth.Body;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** The GM that belong to JPL's ephemerides, since an SPK file has no place for them. */
final class DeMasses {
    static final int LATEST = 440;

    private DeMasses() {}

    /** In m³/s². From Folkner et al. (2009, 2014) and Park et al. (2021). */
    static Optional<Map<Body, Double>> of(int number) {
        return switch (number) {
            case 421 ->
                masses(
                        132712440040.944,
                        4902.800076,
                        22032.09,
                        324858.592,
                        42828.375214,
                        126712764.8,
                        37940585.2,
                        5794548.6,
                        6836535.0);
            case 430, 431 ->
                masses(
                        132712440041.9394,
                        4902.800066,
                        22031.78,
                        324858.592,
                        42828.375214,
                        126712764.8,
                        37940585.2,
                        5794548.6,
                        6836527.10058);
            case 440, 441 ->
                masses(
                        132712440041.27942,
                        4902.800118,
                        22031.868551,
                        324858.592,
                        42828.375816,
                        126712764.1,
                        37940584.8418,
                        5794556.4,
                        6836527.10058);
            default -> Optional.empty();
        };
    }

    /** From km³/s², in the order of {@link Body}. */
    private static Optional<Map<Body, Double>> masses(double... values) {
        Map<Body, Double> masses = new EnumMap<>(Body.class);
        int i = 0;
        for (Body body : Body.values()) {
            masses.put(body, 1e9 * values[i++]);
        }
        return Optional.of(masses);
    }
}
