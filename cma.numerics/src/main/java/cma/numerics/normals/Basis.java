package cma.numerics.normals;

import cma.api.algebra.Matrix;
import java.util.HashMap;
import java.util.Map;

/**
 * Vectors over the coefficients that several {@link FactoredRows} are made of. It keeps their random sums, so the vectors must
 * not change while it is in use. For use by one thread.
 */
public final class Basis {

    private final Matrix vectors;
    private final Map<Integer, double[][]> sums = new HashMap<>();
    private double[][] tests = {};

    /** @param vectors with a row for each coefficient, and a column for each vector; they stay the caller's */
    public Basis(Matrix vectors) {
        this.vectors = vectors;
    }

    public Matrix vectors() {
        return vectors;
    }

    /** For each vector, at least that many of {@link Bands#sums}. */
    double[][] sums(Bands bands, int components, int directions) {
        return sums.compute(
                components,
                (key, known) -> known != null && known[0].length >= directions
                        ? known
                        : bands.sums(vectors, components, directions));
    }

    double[][] tests(Bands bands) {
        if (tests.length == 0) {
            tests = bands.tests(vectors);
        }
        return tests;
    }
}
