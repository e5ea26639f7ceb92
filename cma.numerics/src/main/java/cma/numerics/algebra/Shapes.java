package cma.numerics.algebra;

import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;

/** Checks that operands fit each other, since native code would write outside them without a word. */
final class Shapes {

    private Shapes() {}

    /** The inner dimension of C = op(A)·op(B). */
    static int product(Matrix a, Op opA, Matrix b, Op opB, Matrix c) {
        require(rows(a, opA) == c.rows() && columns(b, opB) == c.columns() && columns(a, opA) == rows(b, opB));
        return columns(a, opA);
    }

    /** The inner dimension of C = op(A)·op(A)ᵀ. */
    static int rankUpdate(Matrix a, Op op, Matrix c) {
        require(rows(a, op) == square(c));
        return columns(a, op);
    }

    /** The size of U·X = B. */
    static int system(Matrix u, Matrix b) {
        require(square(u) == b.rows());
        return b.rows();
    }

    static int square(Matrix a) {
        require(a.rows() == a.columns());
        return a.rows();
    }

    private static int rows(Matrix a, Op op) {
        return op == Op.PLAIN ? a.rows() : a.columns();
    }

    private static int columns(Matrix a, Op op) {
        return op == Op.PLAIN ? a.columns() : a.rows();
    }

    private static void require(boolean fits) {
        if (!fits) {
            throw new IllegalArgumentException("The sizes of the matrices do not fit each other");
        }
    }
}
