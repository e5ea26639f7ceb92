package cma.estimation.combine;

import cma.api.algebra.Algebra;
import cma.api.algebra.Matrix;
import cma.api.command.Session;
import cma.api.data.InputFile;
import cma.api.estimation.ArcEquations;
import cma.api.estimation.FieldNormals;
import cma.api.estimation.NormalEquations;
import cma.api.estimation.StokesOrder;
import cma.api.force.Piece;
import cma.api.job.Log;
import cma.api.parameters.FieldTerm;
import cma.api.service.InputException;
import cma.estimation.solve.ArcTerms;
import cma.estimation.solve.Elimination;
import cma.estimation.solve.ReducedEquations;
import cma.estimation.solve.Stack;
import cma.estimation.store.ArcFile;
import cma.estimation.store.StoredTerms;
import cma.numerics.linear.Vectors;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Adds the chosen files to a stack, one at a time and in order of time. It can do so again with other weights. */
final class Stacking implements AutoCloseable {
    private final Algebra algebra;
    private final Selection selection;
    private final SolveOptions options;
    private final List<FieldTerm> terms;
    private final Log log;

    /** The equations of the field alone by their files, if they will be needed again. */
    private final Map<Path, NormalEquations> kept = new HashMap<>();

    private final Map<String, Double> redundancies = new HashMap<>();
    private boolean stochastic;

    Stacking(Session session, Selection selection, SolveOptions options, List<FieldTerm> terms) {
        algebra = session.algebra();
        log = session.log();
        this.selection = selection;
        this.options = options;
        this.terms = terms;
    }

    /** @param weights a factor for each chosen table */
    void fill(Stack stack, Map<String, Double> weights) {
        redundancies.clear();
        try (Log.Stage stage = log.stage("stacking", selection.origins().size())) {
            for (Origin origin : selection.origins().stream()
                    .sorted(Comparator.comparing(each -> each.span().start()))
                    .toList()) {
                int degree = Math.min(selection.degree(), origin.degree());
                stack.shared().eliminateUpTo(origin.span().start());
                if (origin.arc().isPresent()) {
                    addArc(stack, origin, degree, weights);
                } else {
                    addField(stack, origin, degree, weights);
                }
                stage.advance();
            }
        }
    }

    /** Whether any file had pulses or piecewise accelerations. */
    boolean metStochasticParameters() {
        return stochastic;
    }

    /** For variance components: each table's observations in the last stack, less its share of the arcs' own unknowns. */
    Map<String, Double> redundancies() {
        return redundancies;
    }

    @Override
    public void close() {
        kept.values().forEach(NormalEquations::close);
    }

    private void addArc(Stack stack, Origin origin, int degree, Map<String, Double> weights) {
        Map<String, Double> all = origin.tables().stream()
                .collect(Collectors.toMap(table -> table, table -> weights.getOrDefault(table, 1.0)));
        try (ArcEquations stored = ArcFile.load(origin.file(), algebra, degree, weights)) {
            try (Elimination elimination = new ArcChoice(
                            algebra,
                            stored,
                            () -> ArcFile.load(origin.file(), algebra, 0, all),
                            origin.arc().orElseThrow(),
                            options)
                    .eliminate(options.keepsTablesApart())) {
                stack.add(
                        elimination.reduced(
                                terms, origin.terms().map(StoredTerms::values).orElse(Map.of())),
                        origin.aprioriLike(selection.first()));
                if (options.varianceComponents()) {
                    elimination.redundancies().forEach((table, own) -> redundancies.merge(table, own, Double::sum));
                }
            } catch (InputException e) {
                throw new InputException(
                        "Arc " + stored.arc().name() + " in " + origin.file().name() + ": " + e.getMessage(), e);
            }
            stochastic |= stored.parameters().stream().anyMatch(parameter -> parameter.piece() != Piece.NONE);
        }
    }

    private void addField(Stack stack, Origin origin, int degree, Map<String, Double> weights) {
        String name = origin.tables().iterator().next();
        int size = StokesOrder.count(degree) + 1;
        NormalEquations stored = kept.computeIfAbsent(origin.file().path(), path -> read(origin.file(), size - 1));
        try (Matrix matrix = algebra.zeros(size, size);
                Matrix part = algebra.zeros(options.keepsTablesApart() ? size : 1, size)) {
            matrix.addTriangle(weights.getOrDefault(name, 1.0), stored.matrix());
            if (!options.varianceComponents()) {
                close();
                kept.clear();
            }
            if (options.keepsTablesApart()) {
                part.addTriangle(1, matrix);
            }
            stack.add(
                    ReducedEquations.of(
                            new NormalEquations(matrix, stored.observations()),
                            options.keepsTablesApart() ? Map.of(name, part) : Map.of(),
                            new ArcTerms(terms, origin.span(), degree, Map.of(), Map.of())),
                    origin.aprioriLike(selection.first()));
        }
        redundancies.merge(name, (double) stored.observations(), Double::sum);
    }

    private NormalEquations read(InputFile file, int count) {
        FieldNormals normals = file.read(FieldNormals.class);
        double[] last = normals.columns()[normals.columns().length - 1];
        double squareSum = squareSumHolds(normals, file) ? last[last.length - 1] : Double.NaN;
        Matrix matrix = leading(normals, count);
        matrix.set(count, count, squareSum);
        return new NormalEquations(matrix, normals.observations());
    }

    /** The leading unknowns with their right-hand side. */
    private Matrix leading(FieldNormals normals, int count) {
        Matrix matrix = algebra.zeros(count + 1, count + 1);
        IntStream.range(0, count).forEach(j -> matrix.write(0, j, normals.columns()[j], 0, j + 1));
        matrix.write(0, count, normals.columns()[normals.columns().length - 1], 0, count);
        return matrix;
    }

    /** Some producers state the square sum after their fit. It is then less than what the fit takes off it. */
    private boolean squareSumHolds(FieldNormals normals, InputFile file) {
        int count = StokesOrder.count(normals.degree());
        double stated = normals.columns()[count][count];
        try (Matrix matrix = leading(normals, count)) {
            int solved = algebra.cholesky(matrix.block(0, 0, count, count)).orElse(count);
            Matrix vector = matrix.block(0, count, solved, 1);
            algebra.solveTriangular(matrix.block(0, 0, solved, solved), Algebra.Op.TRANSPOSED, vector);
            // Equations that cannot be solved alone say too little to judge by.
            if (Double.isNaN(stated)
                    || (solved == count && stated < (1 - 1e-9) * Vectors.dot(vector.column(0), vector.column(0)))) {
                file.warn(
                        "The weighted square sum of O-C is missing, or is less than what the solution takes off it, as a sum after the fit would be. The formal errors are left unscaled."
                                + (options.varianceComponents()
                                        ? " The file keeps its weight, which --weight can set."
                                        : ""));
                return false;
            }
            return true;
        }
    }
}
