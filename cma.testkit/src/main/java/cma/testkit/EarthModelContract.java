package cma.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.earth.Earth;
import cma.api.earth.EarthModel;
import cma.api.earth.EarthRotation;
import cma.api.earth.Pole;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

/** What an {@link EarthModel} must do. Sun, Moon and planets are not asked for, since a job may name no ephemeris. */
public abstract class EarthModelContract<O extends Record> extends ServiceContract<EarthModel<O>, O> {
    /** An Earth-fixed point at orbit height. */
    private static final Vector3D POINT = new Vector3D(5e6, 3e6, 3.6e6);

    /** The time that the model's data cover. */
    protected Span span() {
        return Checks.SPAN;
    }

    @Test
    public void rotatesRigidly() {
        Earth earth = earth();
        for (Epoch epoch : Checks.epochs(span())) {
            EarthRotation rotation = earth.rotation(epoch);
            Vector3D z = rotation.toCelestial(Vector3D.PLUS_I).crossProduct(rotation.toCelestial(Vector3D.PLUS_J));
            assertThat(rotation.toEarthFixed(z).distance(Vector3D.PLUS_K))
                    .as("the error of x × y = z at %s", epoch)
                    .isLessThan(1e-13);
            assertThat(rotation.toEarthFixed(rotation.toCelestial(POINT)).distance(POINT))
                    .as("the error of turning there and back at %s, in m", epoch)
                    .isLessThan(1e-6);
        }
    }

    @Test
    public void spinMatchesFiniteDifferences() {
        Earth earth = earth();
        for (Epoch epoch : Checks.epochs(span())) {
            EarthRotation rotation = earth.rotation(epoch);
            // Precession and nutation, which the spin may leave out, move the point by less than 0.1 mm/s.
            assertThat(at(earth, epoch, 0.5)
                            .subtract(at(earth, epoch, -0.5))
                            .distance(rotation.toCelestial(rotation.spin().crossProduct(POINT))))
                    .as("the error of the velocity from the spin at %s, in m/s", epoch)
                    .isLessThan(2e-4);
        }
    }

    @Test
    public void isSmoothToAMicrometre() {
        Earth earth = earth();
        for (Epoch epoch : Checks.epochs(span())) {
            Vector3D third = new Vector3D(
                    1,
                    at(earth, epoch, 0.3),
                    -3,
                    at(earth, epoch, 0.2),
                    3,
                    at(earth, epoch, 0.1),
                    -1,
                    at(earth, epoch, 0));
            assertThat(third.getNorm())
                    .as("the third difference of a point at %s, in m", epoch)
                    .isLessThan(4e-6);
        }
        Checks.continuous("the Earth's angles", span(), epoch -> angles(earth, epoch));
    }

    @Test
    public void isFiniteAndSafeForThreads() {
        Earth earth = earth();
        Supplier<double[]> values = () -> Checks.sample(span(), epoch -> angles(earth, epoch));
        Checks.finite("the Earth's angles", values.get());
        Checks.sameInAllThreads(20, values);
    }

    private Earth earth() {
        return service().create(options(), span());
    }

    private static Vector3D at(Earth earth, Epoch epoch, double shift) {
        return earth.rotation(epoch.plus(shift)).toCelestial(POINT);
    }

    /** The pole is in microradians, which gives all of them a like size. */
    private static double[] angles(Earth earth, Epoch epoch) {
        Pole pole = earth.pole(epoch);
        return new double[] {
            earth.rotation(epoch).element(0, 1),
            1e6 * pole.x(),
            1e6 * pole.y(),
            Math.sin(earth.tideArguments(epoch).of(266666))
        };
    }
}
