package cma.estimation.celestial.data;

import cma.api.data.TimeSeries;
import cma.api.time.Epoch;
import cma.numerics.statistics.Spread;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Finds the stretches in which an instrument is noisier than usual.
 * It measures the noise by fourth differences, which hold next to nothing of orbit errors or of the gravity
 * signal. So a region of large mass change keeps its weight.
 */
final class LocalNoise {

    /** In samples. The scatter of so many is known to about a tenth. */
    private static final int WINDOW = 120;

    /** In seconds. At a longer spacing, the differences hold signal. */
    private static final double LONGEST_STEP = 10;

    /** A smaller ratio may be chance. */
    private static final double LEAST_RATIO = 1.6;

    private static final int FEWEST_WINDOWS = 5;

    private LocalNoise() {}

    /** For each residual, how many times the usual noise it has; at least 1. */
    static double[] ratios(List<Epoch> epochs, double[] residuals) {
        double[] ratios = new double[residuals.length];
        Arrays.fill(ratios, 1);
        int windows = residuals.length / WINDOW;
        if (windows < FEWEST_WINDOWS || TimeSeries.of(epochs).sampling() > LONGEST_STEP) {
            return ratios;
        }
        int[] bounds = IntStream.rangeClosed(0, windows)
                .map(w -> (int) ((long) w * residuals.length / windows))
                .toArray();
        double[] noise = IntStream.range(0, windows)
                .mapToDouble(w -> Spread.of(IntStream.range(bounds[w] + 2, bounds[w + 1] - 2)
                                .mapToDouble(i -> residuals[i - 2]
                                        - 4 * residuals[i - 1]
                                        + 6 * residuals[i]
                                        - 4 * residuals[i + 1]
                                        + residuals[i + 2])
                                .toArray())
                        .sigma())
                .toArray();
        double usual = Spread.of(noise).median();
        for (int w = 0; w < windows && usual > 0; w++) {
            // A window in which a stretch begins or ends looks quiet, so it goes with its noisier neighbour.
            double level = Arrays.stream(noise, Math.max(0, w - 1), Math.min(windows, w + 2))
                    .max()
                    .orElseThrow();
            if (level > LEAST_RATIO * usual) {
                Arrays.fill(ratios, bounds[w], bounds[w + 1], level / usual);
            }
        }
        return ratios;
    }

    /** The stretches with ratios above 1, in words. */
    static List<String> describe(List<Epoch> epochs, double[] ratios) {
        List<String> stretches = new ArrayList<>();
        for (int first = 0, end = 0; end <= ratios.length; end++) {
            if (end == ratios.length || ratios[end] == 1) {
                if (end > first) {
                    stretches.add(String.format(
                            Locale.ROOT,
                            "%.0f times from %s to %s",
                            Spread.of(Arrays.copyOfRange(ratios, first, end)).median(),
                            epochs.get(first),
                            epochs.get(end - 1)));
                }
                first = end + 1;
            }
        }
        return stretches;
    }
}
