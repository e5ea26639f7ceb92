package cma.estimation.shared;

import cma.api.algebra.Algebra;
import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import cma.api.gravity.Stokes;
import cma.api.parameters.FieldTerm;
import cma.api.parameters.SharedSolution;
import cma.api.parameters.SpatialBasis;
import cma.numerics.linear.Matrices;
import cma.numerics.linear.Vectors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds the eliminated unknowns of a solved stack, from the last to the first, each with its full error. It holds only
 * the cofactors of the slots, which pass from one unknown to another as they did in the stack. For use by one thread.
 */
public final class Recovery implements AutoCloseable {

    private final Algebra algebra;
    private final FieldBases bases;
    private final TermConstraints constraints;
    private final List<SharedUnknowns.Step> steps;
    private final IntFunction<PreElimination> eliminations;
    private final Matrix cofactors;
    private final Matrix values;
    private final Deque<SharedSolution.Value> parameters = new ArrayDeque<>();
    private final List<SharedSolution.TermValues> terms = new ArrayList<>();
    private int left;

    /** The steps before this one are undone without their errors, which are NaN. */
    private final int firstWithErrors;

    /** The values of some slots, with their sigmas from the weights alone. */
    public record Estimate(double[] values, double[] sigmas) {}

    /**
     * @param size the number of static coefficients
     * @param errorsOfNoise whether terms that are noise need their errors
     */
    Recovery(
            Algebra algebra,
            int size,
            FieldBases bases,
            TermConstraints constraints,
            List<SharedUnknowns.Step> steps,
            IntFunction<PreElimination> eliminations,
            boolean errorsOfNoise) {
        this.algebra = algebra;
        this.bases = bases;
        this.constraints = constraints;
        this.steps = steps;
        this.eliminations = eliminations;
        left = steps.size();
        firstWithErrors = errorsOfNoise
                ? 0
                : (int) steps.stream()
                        .takeWhile(step -> bases.behind(step.groups().get(0)).stream()
                                .anyMatch(term -> term.noise() && !term.isStatic()))
                        .count();
        int width = width(steps.subList(firstWithErrors, left), 0);
        cofactors = algebra.zeros(width, width);
        values = algebra.zeros(width(steps, size + 1), 1);
        values.set(size, 0, -1);
    }

    /** Starts from the corrections to the static coefficients, and the inverse of their Cholesky factor. */
    public void start(double[] corrections, Matrix inverseFactor) {
        if (left > firstWithErrors) {
            Matrix square = cofactors.block(0, 0, corrections.length, corrections.length);
            Matrices.addSquareOfTriangle(algebra, inverseFactor, square);
            Matrices.mirror(square);
        }
        values.write(0, 0, corrections, 0, corrections.length);
    }

    /**
     * Starts from the static terms, which were eliminated last, and returns the corrections that they amount to.
     *
     * @param offset what the corrections are where the terms are zero
     * @param scale turns the sigmas of the weights into those a posteriori
     */
    public Estimate startWithTerms(double[] offset, double scale) {
        Estimate estimate = undo(scale);
        Vectors.add(estimate.values(), 1, offset);
        values.write(0, 0, estimate.values(), 0, offset.length);
        return estimate;
    }

    public SharedSolution finish(double scale) {
        while (left > firstWithErrors) {
            undo(scale);
        }
        while (left > 0) {
            undoWithoutErrors();
        }
        return new SharedSolution(
                List.copyOf(parameters),
                terms.stream()
                        .sorted(Comparator.comparingInt(own -> bases.place(own.term())))
                        .toList());
    }

    private Estimate undo(double scale) {
        SharedUnknowns.Step step = steps.get(--left);
        BasisMatrix basis = bases.matrix(step.groups());
        int width = step.width();
        try (PreElimination elimination = eliminations.apply(left);
                Matrix own = algebra.zeros(basis.unknowns(), 1);
                Matrix cross = algebra.zeros(basis.unknowns(), width)) {
            Matrix following = elimination.following();
            algebra.multiply(-1, following, Op.PLAIN, values.block(0, 0, width, 1), Op.PLAIN, 0, own);
            algebra.multiply(-1, following, Op.PLAIN, cofactors.block(0, 0, width, width), Op.PLAIN, 0, cross);
            algebra.multiply(-1, cross, Op.PLAIN, following, Op.TRANSPOSED, 1, elimination.cofactors());
            try (Matrix filled = basis.times(Op.PLAIN, own);
                    Matrix half = basis.times(Op.PLAIN, elimination.cofactors());
                    Matrix square = basis.completed(Op.PLAIN, half)) {
                Estimate slots = new Estimate(filled.column(0), sigmas(square, 1));
                record(step.groups().get(0), own.column(0), elimination.cofactors());
                report(
                        step.groups(),
                        new Estimate(own.column(0), sigmas(elimination.cofactors(), scale)),
                        new Estimate(filled.column(0), sigmas(square, scale)));
                restore(step, slots.values());
                if (left > firstWithErrors) {
                    try (Matrix rows = basis.times(Op.PLAIN, cross)) {
                        restore(SlotGroup.slotsOf(step.groups()), rows, square);
                    }
                }
                return slots;
            }
        }
    }

