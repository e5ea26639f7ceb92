package cma.estimation.celestial.orbitfit;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.time.Epoch;
import cma.estimation.celestial.Scenario;
import cma.estimation.celestial.data.ArcData;
import cma.numerics.dynamics.Guide;
import cma.numerics.dynamics.Propagator;
import cma.numerics.dynamics.Trajectories;
import cma.testkit.TestJob;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

/** Integrations along a guide against the plain one. */
class ObservedPathTest {
    private final Scenario scenario = new Scenario(1);
    private final TestJob job = scenario.job();
    private final ArcData data = ArcData.load(job, job.observations(), Scenario.ARC);
    private final Guide path = new ObservedPath(
            Scenario.PAIR.stream().map(data::positions).toList(), data.span().start());
    private final Propagator propagator = new Propagator(job, Scenario.FIELD, Scenario.PAIR, data.span());
    private final Trajectories plain = new Propagator(job, Scenario.FIELD, Scenario.PAIR, data.span())
            .integrate(
                    scenario.initial, List.of(List.of(), List.of()), data.span().end(), false);

    @Test
    void aRoughIntegrationNearTheObservedPositionsIsAccurate() {
        assertThat(path.position(1, 1234.5)
                        .orElseThrow()
                        .distance(
                                plain.state(1, data.span().start().plus(1234.5)).position()))
                .isLessThan(0.5);
        assertThat(error(path, true)).isLessThan(1e-6);
        assertThat(propagator.wasAccurate()).isTrue();
    }

    @Test
    void aPoorGuideIsNoticedAndLeavesNoTrace() {
        Guide poor = (satellite, t) -> path.position(satellite, t).map(at -> at.add(5000, Vector3D.PLUS_I));
        assertThat(error(poor, true)).isGreaterThan(1e-4);
        assertThat(propagator.wasAccurate()).isFalse();
        assertThat(error(poor, false)).isLessThan(1e-6);
        assertThat(propagator.wasAccurate()).isTrue();
    }

    private double error(Guide guide, boolean rough) {
        Epoch end = data.span().end();
        return propagator
                .integrate(scenario.initial, List.of(List.of(), List.of()), end, guide, rough)
                .state(0, end)
                .position()
                .distance(plain.state(0, end).position());
    }
}
