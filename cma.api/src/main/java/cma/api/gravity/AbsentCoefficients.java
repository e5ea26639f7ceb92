package cma.api.gravity;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * The degrees and orders for which a field has no value, such as the orders above 30 of a month in a repeat orbit. Their
 * places in its {@link Stokes} hold zeros that mean nothing. Immutable.
 */
public final class AbsentCoefficients implements Serializable {
    private static final long serialVersionUID = 1;

    public static final AbsentCoefficients NONE = new AbsentCoefficients(new BitSet());

    private final BitSet indices;

    private AbsentCoefficients(BitSet indices) {
        this.indices = indices;
    }

    /** Those up to a degree for which the test of degree and order is true. */
    public static AbsentCoefficients where(int degree, BiPredicate<Integer, Integer> absent) {
        BitSet indices = new BitSet();
        for (int n = 0; n <= degree; n++) {
            for (int m = 0; m <= n; m++) {
                if (absent.test(n, m)) {
                    indices.set(Stokes.index(n, m));
                }
            }
        }
        return new AbsentCoefficients(indices);
    }

    /** Those up to a degree whose {@link Stokes#index} is not among the given. */
    public static AbsentCoefficients allBut(BitSet given, int degree) {
        BitSet indices = given.get(0, Stokes.index(degree + 1, 0));
        indices.flip(0, Stokes.index(degree + 1, 0));
        return new AbsentCoefficients(indices);
    }

    public boolean contains(int n, int m) {
        return indices.get(Stokes.index(n, m));
    }

    public boolean isEmpty() {
        return indices.isEmpty();
    }

    /** A pair of C and S counts once. */
    public int count() {
        return indices.cardinality();
    }

    /** What a difference of two fields lacks. */
    public AbsentCoefficients union(AbsentCoefficients other) {
        BitSet both = (BitSet) indices.clone();
        both.or(other.indices);
        return new AbsentCoefficients(both);
    }

    /** Those from the first to the last degree. */
    public AbsentCoefficients inDegrees(int first, int last) {
        BitSet some = indices.get(0, Stokes.index(last + 1, 0));
        some.clear(0, Stokes.index(Math.min(first, last + 1), 0));
        return new AbsentCoefficients(some);
    }

    /** A copy with zeros in their places, so that they add nothing to a sum. */
    public Stokes leftOutOf(Stokes values) {
        Stokes rest = values.toDegree(values.degree());
        inDegrees(0, values.degree()).indices.stream().forEach(index -> {
            rest.packedC()[index] = 0;
            rest.packedS()[index] = 0;
        });
        return rest;
    }

    /** The highest order that a field of this degree holds. */
    public int highestOrder(int degree) {
        for (int m = degree; m > 0; m--) {
            for (int n = m; n <= degree; n++) {
                if (!contains(n, m)) {
                    return m;
                }
            }
        }
        return 0;
    }

    /** Such as {@code degree 1 and the orders above 30}, for a field that ends at this degree. */
    public String describe(int degree) {
        List<String> parts = new ArrayList<>();
        int order = highestOrder(degree);
        int others = 0;
        String first = "";
        for (int n = 0; n <= degree; n++) {
            if (n < 2 && contains(n, 0) && contains(n, n)) {
                parts.add("degree " + n);
                continue;
            }
            for (int m = 0; m <= Math.min(n, order); m++) {
                if (contains(n, m) && others++ == 0) {
                    first = "degree " + n + ", order " + m;
                }
            }
        }
        if (order < degree && (degree > 1 || !contains(1, 0))) {
            parts.add("the orders above " + order);
        }
        if (others > 0) {
            parts.add(others == 1 ? first : others + " coefficients from " + first + " on");
        }
        return String.join(" and ", parts);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof AbsentCoefficients absent && indices.equals(absent.indices);
    }

    @Override
    public int hashCode() {
        return indices.hashCode();
    }
}
