package cma.estimation.celestial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.estimation.ArcFit;
import cma.api.estimation.Parameter;
import cma.api.estimation.PassState;
import cma.api.estimation.Sightings;
import cma.api.job.Job;
import cma.api.parameters.SharedParameter;
import cma.api.report.RunResult;
import cma.api.report.StationStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ControlBiasesTest {

    /** One fit with four controls: with biases of the arc or shared ones, from the ground or not. */
    private static final RunResult RUN = run();

    private static RunResult run() {
        Scenario scenario = new Scenario(0);
        Job job = scenario.job()
                .with("laser", new StationRanges(scenario, true, false), true)
                .with("laser-shared", new StationRanges(scenario, true, true), true)
                .with("link", new StationRanges(scenario, false, false), true)
                .with("link-shared", new StationRanges(scenario, false, true), true);
        ArcFit fit = new CelestialEstimator(job, Scenario.OPTIONS)
                .residuals(Scenario.ARC, PassState.first(Scenario.FIELD), Scenario.FIELD)
                .fit();
        return new RunResult(
                "test",
                Scenario.SPAN,
                "celestial-mechanics",
                1,
                1,
                List.of(fit),
                Set.of("laser", "laser-shared", "link", "link-shared"),
                Scenario.FIELD,
                Optional.empty(),
                Optional.empty(),
                Map.of());
    }

    private static List<Parameter> biases(String table) {
        return RUN.fits().get(0).parameters().stream()
                .filter(parameter -> parameter.group().equals(table))
                .toList();
    }

    @Test
    void aControlFromTheGroundKeepsEachStationsOffset() {
        for (String table : List.of("laser", "laser-shared")) {
            List<StationStatistics> stations = StationStatistics.of(RUN, List.of(table));
            StationStatistics off = stations.get(0);
            assertThat(off.station()).isEqualTo("7090");
            assertThat(off.mean()).isCloseTo(0.05, within(0.0015));
            assertThat(off.points()).isEqualTo(50);
            assertThat(off.rejected()).isEqualTo(1);
            assertThat(off.bias()).isNaN();
            assertThat(biases(table)).isEmpty();
        }
    }

    @Test
    void aStationThatIsMetresOffIsRejectedAndShowsItsMedian() {
        StationStatistics far = StationStatistics.of(RUN, List.of("laser")).get(1);
        assertThat(far.station()).isEqualTo("7329");
        assertThat(far.rejected()).isEqualTo(50);
        assertThat(far.mean()).isNaN();
        assertThat(far.median()).isCloseTo(3.2, within(0.002));
        assertThat(far.longitude()).isCloseTo(5 - 2 * Math.PI, within(1e-12));
    }

    @Test
    void anotherControlLosesItsBiasesAndNamesThem() {
        for (String table : List.of("link", "link-shared")) {
            assertThat(RUN.residuals().get(table).rms()).isCloseTo(0.003, within(0.0003));
            assertThat(RUN.isTrackedFromGround(table)).isFalse();
            List<Parameter> biases = biases(table);
            assertThat(biases).hasSize(6).allMatch(RUN::isOfControl);
            for (int s = 0; s < 6; s++) {
                assertThat(biases.get(s).name()).isEqualTo(StationRanges.STATIONS.get(s) + " bias");
                assertThat(biases.get(s).value()).isCloseTo(StationRanges.OFFSETS[s], within(0.0015));
            }
        }
    }

    @Test
    void aSharedBiasBelongsToTheTableThatStatesIt() {
        ArcFit fit = RUN.fits().get(0);
        assertThat(Sightings.isBias(fit, "laser-shared", "7090", SharedParameter.free("7090 bias", "m", 0)))
                .isTrue();
        assertThat(Sightings.isBias(fit, "laser-shared", "7090", SharedParameter.free("station 7090 x", "m", 0)))
                .isFalse();
        assertThat(Sightings.isBias(fit, "laser", "7090", SharedParameter.free("7090 bias", "m", 0)))
                .isFalse();
    }
}
