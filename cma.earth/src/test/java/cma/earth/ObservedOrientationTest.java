package cma.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cma.api.earth.EarthOrientation;
import cma.api.earth.EarthOrientation.Day;
import cma.api.earth.Pole;
import cma.api.service.InputException;
import cma.api.service.OptionException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.testkit.TestFile;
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

    private static Span day(int k) {
        return new Span(Epoch.ofMjd(FIRST + k, 0), Epoch.ofMjd(FIRST + k + 1, 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 9, 18})
    void followsACubicUpToBothEndsOfTheFile(int k) {
        Orientation orientation = ObservedOrientation.read(file(d -> true, d -> 1e-5 * d * d * d), day(k));
        assertThat(orientation.at(Epoch.ofMjd(FIRST + k, 43_218)).ut1MinusGps())
                .isCloseTo(1e-5 * Math.pow(k + 0.5, 3) - 18, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 19})
    void refusesADayOutsideTheFile(int k) {
        assertThatThrownBy(() -> ObservedOrientation.read(file(d -> true, d -> 0), day(k)))
                .isInstanceOf(OptionException.class)
                .hasMessageContainingAll("eop.txt", "2023-02-25 to 2023-03-16", day(k).toString());
    }

    @Test
    void refusesAHoleOnlyWhereItIsNeeded() {
        TestFile file = file(d -> d != 10, d -> 0);
        for (int k : new int[] {9, 10}) {
            assertThatThrownBy(() -> ObservedOrientation.read(file, day(k)))
                    .hasMessageContaining("no values between 2023-03-06 and 2023-03-08");
        }
        for (int k : new int[] {8, 11}) {
            Orientation orientation = ObservedOrientation.read(file, day(k));
            orientation.require(day(k).middle());
            assertThatThrownBy(() -> orientation.require(day(10).start())).isInstanceOf(InputException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 14})
    void refusesAnUnknownLeapSecondInOrBeforeTheSpan(int k) {
        assertThatThrownBy(() -> ObservedOrientation.read(file(d -> true, d -> d < 8 ? -0.5 : 0.5), day(k)))
                .isInstanceOf(OptionException.class)
                .hasMessageContainingAll("eop.txt", "leap second", "2023-03-05");
    }

    @Test
    void refusesTooFewDays() {
        assertThatThrownBy(() -> ObservedOrientation.read(file(d -> d < 3, d -> 0), day(1)))
                .hasMessageContaining("needs 4 in a row");
    }

    @Test
    void warnsOfPredictedValues() {
        TestFile file = file(d -> true, d -> 0);
        ObservedOrientation.read(file, day(10));
        assertThat(file.warnings()).isEmpty();
        ObservedOrientation.read(file, day(16));
        assertThat(file.warnings()).singleElement().asString().contains("2023-03-14", "prediction");
    }
}
