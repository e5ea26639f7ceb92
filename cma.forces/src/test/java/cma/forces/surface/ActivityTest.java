package cma.forces.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.time.Epoch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActivityTest {
    @ParameterizedTest
    @CsvSource({"90, 3", "-90, 3", "0, 6", "-30, 5"})
    void kpIsDelayedByLatitude(double latitude, double hours) {
        Epoch now = Epoch.ofSeconds(0);
        Activity hoursAgo = new Activity(epoch -> 0, epoch -> 0, epoch -> 0, epoch -> now.minus(epoch) / 3600);
        assertThat(hoursAgo.delayedKp(now, Math.toRadians(latitude))).isCloseTo(hours, within(1e-12));
    }
}
