package cma.earth;

import cma.api.time.Epoch;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Slow functions of time, sampled every half hour and joined by quintic Hermite pieces. Value, rate and second derivative
 * are continuous, also at midnight, since all days share one grid. Safe for all threads.
 *
 * <p>A day is tabulated when it is first asked for, and a bounded number of days is kept.
 */
final class DailyTable {
    private static final int STEP = 1800;
    private static final int PIECES = Epoch.DAY / STEP;
    private static final int COEFFICIENTS = 6;
    private static final int DAYS_KEPT = 256;

    private final Function<Epoch, double[]> functions;
    private final AtomicReferenceArray<@Nullable Day> days = new AtomicReferenceArray<>(DAYS_KEPT);

    private record Day(long mjd, double[][] pieces) {}

    /** The functions at one instant, at the fraction {@code u} of a piece. */
    record Sample(double[] piece, double u) {
        double value(int function) {
            double[] c = piece;
            int i = COEFFICIENTS * function;
            return c[i] + u * (c[i + 1] + u * (c[i + 2] + u * (c[i + 3] + u * (c[i + 4] + u * c[i + 5]))));
        }

        /** Per second. */
        double rate(int function) {
            double[] c = piece;
            int i = COEFFICIENTS * function;
            return (c[i + 1] + u * (2 * c[i + 2] + u * (3 * c[i + 3] + u * (4 * c[i + 4] + u * 5 * c[i + 5])))) / STEP;
        }
    }

    /** @param functions all values at one epoch; also asked up to an hour before and after a day */
    DailyTable(Function<Epoch, double[]> functions) {
        this.functions = functions;
    }

    Sample at(Epoch epoch) {
        long mjd = epoch.mjd();
        int slot = Math.floorMod(mjd, DAYS_KEPT);
        Day day = days.get(slot);
        if (day == null || day.mjd() != mjd) {
            // Two threads may both get here. They find the same numbers.
            day = tabulate(mjd);
            days.set(slot, day);
        }
        double steps = epoch.secondOfDay() / STEP;
        int piece = Math.min((int) steps, PIECES - 1);
        return new Sample(day.pieces()[piece], steps - piece);
    }

    private Day tabulate(long mjd) {
        double[][] nodes = new double[PIECES + 5][];
        Arrays.setAll(nodes, k -> functions.apply(Epoch.ofMjd(mjd, (k - 2.0) * STEP)));
        double[][] pieces = new double[PIECES][];
        Arrays.setAll(pieces, k -> piece(nodes, k + 2));
        return new Day(mjd, pieces);
    }

    /** The polynomials from node k to the next that meet value, slope and curvature at both. */
    private static double[] piece(double[][] nodes, int k) {
        double[] c = new double[COEFFICIENTS * nodes[k].length];
        for (int f = 0; f < nodes[k].length; f++) {
            double slope = slope(nodes, k, f);
            double curvature = curvature(nodes, k, f);
            // What the parabola of the first node leaves over at the second.
            double valueLeft = nodes[k + 1][f] - nodes[k][f] - slope - curvature / 2;
            double slopeLeft = slope(nodes, k + 1, f) - slope - curvature;
            double curvatureLeft = curvature(nodes, k + 1, f) - curvature;
            int i = COEFFICIENTS * f;
            c[i] = nodes[k][f];
            c[i + 1] = slope;
            c[i + 2] = curvature / 2;
            c[i + 3] = 10 * valueLeft - 4 * slopeLeft + curvatureLeft / 2;
            c[i + 4] = -15 * valueLeft + 7 * slopeLeft - curvatureLeft;
            c[i + 5] = 6 * valueLeft - 3 * slopeLeft + curvatureLeft / 2;
        }
        return c;
    }

    private static double slope(double[][] y, int k, int f) {
        return (8 * (y[k + 1][f] - y[k - 1][f]) - (y[k + 2][f] - y[k - 2][f])) / 12;
    }

    private static double curvature(double[][] y, int k, int f) {
        double near = y[k + 1][f] - 2 * y[k][f] + y[k - 1][f];
        double far = y[k + 2][f] - 2 * y[k][f] + y[k - 2][f];
        return (16 * near - far) / 12;
    }
}
