package cma.slr.start;

import static cma.slr.start.SimulatedRanges.EARTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.slr.start.RangeOrbit.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeOrbitTest {

    private static List<Range> flat(List<List<Range>> passes) {
        return new ArrayList<>(passes.stream().flatMap(List::stream).toList());
    }

    @ParameterizedTest
    @CsvSource({"400e3, 89, 0.002", "800e3, 98.6, 0.02", "5900e3, 52.6, 0.014", "23200e3, 56, 0.001"})
    void findsAnOrbitAcrossADayWithoutRangesAndDespiteAnotherTarget(
            double height, double inclination, double eccentricity) {
        SimulatedRanges truth = new SimulatedRanges(height, inclination, eccentricity, 4, 1);
        List<Range> ranges = flat(truth.passes(28, 6));
        ranges.removeIf(range -> (int) (range.bounce().minus(truth.span.start()) / Epoch.DAY) == 2);
        ranges.addAll(flat(new SimulatedRanges(1450e3, 70, 0, 1, 2).passes(2, 6)));

        Orbit orbit = RangeOrbit.find("sphere", ranges, truth.span, EARTH);

        assertThat(truth.error(orbit)).isLessThan(4e3);
        Collections.reverse(ranges);
        assertThat(RangeOrbit.find("sphere", ranges, truth.span, EARTH)).isEqualTo(orbit);
    }

    @Test
    void oneStationTellsTheOrbitFromItsMirrorImage() {
        SimulatedRanges truth = new SimulatedRanges(1450e3, 70, 0.001, 3, 3);
        assertThat(truth.error(RangeOrbit.find("sphere", flat(truth.passes(20, 1)), truth.span, EARTH)))
                .isLessThan(2e3);
    }

    @Test
    void givesPositionsAndVelocitiesEvenlyOverTheSpan() {
        SimulatedRanges truth = new SimulatedRanges(5900e3, 110, 0.004, 2, 4);
        Orbit orbit = RangeOrbit.find("sphere", flat(truth.passes(20, 6)), truth.span, EARTH);

        assertThat(orbit.frame()).isEqualTo(Frame.CELESTIAL);
        assertThat(orbit.epochs()).startsWith(truth.span.start()).endsWith(truth.span.end());
        double step = truth.span.duration() / (orbit.points().size() - 1);
        assertThat(step).isCloseTo(13_540 / 60.0, within(1.0));
        for (int k = 0; k < orbit.points().size(); k++) {
            Orbit.Point point = orbit.points().get(k);
            assertThat(point.epoch().minus(truth.span.start())).isCloseTo(k * step, within(1e-6));
            assertThat(point.velocity()
                            .orElseThrow()
                            .distance(truth.at(point.epoch()).velocity().orElseThrow()))
                    .isLessThan(0.5);
        }
    }

    @ParameterizedTest
    @CsvSource({"0", "2"})
    void refusesTooFewPasses(int passes) {
        SimulatedRanges truth = new SimulatedRanges(5900e3, 110, 0.004, 1, 5);
        assertThatThrownBy(() -> RangeOrbit.find("sphere", flat(truth.passes(passes, 6)), truth.span, EARTH))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("sphere", "too few", "`start`", "CPF");
    }

    @Test
    void refusesTheRangesOfTwoSatellites() {
        SimulatedRanges truth = new SimulatedRanges(5900e3, 110, 0.004, 1, 6);
        List<Range> ranges = flat(truth.passes(4, 3));
        ranges.addAll(flat(new SimulatedRanges(19_100e3, 65, 0, 1, 7).passes(4, 6)));
        assertThatThrownBy(() -> RangeOrbit.find("sphere", ranges, truth.span, EARTH))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("no nearly circular orbit", "`start`");
    }
}
