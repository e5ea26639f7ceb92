package cma.formats.gravity;

import cma.api.data.Source;
import cma.api.gravity.AbsentCoefficients;
import cma.api.gravity.Stokes;
import cma.api.text.Lines;
import java.util.BitSet;

/** Tells what the rows that an ICGEM file does not list mean: zeros, absent coefficients, or a cut. */
final class ListedRows {
    /** A file that lists more than this share of its rows is not one that leaves out its zeros. */
    private static final double NEARLY_ALL = 0.9;

    private final int degree;
    private final BitSet given = new BitSet();
    private boolean byDegree = true;
    private boolean byOrder = true;
    private int lastDegree;
    private int lastOrder;
    private int highestDegree = -1;
    private int highestOrder;

    ListedRows(int degree) {
        this.degree = degree;
    }

    BitSet given() {
        return given;
    }

    /** Notes where the rows have got to. */
    void pass(int n, int m) {
        byDegree &= n >= lastDegree;
        byOrder &= m >= lastOrder;
        lastDegree = n;
        lastOrder = m;
        highestDegree = Math.max(highestDegree, n);
        highestOrder = Math.max(highestOrder, m);
    }

    /** The absent coefficients from degree 2 on, after the last row. */
    AbsentCoefficients absent(Lines lines, Source source) {
        if (highestDegree < degree) {
            throw lines.error("the header announces max_degree " + degree + ", but the file ends "
                    + (highestDegree < 0 ? "without a row" : "at degree " + highestDegree) + ". " + Lines.CUT
                    + " If it is meant to end there, lower max_degree.");
        }
        AbsentCoefficients unlisted = AbsentCoefficients.allBut(given, degree).inDegrees(2, degree);
        if (unlisted.isEmpty()) {
            return unlisted;
        }
        // A model may stop at one order in all its high degrees, but a lost last row is no such limit.
        int order = highestOrder == 0 || highestOrder < degree - 1 ? highestOrder : degree;
        int rows = 0;
        int holes = 0;
        int beyondLastRow = 0;
        String first = "";
        for (int n = 2; n <= degree; n++) {
            for (int m = 0; m <= Math.min(n, order); m++) {
                rows++;
                if (!given.get(Stokes.index(n, m))) {
                    first = holes++ == 0 ? "degree " + n + " and order " + m : first;
                    beyondLastRow += followsLastRow(n, m) ? 1 : 0;
                }
            }
        }
        if (holes > 0 && holes == beyondLastRow) {
            throw lines.error("the header announces max_degree " + degree + ", but the file ends without a row for "
                    + first + ". " + Lines.CUT + " If the missing rows are zeros, add them.");
        }
        if (order == 0 || rows - holes <= NEARLY_ALL * rows) {
            source.warn("the file lists only some rows; the other " + unlisted.count()
                    + " from degree 2 on are taken as zero");
            return AbsentCoefficients.NONE;
        }
        source.warn("the file has no rows for " + unlisted.describe(degree) + ", which count as absent"
                + (holes > 0 || !byDegree ? "; if the model should have them, get a whole copy" : ""));
        return unlisted;
    }

    private boolean followsLastRow(int n, int m) {
        return (byDegree && Stokes.index(n, m) > Stokes.index(lastDegree, lastOrder))
                || (byOrder && (m > lastOrder || (m == lastOrder && n > lastDegree)));
    }
}
