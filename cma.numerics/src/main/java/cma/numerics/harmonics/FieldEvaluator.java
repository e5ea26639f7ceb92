package cma.numerics.harmonics;

import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Sums a spherical harmonic series with its acceleration and gravity gradient. For use by one thread.
 *
 * <p>The potential is taken as a function F of the distance r and of the three components of the unit vector e, as if
 * they were independent. The chain rule then projects its derivatives with P = I − eeᵀ.
 */
public final class FieldEvaluator {

    private final int degree;
    private final OrderSums orders;
    private final double[] real;
    private final double[] imaginary;

    /** The sums over n of one order, each for C and then S: of A, (n+1)·A, A′, (n+1)·A′ and A″. */
    private final double[] sums = new double[10];

    /** @param degree the highest that is summed */
    public FieldEvaluator(int degree) {
        this.degree = degree;
        orders = new OrderSums(degree);
        real = new double[degree + 3];
        imaginary = new double[degree + 3];
    }

    /** The acceleration in m/s² at an Earth-fixed position in m, in that frame. */
    public Vector3D acceleration(Scale scale, Stokes coefficients, Vector3D position) {
        return attraction(scale, coefficients, position, 0).acceleration();
    }

    /** The attraction at an Earth-fixed position in m, in that frame. */
    public Attraction attraction(Scale scale, Stokes coefficients, Vector3D position) {
        return attraction(scale, coefficients, position, degree);
    }

    /** The same in less time, with a gradient that is right only up to a degree. */
    public Attraction attraction(Scale scale, Stokes coefficients, Vector3D position, int gradientDegree) {
        int top = Math.min(degree, coefficients.degree());
        double r = position.getNorm();
        double[] e = {position.getX() / r, position.getY() / r, position.getZ() / r};
        double ratio = scale.radius() / r;
        Recursion.powers(e[0], e[1], real, imaginary);
        orders.sum(coefficients, top, ratio, e[2], gradientDegree);

        // In units of GM/r: F, −r·∂F/∂r, g = ∂F/∂e, gr = −r·∂g/∂r and h = ∂²F/∂e².
        double f = 0;
        double fr = 0;
        double[] g = new double[3];
        double[] gr = new double[3];
        double[] h = new double[9];
        for (int m = top; m >= 0; m--) {
            orders.get(m, sums);
            int p = m + 2;
            f += along(0, p);
            fr += along(2, p);
            g[0] += m * along(0, p - 1);
            g[1] += m * across(0, p - 1);
            g[2] += along(4, p);
            gr[0] += m * along(2, p - 1);
            gr[1] += m * across(2, p - 1);
            gr[2] += along(6, p);
            h[0] += m * (m - 1) * along(0, p - 2);
            h[1] += m * (m - 1) * across(0, p - 2);
            h[2] += m * along(4, p - 1);
            h[5] += m * across(4, p - 1);
            h[8] += along(8, p);
        }
        h[3] = h[1];
        h[4] = -h[0];
        h[6] = h[2];
        h[7] = h[5];

        double unit = scale.gm() / r;
        double inward = fr + dot(e, g);
        Vector3D acceleration = new Vector3D(g[0] - inward * e[0], g[1] - inward * e[1], g[2] - inward * e[2]);
        return new Attraction(
                unit * f, acceleration.scalarMultiply(unit / r), gradient(e, inward, g, gr, h, unit / (r * r)));
    }

    private double along(int sum, int power) {
        return sums[sum] * real[power] + sums[sum + 1] * imaginary[power];
    }

    private double across(int sum, int power) {
        return sums[sum + 1] * real[power] - sums[sum] * imaginary[power];
    }

    /** h − inward·I − (e·wᵀ + w·eᵀ) + c·eeᵀ, with w = g + gr + h·e. Laplace's equation supplies c. */
    private static double[] gradient(double[] e, double inward, double[] g, double[] gr, double[] h, double unit) {
        double[] w = new double[3];
        for (int i = 0; i < 3; i++) {
            w[i] = g[i] + gr[i] + h[3 * i] * e[0] + h[3 * i + 1] * e[1] + h[3 * i + 2] * e[2];
        }
        double alongE = 2 * dot(e, w) + 3 * inward - (h[0] + h[4] + h[8]);
        double[] gradient = new double[9];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                double diagonal = i == j ? inward : 0;
                gradient[3 * i + j] =
                        unit * (h[3 * i + j] - diagonal - e[i] * w[j] - w[i] * e[j] + alongE * e[i] * e[j]);
            }
        }
        return gradient;
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
