package cma.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cma.api.earth.Earth;
import cma.api.earth.EarthOrientation;
import cma.api.earth.EarthOrientation.Day;
import cma.api.earth.LeapSecondTable;
import cma.api.earth.Pole;
import cma.api.service.InputException;
import cma.api.service.OptionException;
import cma.api.time.Epoch;
import cma.api.time.LeapSeconds;
import cma.api.time.Span;
import cma.testkit.TestFile;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObservedOrientationTest {
    /** 2023-02-25, after the last leap second. */
    private static final int FIRST = 60_000;

    /** Twenty days, of which the last three are predicted. */
    private static TestFile file(IntPredicate present, IntToDoubleFunction ut1MinusUtc) {
        return TestFile.holding(
                "eop.txt",
                new EarthOrientation(IntStream.range(0, 20)
                        .filter(present)
                        .mapToObj(
                                k -> new Day(FIRST + k, new Pole(0, 0), ut1MinusUtc.applyAsDouble(k), 0, 0, 0, k >= 17))
                        .toList()));
    }

    private static Orientation read(TestFile file, Span span) {
        return ObservedOrientation.read(file, span, LeapSeconds.BUILT_IN);
    }

    @Test
    void aSeriesAtNoonHoldsAtNoon() {
        List<Day> days = file(d -> true, d -> 1e-5 * Math.pow(d + 0.5, 3))
                .read(EarthOrientation.class)
                .days();
        Orientation noon = read(TestFile.holding("noon", new EarthOrientation(days, 43_200)), day(9));
        assertThat(noon.at(Epoch.ofMjd(FIRST + 9, 18)).ut1MinusGps()).isCloseTo(1e-5 * 729 - 18, within(1e-12));
    }

    /** UT1 is the same in both worlds, so the Earth must turn alike. */
    @Test
    void aNamedTableBringsANewLeapSecond() {
        TreeMap<LocalDate, Integer> steps = new TreeMap<>(LeapSeconds.BUILT_IN.taiMinusUtc());
        steps.put(day(8).start().date(), 38);
        TestFile table = TestFile.holding("leaps", new LeapSecondTable(new LeapSeconds(steps)));
        Span span = new Span(day(6).start(), day(12).end());
        Earth leaping = new IersEarth()
                .create(
                        new IersEarth.Options(
                                file(d -> true, d -> d < 8 ? -0.5 : 0.5), Optional.empty(), Optional.of(table)),
                        span);
        Earth steady = new IersEarth()
                .create(new IersEarth.Options(file(d -> true, d -> -0.5), Optional.empty(), Optional.empty()), span);
        for (int k : new int[] {6, 7, 8, 12}) {
            Epoch epoch = day(k).middle();
            assertThat(leaping.rotation(epoch).element(0, 1))
                    .isCloseTo(steady.rotation(epoch).element(0, 1), within(1e-12));
            assertThat(leaping.tideArguments(epoch).tau())
                    .isCloseTo(steady.tideArguments(epoch).tau(), within(1e-10));
        }
        assertThat(leaping.leapSeconds().gpsMinusUtc(day(9).start().date())).isEqualTo(19);
        assertThat(steady.leapSeconds()).isEqualTo(LeapSeconds.BUILT_IN);
    }

    private static Span day(int k) {
        return new Span(Epoch.ofMjd(FIRST + k, 0), Epoch.ofMjd(FIRST + k + 1, 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 9, 18})
    void followsACubicUpToBothEndsOfTheFile(int k) {
        Orientation orientation = read(file(d -> true, d -> 1e-5 * d * d * d), day(k));
        assertThat(orientation.at(Epoch.ofMjd(FIRST + k, 43_218)).ut1MinusGps())
                .isCloseTo(1e-5 * Math.pow(k + 0.5, 3) - 18, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 19})
    void refusesADayOutsideTheFile(int k) {
        assertThatThrownBy(() -> read(file(d -> true, d -> 0), day(k)))
                .isInstanceOf(OptionException.class)
                .hasMessageContainingAll("eop.txt", "2023-02-25 to 2023-03-16", day(k).toString());
    }

    @Test
    void refusesAHoleOnlyWhereItIsNeeded() {
        TestFile file = file(d -> d != 10, d -> 0);
        for (int k : new int[] {9, 10}) {
            assertThatThrownBy(() -> read(file, day(k)))
                    .hasMessageContaining("no values between 2023-03-06 and 2023-03-08");
        }
        for (int k : new int[] {8, 11}) {
            Orientation orientation = read(file, day(k));
            orientation.require(day(k).middle());
            assertThatThrownBy(() -> orientation.require(day(10).start())).isInstanceOf(InputException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 14})
    void refusesAnUnknownLeapSecondInOrBeforeTheSpan(int k) {
        assertThatThrownBy(() -> read(file(d -> true, d -> d < 8 ? -0.5 : 0.5), day(k)))
                .isInstanceOf(OptionException.class)
                .hasMessageContainingAll("eop.txt", "leap second", "2023-03-05");
    }

    @Test
    void refusesTooFewDays() {
        assertThatThrownBy(() -> read(file(d -> d < 3, d -> 0), day(1))).hasMessageContaining("needs 4 in a row");
    }

    @Test
    void warnsOfPredictedValues() {
        TestFile file = file(d -> true, d -> 0);
        read(file, day(10));
        assertThat(file.warnings()).isEmpty();
        read(file, day(16));
        assertThat(file.warnings()).singleElement().asString().contains("2023-03-14", "prediction");
    }
}
