package cma.estimation.verdict;

import cma.api.estimation.ArcFit;
import cma.api.estimation.Estimator;
import cma.api.estimation.Residuals;
import cma.api.time.Epoch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One table's residuals after weighting. If the weights are right, they are white noise of variance 1. */
record WeightedResiduals(List<Series> series) {

    /** One component in one arc, without the rejected epochs. The times are in seconds. */
    record Series(double[] times, double[] values) {}

    /** Empty if the strategy does not tell them. */
    static Optional<WeightedResiduals> of(List<ArcFit> fits, String table) {
        List<Series> series = new ArrayList<>();
        for (ArcFit fit : fits) {
            double[] all = fit.statistics().get(Estimator.WEIGHTED_RESIDUALS + table);
            Residuals plain = fit.residuals().get(table);
            for (int c = 0; all != null && plain != null && c < plain.values().length; c++) {
                series.add(component(all, c, plain.values().length, plain.epochs()));
            }
        }
        series.removeIf(one -> one.values().length == 0);
        return series.isEmpty() ? Optional.empty() : Optional.of(new WeightedResiduals(series));
    }

    private static Series component(double[] all, int component, int components, List<Epoch> epochs) {
        double[] times = new double[epochs.size()];
        double[] values = new double[epochs.size()];
        int count = 0;
        for (int i = 0; i < epochs.size(); i++) {
            times[count] = epochs.get(i).minus(epochs.get(0));
            values[count] = all[i * components + component];
            count += Double.isNaN(values[count]) ? 0 : 1;
        }
        return new Series(Arrays.copyOf(times, count), Arrays.copyOf(values, count));
    }

    long count() {
        return series.stream().mapToLong(one -> one.values().length).sum();
    }

    double meanSquare() {
        return series.stream()
                        .flatMapToDouble(one -> Arrays.stream(one.values()))
                        .map(value -> value * value)
                        .sum()
                / (double) count();
    }

    /**
     * The mean power at the frequencies that the coefficients of degrees 2 to this one act at; for white noise it is the mean
     * square. Degree n acts at up to n cycles per revolution, and so sees sums over half such a cycle.
     * An arc's parameters take slow errors out of the residuals but not out of the field, so a degree is given at least the
     * power of the higher ones.
     */
    double powerUpTo(int degree) {
        double sum = 0;
        double coefficients = 0;
        double power = 0;
        for (int n = 2 * degree; n > degree; n -= Math.max(1, degree / 4)) {
            power = Math.max(power, powerOfSums(GroundCoverage.REVOLUTION / (2 * n)));
        }
        for (int n = degree; n >= 2; n--) {
            power = Math.max(power, powerOfSums(GroundCoverage.REVOLUTION / (2 * n)));
            sum += (2 * n + 1) * power;
            coefficients += 2 * n + 1;
        }
        return sum / coefficients;
    }

    /** The method of batch means, which needs no even spacing. */
    private double powerOfSums(double seconds) {
        double squares = 0;
        for (Series one : series) {
            for (int i = 0; i < one.values().length; ) {
                double end = (Math.floor(one.times()[i] / seconds) + 1) * seconds;
                double sum = 0;
                do {
                    sum += one.values()[i++];
                } while (i < one.values().length && one.times()[i] < end);
                squares += sum * sum;
            }
        }
        return squares / (double) count();
    }
}
