package cma.numerics.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LagSumsTest {
    private final Random random = new Random(4);

    /** x(t) = 1.2 x(t − 1) − 0.5 x(t − 2) + e(t). */
    private double[] run(int length) {
        double[] x = new double[length + 100];
        for (int t = 2; t < x.length; t++) {
            x[t] = 1.2 * x[t - 1] - 0.5 * x[t - 2] + random.nextGaussian();
        }
        return Arrays.copyOfRange(x, 100, x.length);
    }

    @Test
    void bothFitsFindTheProcessAndItsOrderInSeveralArcs() {
        LagSums sums = LagSums.of(List.of(run(9000), run(40), run(5000)), 100)
                .plus(LagSums.ofArray(LagSums.of(List.of(run(16_000)), 100).toArray()));
        assertThat(sums.autocorrelation()[1]).isCloseTo(0.8, within(0.01));
        for (Autoregression model : List.of(sums.burg(), sums.yuleWalker())) {
            assertThat(model.significantOrder(sums.samples())).isEqualTo(2);
            assertThat(model.toOrder(2).filter()).containsExactly(new double[] {1, -1.2, 0.5}, within(0.015));
            assertThat(model.innovationVariance()).isCloseTo(1, within(0.03));
        }
    }

    @Test
    void theSumsGiveThePredictionErrorsOfTheSamples() {
        double[] x = run(30);
        double expected = IntStream.range(5, 30)
                        .mapToDouble(t -> Math.pow(x[t] - 1.2 * x[t - 1] + 0.5 * x[t - 2], 2))
                        .sum()
                / 25;
        assertThat(LagSums.of(List.of(x), 5).innovationVariance(new Autoregression(1, new double[] {0.8, -0.5})))
                .isCloseTo(expected, within(1e-12));
    }

    @Test
    void theAutocovarianceFollowsTheRecursion() {
        assertThat(new Autoregression(2, new double[] {0.8, -0.5}).autocovariance(3))
                .containsExactly(new double[] {2, 1.6, 0.92, 0.304}, within(1e-12));
    }
}
