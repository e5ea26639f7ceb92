package cma.estimation.celestial.data;

import cma.numerics.statistics.Spread;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * How far one table's residuals may lie from their median. Residuals stand by component, then by epoch.
 *
 * @param floor what is never too far
 */
public record OutlierLimits(List<Spread> spreads, double sigmas, double floor) {

    /** Epochs on each side that give the local level. */
    private static final int NEIGHBOURS = 3;

    static OutlierLimits of(double[][] residuals, double sigmas, double floor) {
        return new OutlierLimits(Stream.of(residuals).map(Spread::of).toList(), sigmas, floor);
    }

    public boolean exclude(double[][] residuals, int epoch) {
        for (int c = 0; c < residuals.length; c++) {
            if (isFar(c, residuals[c][epoch] - spreads.get(c).median())) {
                return true;
            }
        }
        return false;
    }

    /** Whether an epoch is as far from its neighbours, so that no smooth change of the orbit could explain it. */
    boolean standsAlone(double[][] residuals, int epoch) {
        for (int c = 0; c < residuals.length; c++) {
            int reach = Math.min(NEIGHBOURS, Math.min(epoch, residuals[c].length - 1 - epoch));
            double level = Spread.of(Arrays.copyOfRange(residuals[c], epoch - reach, epoch + reach + 1))
                    .median();
            if (isFar(c, residuals[c][epoch] - level)) {
                return true;
            }
        }
        return false;
    }

    private boolean isFar(int component, double distance) {
        double sigma = spreads.get(component).sigma();
        return sigma > 0 && Math.abs(distance) > Math.max(floor, sigmas * sigma);
    }
}
