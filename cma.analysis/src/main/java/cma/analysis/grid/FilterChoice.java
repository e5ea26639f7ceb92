package cma.analysis.grid;

import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import java.util.stream.IntStream;

/**
 * The narrowest Gaussian filter under which a map of water height shows mass, and neither stripes nor the ringing of the last
 * degree.
 *
 * @param radius in m
 * @param signal the RMS of the filtered map over the globe, in m
 * @param noise the same of its formal errors, to which correlations add nothing
 */
public record FilterChoice(double radius, double signal, double noise) {
    /** In m. Below it real months are striped, whatever their formal errors say. */
    private static final double NARROWEST = 300e3;

    /** In m. A wider one leaves nothing of a river basin. */
    private static final double WIDEST = 1500e3;

    private static final double STEP = 50e3;

    /** The filter's weight at the last degree. */
    private static final double LAST_WEIGHT = 0.1;

    /** In m of water: a tenth of the seasons of a large basin. */
    private static final double NOISE = 0.01;

    /** Beside a large signal, more noise does not show. */
    private static final double NOISE_SHARE = 0.1;

    /** @param sigmas of the same degree as the change */
    public static FilterChoice of(Stokes change, Stokes sigmas, Scale scale) {
        int degree = change.degree();
        for (int steps = 0; ; steps++) {
            double radius = NARROWEST + steps * STEP;
            double[] weights = GaussianFilter.weights(radius / scale.radius(), degree);
            FilterChoice choice = new FilterChoice(radius, rms(change, weights, scale), rms(sigmas, weights, scale));
            if (weights[degree] <= LAST_WEIGHT && (choice.isClean() || radius >= WIDEST)) {
                return choice;
            }
        }
    }

    /** False if even the widest filter leaves errors that show. */
    public boolean isClean() {
        return noise <= Math.max(NOISE, NOISE_SHARE * signal);
    }

    private static double rms(Stokes values, double[] weights, Scale scale) {
        return Math.sqrt(IntStream.range(0, weights.length)
                .mapToDouble(n -> weights[n] * Functional.WATER_HEIGHT.factor(n, scale) * values.amplitude(n))
                .map(amplitude -> amplitude * amplitude)
                .sum());
    }
}
