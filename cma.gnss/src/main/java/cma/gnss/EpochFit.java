package cma.gnss;

import cma.gnss.kinematic.EpochAlgebra;
import cma.numerics.linear.Vectors;
import cma.numerics.statistics.Spread;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A change of position and a clock, fitted to the misfits of one epoch's ranges.
 *
 * @param residuals each over the root of its share in the redundancy, so that all have the noise of one range
 * @param dilution the ratio of the position's error to that of a range
 */
record EpochFit(Vector3D shift, double clock, double[] residuals, double dilution) {
    static final int UNKNOWNS = 4;

    /** Below this share in the redundancy, the others say nothing of a range. */
    private static final double UNCHECKED = 1e-6;

    /**
     * @param lines unit vectors from the transmitters to the receiver
     * @return empty if they do not determine it
     */
    static Optional<EpochFit> of(List<Vector3D> lines, double[] misfits) {
        double[][] rows = lines.stream()
                .map(line -> new double[] {line.getX(), line.getY(), line.getZ(), 1})
                .toArray(double[][]::new);
        double[][] normal = new double[UNKNOWNS][UNKNOWNS];
        double[] right = new double[UNKNOWNS];
        for (int i = 0; i < rows.length; i++) {
            Vectors.add(right, misfits[i], rows[i]);
            EpochAlgebra.addProduct(normal, 1, rows[i]);
        }
        return EpochAlgebra.inverse(normal)
                .filter(inverse -> rows.length >= UNKNOWNS)
                .map(inverse -> {
                    double[] x = EpochAlgebra.times(inverse, right);
                    double[] residuals = new double[rows.length];
                    Arrays.setAll(residuals, i -> {
                        double share = 1 - Vectors.dot(rows[i], EpochAlgebra.times(inverse, rows[i]));
                        return share < UNCHECKED ? 0 : (misfits[i] - Vectors.dot(rows[i], x)) / Math.sqrt(share);
                    });
                    return new EpochFit(
                            new Vector3D(x[0], x[1], x[2]),
                            x[3],
                            residuals,
                            Math.sqrt(inverse[0][0] + inverse[1][1] + inverse[2][2]));
                });
    }

    /** The size from which a residual counts as gross: eight robust sigmas of those of all fits, but no less than a floor. */
    static double limit(Stream<EpochFit> fits, double floor) {
        double[] all = fits.filter(fit -> fit.residuals.length > UNKNOWNS)
                .flatMapToDouble(fit -> Arrays.stream(fit.residuals))
                .toArray();
        return all.length == 0 ? floor : Math.max(floor, 8 * Spread.of(all).sigma());
    }

    /** The range with the largest residual, if that is beyond the limit (Baarda 1968). */
    OptionalInt worst(double limit) {
        return IntStream.range(0, residuals.length)
                .filter(i -> Math.abs(residuals[i]) > limit)
                .reduce((a, b) -> Math.abs(residuals[b]) > Math.abs(residuals[a]) ? b : a);
    }

    /** Whether a wrong range can be told from the others, and not only noticed. */
    boolean identifies() {
        return residuals.length > UNKNOWNS + 1;
    }

    /** What this leaves of one range's misfit. */
    double left(Vector3D line, double misfit) {
        return misfit - line.dotProduct(shift) - clock;
    }
}
