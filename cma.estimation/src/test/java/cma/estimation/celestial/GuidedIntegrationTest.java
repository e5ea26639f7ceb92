package cma.estimation.celestial;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.force.Force;
import cma.api.gravity.GravityField;
import cma.api.orbit.State;
import cma.api.service.Bound;
import cma.api.service.NoOptions;
import cma.api.time.Span;
import cma.integrators.Collocation;
import cma.numerics.algebra.OpenBlas;
import cma.numerics.dynamics.Guide;
import cma.numerics.dynamics.Propagator;
import cma.numerics.dynamics.Trajectories;
import cma.testkit.TestEarth;
import cma.testkit.TestJob;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The field along a guide, against the field at every node of the integrator. */
class GuidedIntegrationTest {
    private static final Span SPAN = new Span(TestEarth.EPOCH, TestEarth.EPOCH.plus(10_800));

    /** The faded degrees are not carried from the guide to the orbit, which costs 1e-5 of their distance. Degree 40 has none. */
    @ParameterizedTest
    @CsvSource({
        "80, 0.02, false, 0.5, 1e-6",
        "80, 0.02, true, 0.7, 1e-6",
        "40, 6, false, 0.5, 1e-6",
        "80, 6, false, 0.5, 6e-5"
    })
    void givesTheSameOrbitFromFewerEvaluations(int degree, double offset, boolean jump, double share, double bound) {
        GravityField field = TestJob.field(degree);
        TestJob job = new TestJob(
                SPAN,
                field,
                new Collocation().create(new Collocation.Options(10, 20, Optional.empty())),
                new OpenBlas().create(new NoOptions()));
        int[] evaluations = {0};
        List<Bound<Force>> counter = List.of(new Bound<>("step", "step", "test", Force.ofPotential(2, (epoch, sum) -> {
            evaluations[0]++;
            sum.add(2, 2, jump && epoch.minus(SPAN.start()) > 2200 ? 1e-9 : 0, 0);
        })));
        List<State> initial = List.of(TestJob.lowOrbit(SPAN.start(), 0));
        Trajectories plain = new Propagator(job, field, counter, List.of("A"), SPAN)
                .integrate(initial, List.of(List.of()), SPAN.end(), false);
        int all = evaluations[0];

        Propagator propagator = new Propagator(job, field, counter, List.of("A"), SPAN);
        Guide guide = (satellite, t) -> Optional.of(
                plain.state(0, SPAN.start().plus(t)).position().add(offset, new Vector3D(t / 700, Math.sin(t / 900))));
        Trajectories guided = propagator.integrate(initial, List.of(List.of()), SPAN.end(), guide, false);

        assertThat(propagator.wasAccurate()).isTrue();
        assertThat((double) (evaluations[0] - all)).isLessThan(share * all);
        State expected = plain.state(0, SPAN.end());
        assertThat(guided.state(0, SPAN.end()).position().distance(expected.position()))
                .isLessThan(bound);
        assertThat(guided.state(0, SPAN.end()).velocity().distance(expected.velocity()))
                .isLessThan(1e-3 * bound);
    }
}
