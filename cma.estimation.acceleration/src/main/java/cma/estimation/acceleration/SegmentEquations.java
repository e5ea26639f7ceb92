package cma.estimation.acceleration;

import cma.numerics.linear.Vectors;
import cma.numerics.statistics.Autoregression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The equations of one run: as they are, and whitened once and twice. Each is by component, then by window. */
final class SegmentEquations {

    final PositionSegment run;
    final double[][][] plain;
    final double[][][] once;
    final double[][][] twice;
    final List<Whitener> whiteners = new ArrayList<>();
    final boolean[] rejected;

    /** @param noise the model of each component */
    SegmentEquations(
            PositionSegment run, double[][][] plain, Balance balance, boolean correlated, List<Autoregression> noise) {
        this.run = run;
        this.plain = plain;
        rejected = new boolean[plain[0].length];
        once = new double[plain.length][][];
        twice = new double[plain.length][][];
        double[] taps = balance.taps(run.step());
        for (int c = 0; c < plain.length; c++) {
            int component = c;
            double[] sigmas = run.samples().stream()
                    .mapToDouble(sample -> balance.sigma(sample, component))
                    .toArray();
            whiteners.add(
                    correlated
                            ? new Whitener(taps, sigmas, noise.get(c))
                            : new Whitener(
                                    new double[] {Math.sqrt(Vectors.dot(taps, taps))},
                                    Arrays.copyOfRange(sigmas, taps.length / 2, taps.length / 2 + rejected.length),
                                    noise.get(c)));
            once[c] = Stream.of(plain[c]).map(double[]::clone).toArray(double[][]::new);
            whiteners.get(c).once(once[c], 0, 0);
            twice[c] = whiteners.get(c).twice(once[c], 0);
        }
    }

    /** What values of the parameters leave of each of some rows. */
    static double[] residuals(double[][] rows, double[] values) {
        return Stream.of(rows)
                .mapToDouble(row -> row[values.length] - Vectors.dot(values, row))
                .toArray();
    }

    IntStream kept(int from, int to) {
        return IntStream.range(from, to).filter(i -> !rejected[i]);
    }
}