    private void undoWithoutErrors() {
        SharedUnknowns.Step step = steps.get(--left);
        BasisMatrix basis = bases.matrix(step.groups());
        try (PreElimination elimination = eliminations.apply(left);
                Matrix own = algebra.zeros(basis.unknowns(), 1)) {
            algebra.multiply(
                    -1, elimination.following(), Op.PLAIN, values.block(0, 0, step.width(), 1), Op.PLAIN, 0, own);
            try (Matrix filled = basis.times(Op.PLAIN, own)) {
                report(step.groups(), withoutErrors(own), withoutErrors(filled));
                restore(step, filled.column(0));
            }
        }
    }

    private static Estimate withoutErrors(Matrix values) {
        double[] unknown = new double[values.rows()];
        Arrays.fill(unknown, Double.NaN);
        return new Estimate(values.column(0), unknown);
    }

    private static int width(List<SharedUnknowns.Step> steps, int ofNone) {
        return steps.stream().mapToInt(SharedUnknowns.Step::width).max().orElse(ofNone);
    }

    private void restore(SharedUnknowns.Step step, double[] found) {
        int[] slots = SlotGroup.slotsOf(step.groups());
        IntStream.range(0, slots.length)
                .filter(k -> slots[k] < values.rows())
                .forEach(k -> values.set(slots[k], 0, found[k]));
    }

    /** Slots beyond the matrix are those that no earlier elimination depends on. */
    private void restore(int[] slots, Matrix rows, Matrix square) {
        int[] within = IntStream.range(0, slots.length)
                .filter(k -> slots[k] < cofactors.rows())
                .toArray();
        double[] column = new double[cofactors.rows()];
        for (int k : within) {
            for (int j = 0; j < rows.columns(); j++) {
                column[j] = rows.get(k, j);
            }
            double[] own = square.column(k);
            Arrays.stream(within).forEach(i -> column[slots[i]] = own[i]);
            cofactors.write(0, slots[k], column, 0, column.length);
            for (int j = 0; j < rows.columns(); j++) {
                cofactors.set(slots[k], j, column[j]);
            }
        }
    }

    private void record(SlotGroup group, double[] unknowns, Matrix ofUnknowns) {
        int first = 0;
        for (FieldTerm term : bases.behind(group)) {
            constraints.record(term, first, unknowns, ofUnknowns);
            first += term.space().names().size();
        }
    }

    private void report(List<SlotGroup> groups, Estimate unknowns, Estimate slots) {
        List<FieldTerm> behind = bases.behind(groups.get(0));
        for (int k = groups.size() - 1; k >= 0 && behind.isEmpty(); k--) {
            SlotGroup group = groups.get(k);
            parameters.addFirst(new SharedSolution.Value(
                    group.parameter().orElseThrow(), group.start() + unknowns.values[k], unknowns.sigmas[k]));
        }
        int first = 0;
        for (FieldTerm term : behind) {
            int end = first + term.space().names().size();
            double[] own = Arrays.copyOfRange(unknowns.values, first, end);
            terms.add(new SharedSolution.TermValues(
                    term,
                    own,
                    Arrays.copyOfRange(unknowns.sigmas, first, end),
                    behind.size() == 1 ? bases.standard(term, slots.values) : sum(term.space(), own),
                    bases.standard(term, slots.sigmas)));

            first = end;
        }
    }

    private static Stokes sum(SpatialBasis basis, double[] values) {
        Stokes sum = new Stokes(basis.degree());
        IntStream.range(0, values.length).forEach(k -> sum.add(values[k], basis.coefficients(k)));
        return sum.scaled(n -> n < 2 ? 0 : 1);
    }

    private static double[] sigmas(Matrix square, double scale) {
        return IntStream.range(0, square.rows())
                .mapToDouble(k -> scale * Math.sqrt(Math.max(0, square.get(k, k))))
                .toArray();
    }

    @Override
    public void close() {
        cofactors.close();
        values.close();
    }
}
