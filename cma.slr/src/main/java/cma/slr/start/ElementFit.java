package cma.slr.start;

import cma.slr.start.StationPass.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresOptimizer.Optimum;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;

/** Mean elements fitted to passes by least squares, and how well they predict other passes. */
final class ElementFit {
    private static final int MOST_ITERATIONS = 40;

    /** For finite differences by the elements before {@link MeanElements#NODE_DRIFT}. */
    private static final double[] STEPS = {0.01, 1e-7, 1e-7, 1e-7, 1e-7, 1e-7, 1e-12};

    private final List<StationPass> passes;
    private final Partials partials;
    private final double squares;
    private final double[][] triangle;

    private ElementFit(List<StationPass> passes, MeanElements orbit, double squares, double[][] triangle) {
        this.passes = passes;
        this.partials = new Partials(orbit);
        this.squares = squares;
        this.triangle = triangle;
    }

    /** Empty if the iteration ends at no orbit that fits these passes. */
    static Optional<ElementFit> of(MeanElements start, List<StationPass> passes) {
        List<Sample> samples =
                passes.stream().flatMap(pass -> pass.samples().stream()).toList();
        Equations equations = new Equations(start, samples, start.priorSigmas(), start.rangeSigma());
        int size = equations.priors().length;
        Optimum optimum;
        try {
            optimum = new LevenbergMarquardtOptimizer()
                    .optimize(new LeastSquaresBuilder()
                            .model(equations)
                            .lazyEvaluation(true)
                            .start(start.values())
                            .target(new double[samples.size() + size])
                            .checker((iteration, before, now) -> iteration >= MOST_ITERATIONS
                                    || before.getCost() - now.getCost() < 1e-3 * Math.max(1, now.getCost()))
                            .maxIterations(Integer.MAX_VALUE)
                            .maxEvaluations(10 * MOST_ITERATIONS)
                            .build());
        } catch (MathRuntimeException diverged) {
            return Optional.empty();
        }
        MeanElements orbit = start.with(optimum.getPoint().toArray());
        double squares = optimum.getChiSquare();
        // The constant leaves room for an eccentricity of 0.1.
        if (!(squares < 30 + 4 * samples.size()) || !samples.stream().allMatch(sample -> isVisible(orbit, sample))) {
            return Optional.empty();
        }
        RealMatrix triangle = new QRDecomposition(optimum.getJacobian()).getR();
        return Optional.of(new ElementFit(
                passes,
                orbit,
                squares,
                triangle.getSubMatrix(0, size - 1, 0, size - 1).getData()));
    }

    private static boolean isVisible(MeanElements orbit, Sample sample) {
        Vector3D sight = orbit.position(sample.time()).subtract(sample.station());
        return Vector3D.angle(sight, sample.station()) < Math.toRadians(92)
                && orbit.axis() * (1 - orbit.eccentricity()) > MeanElements.RADIUS + 150e3;
    }

    MeanElements orbit() {
        return partials.orbit;
    }

    List<StationPass> passes() {
        return passes;
    }

    /** The weighted sum of squares, with that of the priors. */
    double squares() {
        return squares;
    }

    /** The standard deviation of a predicted range, in m. */
    double sigma(Sample sample) {
        return Math.sqrt(variance(sample.time(), partials.sight(sample)));
    }

    /** The standard deviation of a position, in m. */
    double positionSigma(double time) {
        return Math.sqrt(
                variance(time, Vector3D.PLUS_I) + variance(time, Vector3D.PLUS_J) + variance(time, Vector3D.PLUS_K));
    }

    private double variance(double time, Vector3D direction) {
        double[] row = partials.along(time, direction);
        double sum = 0;
        for (int j = 0; j < row.length; j++) {
            for (int k = 0; k < j; k++) {
                row[j] -= triangle[k][j] * row[k];
            }
            row[j] /= triangle[j][j];
            sum += row[j] * row[j];
        }
        return sum;
    }

    /** The derivatives of positions by the elements. */
    private static final class Partials {
        private final MeanElements orbit;
        private final MeanElements[] varied = new MeanElements[STEPS.length];
        private final int size;

        Partials(MeanElements orbit) {
            this.orbit = orbit;
            size = orbit.values().length;
            Arrays.setAll(varied, k -> {
                double[] values = orbit.values();
                values[k] += STEPS[k];
                return orbit.with(values);
            });
        }

        Vector3D sight(Sample sample) {
            return orbit.position(sample.time()).subtract(sample.station()).normalize();
        }

        double[] along(double time, Vector3D direction) {
            double[] row = new double[size];
            Vector3D position = orbit.position(time);
            for (int k = 0; k < varied.length; k++) {
                row[k] = varied[k].position(time).subtract(position).dotProduct(direction) / STEPS[k];
            }
            row[MeanElements.NODE_DRIFT] = row[MeanElements.NODE] * (time - orbit.epoch());
            for (int k = MeanElements.DECAY; k < size; k++) {
                row[k] = row[MeanElements.LATITUDE_ARGUMENT] * orbit.latitudeByDecay(k, time);
            }
            return row;
        }
    }

    /** A row of unit weight for each range, and one for the prior of each element. */
    private record Equations(MeanElements start, List<Sample> samples, double[] priors, double sigma)
            implements ValueAndJacobianFunction {

        @Override
        public RealVector computeValue(double[] values) {
            MeanElements orbit = start.with(values);
            double[] rows = new double[samples.size() + values.length];
            for (int k = 0; k < samples.size(); k++) {
                rows[k] = -samples.get(k).residual(orbit) / sigma;
            }
            for (int k = 0; k < values.length; k++) {
                rows[samples.size() + k] = values[k] / priors[k];
            }
            return new ArrayRealVector(rows, false);
        }

        @Override
        public RealMatrix computeJacobian(double[] values) {
            Partials partials = new Partials(start.with(values));
            double[][] rows = new double[samples.size() + values.length][];
            for (int k = 0; k < samples.size(); k++) {
                Sample sample = samples.get(k);
                rows[k] = partials.along(sample.time(), partials.sight(sample).scalarMultiply(1 / sigma));
            }
            for (int k = 0; k < values.length; k++) {
                rows[samples.size() + k] = new double[values.length];
                rows[samples.size() + k][k] = 1 / priors[k];
            }
            return new Array2DRowRealMatrix(rows, false);
        }

        @Override
        public Pair<RealVector, RealMatrix> value(RealVector point) {
            return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
        }
    }
}
