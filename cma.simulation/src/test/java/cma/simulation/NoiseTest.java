package cma.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cma.api.data.Ranging;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NoiseTest {

    private static final Noise NOISE = new Noise(1, 1);
    private static final Colour WHITE = new Colour(Optional.empty(), Optional.empty(), Optional.empty(), 2);

    private static double[] draw(Colour colour) {
        return DoubleStream.generate(NOISE.coloured("test", 1, colour, 1))
                .limit(400_000)
                .toArray();
    }

    private static double covariance(double[] x, int lag) {
        return IntStream.range(lag, x.length)
                .mapToDouble(i -> x[i] * x[i - lag])
                .average()
                .orElseThrow();
    }

    /** The mean periodogram of Hann-windowed blocks; 1 for white noise of unit variance. */
    private static double density(double[] x, double frequency) {
        int length = 2000;
        double sum = 0;
        for (int start = 0; start < x.length; start += length) {
            double c = 0;
            double s = 0;
            for (int i = 0; i < length; i++) {
                double windowed = x[start + i] * (1 - Math.cos(2 * Math.PI * i / length));
                c += windowed * Math.cos(2 * Math.PI * frequency * i);
                s += windowed * Math.sin(2 * Math.PI * frequency * i);
            }
            sum += c * c + s * s;
        }
        return sum / (1.5 * x.length);
    }

    @Test
    void correlationFallsToOneOverE() {
        double[] x = draw(new Colour(Optional.of(10.0), Optional.empty(), Optional.empty(), 2));
        assertThat(covariance(x, 0)).isCloseTo(1, within(0.03));
        assertThat(covariance(x, 10)).isCloseTo(1 / Math.E, within(0.03));
    }

    @Test
    void autoregressionMeetsYuleWalker() {
        double[] x = draw(new Colour(Optional.empty(), Optional.of(List.of(0.9, -0.5)), Optional.empty(), 2));
        assertThat(covariance(x, 0)).isCloseTo(1, within(0.02));
        assertThat(covariance(x, 1)).isCloseTo(0.9 / 1.5, within(0.02));
        assertThatThrownBy(() ->
                        new Colour(Optional.empty(), Optional.of(List.of(1.1)), Optional.empty(), 2).check("colour", 1))
                .hasMessageContaining("stationary");
    }

    @Test
    void powerLawHasItsDensity() {
        for (double exponent : new double[] {1, 2, 4}) {
            double[] x = draw(new Colour(Optional.empty(), Optional.empty(), Optional.of(0.03), exponent));
            for (double f : new double[] {0.005, 0.03, 0.3}) {
                assertThat(density(x, f)).isCloseTo(1 + Math.pow(0.03 / f, exponent), withinPercentage(25));
            }
        }
    }

    @Test
    void filteredRateIsTheDerivativeOfTheFilteredRange() {
        int[] k = {0};
        FilteredNoise sine = new FilteredNoise(() -> Math.sin(0.01 * k[0]++), 5);
        for (int i = 0; i < 5; i++) {
            Ranging.Range range = sine.get();
            double phase = 0.01 * (353 + 50 * (i + 1));
            assertThat(range.value()).isCloseTo(Math.sin(phase), within(1e-5));
            assertThat(range.rate()).isCloseTo(0.1 * Math.cos(phase), within(1e-6));
            assertThat(range.acceleration()).isCloseTo(-0.01 * Math.sin(phase), within(1e-6));
        }
    }

    /** Beutler et al. (2010b) give 7.25. */
    @Test
    void filterReducesRangeNoise() {
        double[] x = Stream.generate(new FilteredNoise(NOISE.coloured("test", 1, WHITE, 0.1), 5))
                .limit(20_000)
                .mapToDouble(Ranging.Range::value)
                .toArray();
        assertThat(1 / Math.sqrt(covariance(x, 0))).isCloseTo(7.25, withinPercentage(2));
    }
}
