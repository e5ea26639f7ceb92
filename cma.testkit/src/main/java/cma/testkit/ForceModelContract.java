package cma.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.earth.Earth;
import cma.api.force.Force;
import cma.api.force.ForceModel;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Stokes;
import cma.api.orbit.State;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

/** What a {@link ForceModel} must do, along a {@link KeplerOrbit}. */
public abstract class ForceModelContract<O extends Record> extends ServiceContract<ForceModel<O>, O> {
    protected Earth earth() {
        return new TestEarth();
    }

    /** The time that the model's data cover. */
    protected Span span() {
        return Checks.SPAN;
    }

    /** A satellite that the force acts on. */
    protected String satellite() {
        return "A";
    }

    @Test
    public void isFiniteAndActs() {
        double[] values = Checks.sample(span(), values(force()));
        Checks.finite("the force", values);
        assertThat(Arrays.stream(values).anyMatch(value -> value != 0))
                .as("the force is not zero everywhere")
                .isTrue();
    }

    @Test
    public void isContinuous() {
        Checks.continuous("the force", span(), values(force()));
    }

    @Test
    public void isSafeForThreads() {
        Force force = force();
        Checks.sameInAllThreads(20, () -> Checks.sample(span(), values(force)));
    }

    @Test
    public void addsToTheOtherForces() {
        if (force() instanceof Force.Potential potential) {
            Force.Change change = potential.during(span());
            Stokes sum = new Stokes(potential.degree() + 1);
            change.addTo(span().middle(), sum);
            double[] once = flat(sum);
            assertThat(sum.amplitude(potential.degree() + 1))
                    .as("the change above the declared degree")
                    .isZero();
            change.addTo(span().middle(), sum);
            assertThat(flat(sum))
                    .as("a change that was added twice; call add, not set")
                    .containsExactly(
                            Arrays.stream(once).map(value -> 2 * value).toArray(),
                            within(1e-9 * Checks.distance(once, new double[once.length])));
        }
    }

    private Force force() {
        return service().create(options(), earth());
    }

    private Function<Epoch, double[]> values(Force force) {
        if (force instanceof Force.Potential potential) {
            Force.Change change = potential.during(span());
            return epoch -> {
                Stokes stokes = new Stokes(potential.degree());
                change.addTo(epoch, stokes);
                return flat(stokes);
            };
        }
        if (force instanceof Force.Acceleration direct) {
            Function<State, Vector3D> acceleration = direct.on(satellite(), span())
                    .orElseThrow(() -> new AssertionError(
                            "The force does not act on '" + satellite() + "'. Override satellite()."));
            return epoch -> acceleration.apply(KeplerOrbit.LOW.at(epoch)).toArray();
        }
        GravityModel model = ((Force.Field) force).model();
        return epoch -> flat(model.at(epoch).coefficients());
    }

    private static double[] flat(Stokes stokes) {
        return DoubleStream.concat(Arrays.stream(stokes.packedC()), Arrays.stream(stokes.packedS()))
                .toArray();
    }
}
