package cma.forces;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cma.api.force.Force;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.job.Job;
import cma.api.orbit.State;
import cma.api.service.InputException;
import cma.api.service.NoOptions;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.forces.tides.SolidTides;
import cma.numerics.dynamics.Propagator;
import cma.numerics.harmonics.Attraction;
import cma.numerics.harmonics.FieldEvaluator;
import cma.testkit.TestAlgebra;
import cma.testkit.TestEarth;
import cma.testkit.TestJob;
import cma.testkit.TestStepper;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

/** What the integration makes of a field's conventions and of a force's breaks. */
class FieldOrbitTest {
    private static final Span SPAN = new Span(TestEarth.EPOCH, TestEarth.EPOCH.plus(600));

    private static Vector3D end(GravityField field, Force force) {
        Job job = new TestJob(SPAN, field, new TestStepper(), new TestAlgebra()).with("other", force);
        return new Propagator(job, field, List.of("A"), SPAN)
                .integrate(List.of(TestJob.lowOrbit(SPAN.start(), 0)), List.of(List.of()), SPAN.end(), false)
                .state("A", SPAN.end())
                .position();
    }

    @Test
    void copiesInOtherConventionsGiveTheSameOrbit() {
        GravityField field = TestJob.field(8);
        Force none = Force.ofAcceleration(state -> Vector3D.ZERO);
        assertThat(end(field.in(TideSystem.ZERO_TIDE), none).distance(end(field, none)))
                .isLessThan(1e-8);
        for (Force force : List.of(new SolidTides().create(new NoOptions(), new TestEarth()), none)) {
            assertThat(end(field.in(new Scale(3.9e14, 6.4e6)), force).distance(end(field, force)))
                    .isLessThan(1e-8);
        }
    }

    /** The value is that of IERS Conventions (2010), eq. 6.14. With 4.173e-9 the orbits would part by 0.1 mm. */
    @Test
    void theSolidTidesTakeOutTheirOwnPermanentPart() {
        GravityField tideFree = TestJob.field(8);
        Stokes shifted = tideFree.coefficients().toDegree(8);
        shifted.add(2, 0, -4.4228e-8 * 0.31460 * 0.30190, 0);
        GravityField zeroTide = new GravityField("", Scale.STANDARD, TideSystem.ZERO_TIDE, shifted, Optional.empty());
        Force tides = new SolidTides().create(new NoOptions(), new TestEarth());
        Vector3D expected = end(tideFree, tides);
        for (GravityField copy :
                List.of(zeroTide, zeroTide.in(TideSystem.MEAN_TIDE), zeroTide.in(new Scale(3.9e14, 6.4e6)))) {
            assertThat(end(copy, tides).distance(expected)).isLessThan(1e-8);
        }
    }

    @Test
    void theEndOfTheLastIntervalIsABreakAndIsRefused() {
        GravityField field = TestJob.field(2);
        Span valid = new Span(SPAN.start(), SPAN.start().plus(500));
        var offset = new GravityModel.Variation(GravityModel.Shape.OFFSET, SPAN.start(), 0, Optional.of(valid));
        GravityModel model = new GravityModel(
                field, List.of(new GravityModel.Term(offset, new Stokes(2), Optional.empty())), Optional.empty());
        assertThat(Force.ofField(model).breaks(SPAN)).contains(valid.end());
        assertThatThrownBy(() -> model.at(valid.end()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(valid.toString());
    }

    @Test
    void degree360IsContinuousOverThePoles() {
        Stokes stokes = TestJob.field(360).coefficients();
        stokes.set(0, 0, 0, 0);
        FieldEvaluator evaluator = new FieldEvaluator(360);
        for (double z : new double[] {6.6e6, -6.6e6}) {
            Attraction pole = evaluator.attraction(Scale.STANDARD, stokes, new Vector3D(0, 0, z));
            Attraction near = evaluator.attraction(Scale.STANDARD, stokes, new Vector3D(1e-4, -1e-4, z));
            assertThat(near.acceleration().distance(pole.acceleration())).isLessThan(1e-11);
            assertThat(near.gradient()).containsExactly(pole.gradient(), within(1e-16));
        }
    }

    @Test
    void aJumpWithinAStepIsIntegratedExactly() {
        Epoch jump = SPAN.end().plus(-2.75);
        Force.Acceleration thrust = new Force.Acceleration() {
            @Override
            public Optional<Function<State, Vector3D>> on(String satellite, Span span) {
                return Optional.of(state -> new Vector3D(state.epoch().isBefore(jump) ? 0 : 1e-3, 0, 0));
            }

            @Override
            public List<Epoch> breaks(Span span) {
                return List.of(jump);
            }
        };
        GravityField field = TestJob.field(2);
        assertThat(end(field, thrust).distance(end(field, Force.ofAcceleration(state -> Vector3D.ZERO))))
                .isCloseTo(1e-3 * 2.75 * 2.75 / 2, within(1e-7));
    }
}
