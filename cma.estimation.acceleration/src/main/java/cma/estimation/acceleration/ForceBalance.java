package cma.estimation.acceleration;

import cma.api.earth.Earth;
import cma.api.earth.EarthRotation;
import cma.api.estimation.StokesOrder;
import cma.api.gravity.Scale;
import cma.api.orbit.Axis;
import cma.api.orbit.State;
import cma.api.service.Keys;
import cma.numerics.filters.SavitzkyGolay;
import cma.numerics.harmonics.FieldPartials;
import cma.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Newton's second law in the orbital directions (Bezděk et al. 2014, eq. 7). Both sides are smoothed alike. */
final class ForceBalance implements Balance {

    private final double[] second;
    private final double[] smoothing;

    ForceBalance(SavitzkyGolay filter) {
        second = filter.derivative(2);
        smoothing = filter.smoothing();
    }

    @Override
    public List<String> components() {
        return Stream.of(Axis.values()).map(Keys::of).toList();
    }

    @Override
    public String unit() {
        return "m/s2";
    }

    @Override
    public int window() {
        return second.length;
    }

    @Override
    public double[] taps(double step) {
        return Arrays.stream(second).map(tap -> tap / (step * step)).toArray();
    }

    @Override
    public double sigma(PositionSegment.Sample sample, int component) {
        return sample.sigmas()[component];
    }

    @Override
    public double[][][] rows(PositionSegment run, Forces forces) {
        List<List<Vector3D>> columns = run.samples().stream()
                .map(sample -> Stream.concat(
                                forces.effects(sample.state()).stream(),
                                Stream.of(forces.at(sample.state()).negate()))
                        .toList())
                .toList();
        int width = columns.get(0).size();
        double[] taps = taps(run.step());
        double[][][] rows = new double[3][run.size() - window() + 1][width];
        for (int i = 0; i < rows[0].length; i++) {
            State middle = run.state(i + window() / 2);
            List<Vector3D> directions =
                    Stream.of(Axis.values()).map(axis -> axis.of(middle)).toList();
            for (int k = 0; k < width; k++) {
                Vector3D sum = k == width - 1 ? run.filtered(taps, i) : Vector3D.ZERO;
                for (int j = 0; j < window(); j++) {
                    sum = sum.add(smoothing[j], columns.get(i + j).get(k));
                }
                for (int c = 0; c < 3; c++) {
                    rows[c][i][k] = sum.dotProduct(directions.get(c));
                }
            }
        }
        return rows;
    }

    @Override
    public Supplier<double[][]> stokes(PositionSegment run, Earth earth, Scale scale, int degree) {
        int count = StokesOrder.count(degree);
        FieldPartials partials = new FieldPartials(degree, scale);
        double[][][] ring = new double[window()][3][count];
        double[][] between = new double[3][count];
        double[][] rows = new double[3][count];
        AtomicInteger next = new AtomicInteger();
        return () -> {
            int first = next.getAndIncrement();
            for (int j = first == 0 ? 0 : first + window() - 1; j < first + window(); j++) {
                EarthRotation rotation = earth.rotation(run.state(j).epoch());
                partials.accelerations(rotation.toEarthFixed(run.state(j).position()), between);
                for (int c = 0; c < 3; c++) {
                    project(
                            new Vector3D(rotation.element(0, c), rotation.element(1, c), rotation.element(2, c)),
                            between,
                            ring[j % window()][c]);
                }
            }
            for (int c = 0; c < 3; c++) {
                Arrays.fill(between[c], 0);
                for (int j = 0; j < window(); j++) {
                    Vectors.add(between[c], smoothing[j], ring[(first + j) % window()][c]);
                }
            }
            for (Axis axis : Axis.values()) {
                project(axis.of(run.state(first + window() / 2)), between, rows[axis.ordinal()]);
            }
            return rows;
        };
    }

    /** The components of many vectors along one. */
    static void project(Vector3D onto, double[][] vectors, double[] components) {
        double a = onto.getX();
        double b = onto.getY();
        double c = onto.getZ();
        double[] x = vectors[0];
        double[] y = vectors[1];
        double[] z = vectors[2];
        for (int k = 0; k < components.length; k++) {
            components[k] = a * x[k] + b * y[k] + c * z[k];
        }
    }
}
