package cma.numerics.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StationScreeningTest {
    private static final List<String> STATIONS =
            IntStream.range(0, 200).mapToObj(i -> "s" + i / 20).toList();

    /** Station 3 sweeps through zero, station 5 has a bias of 7 cm, and station 7 has one blunder. */
    private static double[] residuals(double noise) {
        Random random = new Random(1);
        return IntStream.range(0, 200)
                .mapToDouble(i -> noise * random.nextGaussian()
                        + (i / 20 == 3 ? 0.2 * (i - 70) : i / 20 == 5 ? 0.07 : i == 145 ? 180 : 0))
                .toArray();
    }

    @Test
    void findsOnlyTheStationThatIsOffAsAWhole() {
        assertThat(StationScreening.farOff(STATIONS, residuals(0.01))).containsExactly("s3");
    }

    @Test
    void blamesNoStationForAPoorOrbit() {
        assertThat(StationScreening.farOff(STATIONS, residuals(2))).isEmpty();
    }
}
