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
    private final Recursion recursion;
    private final double[] real;
    private final double[] imaginary;
    private final double[] radial;

    /** (R/r)ⁿ·A(n,m) and its derivative by t, by n, of the order summed last. */
    private final double[] values;

    private final double[] slopes;

    /** The sums over n of one order, each for C and then S: of A, (n+1)·A, A′, (n+1)·A′ and A″. */
    private final double[] sums = new double[10];

    /** @param degree the highest that is summed */
    public FieldEvaluator(int degree) {
        this.degree = degree;
        recursion = Recursion.of(degree);
        real = new double[degree + 3];
        imaginary = new double[degree + 3];
        radial = new double[degree + 1];
        values = new double[degree + 1];
        slopes = new double[degree + 1];
    }

    /** The acceleration in m/s² at an Earth-fixed position in m, in that frame. */
    public Vector3D acceleration(Scale scale, Stokes coefficients, Vector3D position) {
        return attraction(scale, coefficients, position).acceleration();
    }

    /** The attraction at an Earth-fixed position in m, in that frame. */
    public Attraction attraction(Scale scale, Stokes coefficients, Vector3D position) {
        int top = Math.min(degree, coefficients.degree());
        double r = position.getNorm();
        double[] e = {position.getX() / r, position.getY() / r, position.getZ() / r};
        double ratio = scale.radius() / r;
        Recursion.powers(e[0], e[1], real, imaginary);
        radial[0] = 1;
        for (int n = 1; n <= top; n++) {
            radial[n] = radial[n - 1] * ratio;
        }

        // In units of GM/r: F, −r·∂F/∂r, g = ∂F/∂e, gr = −r·∂g/∂r and h = ∂²F/∂e².
        double f = 0;
        double fr = 0;
        double[] g = new double[3];
        double[] gr = new double[3];
        double[] h = new double[9];
        for (int m = top; m >= 0; m--) {
            sumOrder(m, top, coefficients, ratio * e[2], ratio * ratio);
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

    private void sumOrder(int m, int top, Stokes coefficients, double ratioT, double ratioSquared) {
        double[] a = recursion.a[m];
        double[] b = recursion.b[m];
        double[] slope = recursion.slope[m];
        double[] c = coefficients.packedC();
        double[] s = coefficients.packedS();
        double value = recursion.diagonal[m] * radial[m];
        double before = 0;
        values[m] = 0;
        slopes[m] = 0;
        double c0 = 0, s0 = 0, c1 = 0, s1 = 0, c2 = 0, s2 = 0, c3 = 0, s3 = 0, c4 = 0, s4 = 0;
        double weight = m + 1;
        for (int n = m, i = Stokes.index(m, m); n <= top; n++, i += n) {
            double first = slope[n] * values[n];
            double second = slope[n] * slopes[n];
            values[n] = value;
            slopes[n] = first;
            double cnm = c[i];
            double snm = s[i];
            double weighted = weight * value;
            double weightedFirst = weight * first;
            c0 += value * cnm;
            s0 += value * snm;
            c1 += weighted * cnm;
            s1 += weighted * snm;
            c2 += first * cnm;
            s2 += first * snm;
            c3 += weightedFirst * cnm;
            s3 += weightedFirst * snm;
            c4 += second * cnm;
            s4 += second * snm;
            weight += 1;
            double next = a[n + 1] * ratioT * value - b[n + 1] * ratioSquared * before;
            before = value;
            value = next;
        }
        sums[0] = c0;
        sums[1] = s0;
        sums[2] = c1;
        sums[3] = s1;
        sums[4] = c2;
        sums[5] = s2;
        sums[6] = c3;
        sums[7] = s3;
        sums[8] = c4;
        sums[9] = s4;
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
