package cma.numerics.normals;

import cma.numerics.linear.Vectors;
import java.util.Arrays;

/**
 * What some weighted rows tell of the field. Rows of the same time that tell next to nothing beside them can be thinned.
 *
 * @param waves how many directions of each series hold the long waves, which thinned rows keep
 * @param kept by band, the square sum of its tests without what orbits absorb; empty if unknown
 * @param shortWaves the same without the long waves
 * @param residuals the square sum of the residuals without the long waves, but at least their number
 */
public record Sensitivity(int waves, double[] kept, double[] shortWaves, double residuals) {

    /** Before any rows. */
    public static Sensitivity none(int waves) {
        return new Sensitivity(waves, new double[0], new double[0], 0);
    }

    Sensitivity plus(Sensitivity other) {
        return new Sensitivity(
                waves, sum(kept, other.kept), sum(shortWaves, other.shortWaves), residuals + other.residuals);
    }

    private static double[] sum(double[] before, double[] added) {
        double[] sum = Arrays.copyOf(before, added.length);
        Vectors.add(sum, 1, added);
        return sum;
    }
}
