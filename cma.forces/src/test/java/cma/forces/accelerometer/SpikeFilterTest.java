package cma.forces.accelerometer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.data.Firings;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.testkit.TestEarth;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpikeFilterTest {
    private static final Epoch START = TestEarth.EPOCH;
    private static final Span SPAN = new Span(START, START.plus(7200));
    private static final List<Integer> FIRINGS =
            IntStream.range(1, 24).mapToObj(k -> 300 * k).toList();
    private static final Thrusters LISTED = new Thrusters(
            FIRINGS.stream()
                    .map(t -> new Firings.Firing(START.plus(t - 0.05), 0.1, 0, 0))
                    .toList(),
            List.of(SPAN));

    private final Random random = new Random(1);

    /** Drag, a bias, noise, and the step at a shadow's edge. */
    private final double[][] values = IntStream.range(0, 7200)
            .mapToObj(t -> new double[] {
                drag(t) + 1e-10 * random.nextGaussian(), 3e-5 + 1e-9 * random.nextGaussian(), t < 4000 ? 0 : 5e-8
            })
            .toArray(double[][]::new);

    private static double drag(int t) {
        return 1e-7 * Math.cos(t / 900.0);
    }

    /** By the second of each removal, whether it is certain. */
    private Map<Integer, Boolean> removals(Thrusters thrusters) {
        SensorSeries data =
                new SensorSeries(SPAN, IntStream.range(0, 7200).asDoubleStream().toArray(), values);
        return new SpikeFilter(data, thrusters)
                .run(true).stream()
                        .collect(Collectors.toMap(
                                removal -> (int) removal.span().start().minus(START), SpikeFilter.Removal::certain));
    }

    @Test
    void firingsStayAndSpikesOfTheSameSizeGo() {
        FIRINGS.forEach(t -> values[t][0] += 2e-6);
        values[0][1] += 2e-6;
        values[1000][0] += 2e-6;
        IntStream.range(2000, 2003).forEach(t -> values[t][0] -= 1e-7);
        assertThat(removals(LISTED)).isEqualTo(Map.of(0, true, 1000, true, 2000, true));
        assertThat(values[1000][0]).isCloseTo(drag(1000), within(5e-10));
        assertThat(values[2001][0]).isCloseTo(drag(2001), within(5e-10));
        assertThat(values[900][0]).isCloseTo(drag(900) + 2e-6, within(5e-10));
    }

    @Test
    void aSpikeOnAFiringIsTooLargeForItsOnTime() {
        FIRINGS.forEach(t -> values[t][0] += 2e-6);
        values[600][2] += 8e-6;
        assertThat(removals(LISTED)).isEqualTo(Map.of(600, false));
    }

    @Test
    void withoutAListTheManyAreFirings() {
        FIRINGS.forEach(t -> values[t][0] += 2e-6);
        values[1000][0] += 1e-5;
        assertThat(removals(new Thrusters(List.of(), List.of()))).isEqualTo(Map.of(1000, false));
    }

    /** Real Level-1B data have passed a low-pass filter of 35 mHz. */
    @Test
    void aFilteredFiringIsNoSpike() {
        for (int t = -70; t <= 70; t++) {
            double phase = 2 * Math.PI * 0.035 * (t + 0.3);
            values[1000 + t][1] += 3e-6 * Math.sin(phase) / phase * Math.exp(-t * t / 1000.0);
        }
        assertThat(removals(LISTED)).isEmpty();
    }
}
