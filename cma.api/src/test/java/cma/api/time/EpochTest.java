package cma.api.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class EpochTest {

    @Test
    void matchesTheTimeTagOfGraceFiles() {
        Epoch epoch = Epoch.ofSeconds(631_108_800);
        assertThat(epoch).hasToString("2020-01-01T00:00:00").isEqualTo(Epoch.ofMjd(58_849, 0));
        assertThat(epoch.plus(-213e-9).mjd()).isEqualTo(58_848);
    }

    @Property(seed = "1", tries = 200)
    void aShiftKeepsAFemtosecond(
            @ForAll @LongRange(min = -1_000_000_000, max = 1_000_000_000) long seconds,
            @ForAll @DoubleRange(min = -1, max = 1) double shift) {
        Epoch epoch = new Epoch(seconds, 0.123456789);
        assertThat(epoch.plus(shift).minus(epoch)).isCloseTo(shift, within(1e-15));
    }

    @Test
    void utcStepsWithTheLeapSecond() {
        assertThat(LeapSeconds.BUILT_IN.gpsMinusUtc(LocalDate.of(2016, 12, 31))).isEqualTo(17);
        assertThat(LeapSeconds.BUILT_IN.fromUtc(LocalDate.of(2017, 1, 1), 0)).hasToString("2017-01-01T00:00:18");
    }

    @Test
    void aSpanThatEndsAtMidnightLeavesOutTheNextDay() {
        Epoch start = Epoch.of(LocalDate.of(2014, 1, 15));
        assertThat(new Span(start, start.plus(Epoch.DAY)).days()).containsExactly(start.date());
        assertThat(new Span(start, start.plus(Epoch.DAY + 1)).days()).hasSize(2);
    }
}
