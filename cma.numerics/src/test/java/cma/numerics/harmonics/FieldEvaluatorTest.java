package cma.numerics.harmonics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.estimation.StokesOrder;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;

class FieldEvaluatorTest {

    private static final Scale SCALE = Scale.STANDARD;

    /** Ten times rougher than the Earth at degree 360, and close to its surface, so that high degrees show. */
    private static Stokes field(int degree) {
        Random random = new Random(degree);
        Stokes field = new Stokes(degree);
        for (int n = 1; n <= degree; n++) {
            for (int m = 0; m <= n; m++) {
                field.set(n, m, 1e-6 / n * random.nextGaussian(), m == 0 ? 0 : 1e-6 / n * random.nextGaussian());
            }
        }
        return field;
    }

    @ParameterizedTest
    @CsvSource({"2, 0.3, 0.4", "150, -2.0, -1.1", "360, 1.0, 0.0", "360, 2.5, 1.5607"})
    void accelerationMatchesOrekit(int degree, double longitude, double latitude) {
        Stokes field = field(degree);
        double[][] c = new double[degree + 1][];
        double[][] s = new double[degree + 1][];
        Arrays.setAll(c, n -> Arrays.copyOfRange(field.packedC(), Stokes.index(n, 0), Stokes.index(n + 1, 0)));
        Arrays.setAll(s, n -> Arrays.copyOfRange(field.packedS(), Stokes.index(n, 0), Stokes.index(n + 1, 0)));
        var orekit = new HolmesFeatherstoneAttractionModel(
                Frame.getRoot(),
                GravityFieldFactory.getNormalizedProvider(
                        SCALE.radius(), SCALE.gm(), org.orekit.forces.gravity.potential.TideSystem.TIDE_FREE, c, s));
        Vector3D position = new Vector3D(longitude, latitude).scalarMultiply(6.45e6);
        for (int m = 0; m <= 1; m++) {
            c[1][m] = 0;
            field.set(1, m, 0, 0); // Orekit leaves degree 1 out
        }

        Attraction attraction = new FieldEvaluator(degree).attraction(SCALE, field, position);

        Vector3D expected = new Vector3D(orekit.gradient(AbsoluteDate.ARBITRARY_EPOCH, position, SCALE.gm()));
        assertThat(attraction.acceleration().distance(expected)).isLessThan(1e-14);
        assertThat(attraction.potential())
                .isCloseTo(orekit.nonCentralPart(AbsoluteDate.ARBITRARY_EPOCH, position, SCALE.gm()), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"3e6, -4e6, 4.2e6", "0, 0, 6.5e6", "0, 0, -6.5e6", "6.5e6, 0, 0"})
    void gradientMatchesFiniteDifferencesAlsoOverThePoles(double x, double y, double z) {
        Stokes field = field(360);
        FieldEvaluator evaluator = new FieldEvaluator(360);
        Vector3D position = new Vector3D(x, y, z);
        double[] gradient = evaluator.attraction(SCALE, field, position).gradient();
        List<Vector3D> steps = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);
        for (int j = 0; j < 3; j++) {
            double[] difference = evaluator
                    .acceleration(SCALE, field, position.add(steps.get(j)))
                    .subtract(evaluator.acceleration(SCALE, field, position.subtract(steps.get(j))))
                    .toArray();
            for (int i = 0; i < 3; i++) {
                assertThat(gradient[3 * i + j]).isCloseTo(difference[i] / 2, within(1e-14));
            }
        }
    }

    @Test
    void centralTermIsNewtons() {
        Stokes point = new Stokes(0);
        point.set(0, 0, 1, 0);
        Vector3D position = new Vector3D(1e6, 2e6, -7e6);
        Vector3D expected = position.scalarMultiply(-SCALE.gm() / Math.pow(position.getNorm(), 3));
        assertThat(new FieldEvaluator(5).acceleration(SCALE, point, position).distance(expected))
                .isLessThan(1e-14);
    }

    @Test
    void partialsAreTheAccelerationsOfSingleCoefficients() {
        int degree = 12;
        Vector3D position = new Vector3D(-2e6, 5e6, 4e6);
        double[][] partials = new double[3][StokesOrder.count(degree)];
        FieldPartials kernel = new FieldPartials(degree, SCALE);
        kernel.accelerations(position.negate(), partials);
        kernel.accelerations(position, partials);
        for (int k = 0; k < partials[0].length; k++) {
            double[] unit = new double[partials[0].length];
            unit[k] = 1;
            Vector3D expected =
                    new FieldEvaluator(degree).acceleration(SCALE, StokesOrder.unpack(unit, degree), position);
            assertThat(new Vector3D(partials[0][k], partials[1][k], partials[2][k]).distance(expected))
                    .as(StokesOrder.name(k))
                    .isLessThan(1e-12);
        }
    }
}
