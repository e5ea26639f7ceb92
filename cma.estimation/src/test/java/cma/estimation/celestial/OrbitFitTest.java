package cma.estimation.celestial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import cma.api.estimation.Estimator;
import cma.api.estimation.PassState;
import cma.api.estimation.Residuals;
import cma.api.force.Force;
import cma.api.job.Job;
import cma.api.orbit.Orbit;
import cma.api.service.InputException;
import cma.api.service.ServiceException;
import cma.testkit.TestEarth;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class OrbitFitTest {

    private static Estimator.Outcome fit(Job job) {
        return new CelestialEstimator(job, Scenario.OPTIONS)
                .residuals(Scenario.ARC, PassState.first(Scenario.FIELD), Scenario.FIELD);
    }

    @Test
    void exactDataGiveTheTrueOrbitToAMicrometre() {
        Scenario scenario = new Scenario(0);
        Estimator.Outcome outcome = fit(scenario.job());
        assertThat(outcome.orbits().get(1).points())
                .hasSize(1080)
                .allSatisfy(point -> assertThat(new TestEarth()
                                .rotation(point.epoch())
                                .toCelestial(point.position())
                                .distance(scenario.truth.state(1, point.epoch()).position()))
                        .isLessThan(1e-6));
    }

    @Test
    void grossErrorsAreRejectedEvenAtTheStart() {
        Scenario scenario = new Scenario(1);
        for (int i : new int[] {0, 3, 90}) {
            Orbit.Point point = scenario.positions.get(0).get(i);
            scenario.positions
                    .get(0)
                    .set(i, new Orbit.Point(point.epoch(), point.position().add(new Vector3D(900, -400, 50))));
        }
        scenario.ranges.set(500, Scenario.sample(scenario.ranges.get(500).epoch(), 0, 3));

        Map<String, Residuals> residuals = fit(scenario.job()
                        .with("accelerations", Scenario.accelerations(600, Optional.of(1e-8))))
                .fit()
                .residuals();

        assertThat(residuals.get("gps-0").rejectedCount()).isEqualTo(3);
        assertThat(residuals.get("gps-0").rms()).isCloseTo(0.02 * Math.sqrt(3), withinPercentage(10));
        assertThat(residuals.get("kbr").rejectedCount()).isEqualTo(1);
        assertThat(residuals.get("kbr").rms()).isCloseTo(3e-7, withinPercentage(10));
    }

    @Test
    void aSatelliteMayStartLate() {
        Scenario scenario = new Scenario(1);
        scenario.positions.get(1).subList(0, 50).clear();
        assertThat(fit(scenario.job()).fit().residuals().get("kbr").rms()).isCloseTo(3e-7, withinPercentage(10));
    }

    @Test
    void aFreeParameterInAGapIsNamed() {
        Scenario scenario = new Scenario(1);
        scenario.positions.forEach(points -> points.subList(60, 120).clear());
        scenario.ranges.subList(360, 720).clear();
        assertThatThrownBy(() ->
                        fit(scenario.job().with("accelerations", Scenario.accelerations(600, Optional.empty()))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("do not determine the parameter accelerations")
                .hasMessageContaining("from 2020-01-01T01:");
    }

    @Test
    void aForceThatGivesNaNIsNamedWithTheEpoch() {
        Force broken = Force.ofPotential(
                2, (epoch, change) -> change.add(2, 1, epoch.secondOfDay() > 600 ? Double.NaN : 0, 0));
        assertThatThrownBy(() -> fit(new Scenario(1).job().with("lab-tide", broken)))
                .isInstanceOf(ServiceException.class)
                .hasMessageContainingAll("lab-tide", "NaN", "2020-01-01T00:10:0");
    }
}
