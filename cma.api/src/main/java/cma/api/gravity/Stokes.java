package cma.api.gravity;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Fully normalised coefficients C and S from degree 0, in two arrays packed by {@link #index}.
 *
 * <p>Whoever makes one fills it. Once it is part of a field or a model, nobody changes it, and all threads may read it.
 */
public final class Stokes implements Serializable {

    private static final long serialVersionUID = 1;

    private final int degree;
    private final double[] c;
    private final double[] s;

    /** All zero. */
    public Stokes(int degree) {
        this.degree = degree;
        c = new double[index(degree + 1, 0)];
        s = new double[c.length];
    }

    /** Where degree n and order m stand in the packed arrays. A lower degree is a prefix of a higher one. */
    public static int index(int n, int m) {
        return n * (n + 1) / 2 + m;
    }

    public int degree() {
        return degree;
    }

    public double c(int n, int m) {
        return c[checked(n, m)];
    }

    public double s(int n, int m) {
        return s[checked(n, m)];
    }

    /** The packed C themselves, not a copy. */
    public double[] packedC() {
        return c;
    }

    /** The packed S themselves, not a copy. */
    public double[] packedS() {
        return s;
    }

    public void set(int n, int m, double cnm, double snm) {
        int i = checked(n, m);
        c[i] = cnm;
        s[i] = snm;
    }

    public void add(int n, int m, double cnm, double snm) {
        int i = checked(n, m);
        c[i] += cnm;
        s[i] += snm;
    }

    /** Adds {@code factor} times the other coefficients, in the degrees that both have. */
    public void add(double factor, Stokes other) {
        addScaled(c, factor, other.c);
        addScaled(s, factor, other.s);
    }

    public void clear() {
        Arrays.fill(c, 0);
        Arrays.fill(s, 0);
    }

    /** A copy, cut off at that degree or filled up to it with zeros. */
    public Stokes toDegree(int other) {
        Stokes copy = new Stokes(other);
        copy.add(1, this);
        return copy;
    }

    /** A copy with zeros above that order. */
    public Stokes toOrder(int order) {
        Stokes copy = toDegree(degree);
        for (int n = order + 1; n <= degree; n++) {
            Arrays.fill(copy.c, index(n, order + 1), index(n + 1, 0), 0);
            Arrays.fill(copy.s, index(n, order + 1), index(n + 1, 0), 0);
        }
        return copy;
    }

    /** A copy with each degree multiplied by its own factor. */
    public Stokes scaled(IntToDoubleFunction factorOfDegree) {
        Stokes copy = new Stokes(degree);
        for (int n = 0; n <= degree; n++) {
            double factor = factorOfDegree.applyAsDouble(n);
            for (int i = index(n, 0); i < index(n + 1, 0); i++) {
                copy.c[i] = factor * c[i];
                copy.s[i] = factor * s[i];
            }
        }
        return copy;
    }

    /** The root of the sum of squares of one degree (Beutler et al. 2010b, eq. 1). */
    public double amplitude(int n) {
        double sum = 0;
        for (int i = checked(n, 0); i < index(n + 1, 0); i++) {
            sum += c[i] * c[i] + s[i] * s[i];
        }
        return Math.sqrt(sum);
    }

    private int checked(int n, int m) {
        if (m < 0 || m > n || n > degree) {
            throw new IndexOutOfBoundsException(
                    "No degree " + n + " and order " + m + " in coefficients to degree " + degree);
        }
        return index(n, m);
    }

    private static void addScaled(double[] sum, double factor, double[] term) {
        int length = Math.min(sum.length, term.length);
        for (int i = 0; i < length; i++) {
            sum[i] += factor * term[i];
        }
    }
}
