package cma.estimation.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cma.api.algebra.Algebra;
import cma.api.estimation.ArcEquations;
import cma.api.estimation.Owner;
import cma.api.estimation.Parameter;
import cma.api.estimation.StokesOrder;
import cma.api.estimation.TableEquations;
import cma.api.gravity.GravityField;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.parameters.FieldTerm;
import cma.api.parameters.SharedParameter;
import cma.api.parameters.SharedSolution;
import cma.api.parameters.SpatialBasis;
import cma.api.parameters.TimeBasis;
import cma.api.parameters.TimeFunction;
import cma.api.service.InputException;
import cma.api.time.Arc;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.estimation.shared.ResidualSum;
import cma.numerics.linear.Vectors;
import cma.numerics.normals.TableSums;
import cma.numerics.normals.Updates;
import cma.testkit.TestAlgebra;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;

/** Random arcs with every kind of shared unknown, against one dense QR solution of all their rows. */
class StackTest {

    private static final int DEGREE = 3;
    private static final int COUNT = StokesOrder.count(DEGREE);
    private static final int ARCS = 6;
    private static final int ROWS = 60;
    private static final Epoch START = Epoch.of(LocalDate.of(2019, 7, 1));
    private static final Span SPAN = new Span(START, START.plus(ARCS * Epoch.DAY));
    private static final GravityField FIELD =
            new GravityField("zero", Scale.STANDARD, TideSystem.ZERO_TIDE, new Stokes(DEGREE), Optional.empty());

    private final Algebra algebra = new TestAlgebra();
    private final Random random = new Random(1);
    private final List<FieldTerm> terms = new ArrayList<>();
    private final MemoryStore store = new MemoryStore();

    /** The dense problem: each row's derivatives by name, with the observation under "". */
    private final List<Map<String, Double>> rows = new ArrayList<>();

    private final BitSet firstTable = new BitSet();
    private final Map<String, Double> redundancies = new HashMap<>();

    /** What the stack finds for the first table and for the constraints of each table of terms, and their rows. */
    private final Map<String, ResidualSum> sums = new HashMap<>();

    private final Map<String, BitSet> groups = new HashMap<>(Map.of("a", firstTable));
    private int widest;
    private boolean errorsOfNoise = true;

    @Test
    void parametersAndTermsMatchDenseQr() {
        addVaryingTerms();
        Stack.Result result = solve(false);
        Dense dense = new Dense();

        double[] values = StokesOrder.pack(result.solution().field().coefficients(), DEGREE);
        double[] sigmas = StokesOrder.pack(result.solution().field().sigmas().orElseThrow(), DEGREE);
        double[] shares = StokesOrder.pack(result.solution().contributions().get("a"), DEGREE);
        for (int k = 0; k < COUNT; k++) {
            dense.check("g" + k, values[k], sigmas[k]);
        }
        assertThat(shares).containsExactly(dense.shares(), within(1e-9));
        dense.check(result);
    }

    @Test
    void staticTermsTakeThePlaceOfTheCoefficients() {
        addVaryingTerms();
        terms.add(new FieldTerm("cells", dense(4, DEGREE), TimeFunction.CONSTANT));
        terms.add(new FieldTerm("more", dense(3, DEGREE), TimeFunction.CONSTANT));
        Stack.Result result = solve(false);

        new Dense().check(result);
        Stokes sum = new Stokes(DEGREE);
        result.shared().terms().stream()
                .filter(own -> own.term().isStatic())
                .forEach(own -> sum.add(1, own.coefficients()));
        assertThat(StokesOrder.pack(result.solution().field().coefficients(), DEGREE))
                .containsExactly(StokesOrder.pack(sum, DEGREE), within(1e-10));
    }

    @Test
    void omittingTheErrorsOfNoiseChangesNothingElse() {
        SharedSolution with = new StackTest().solveWithNoise(true);
        SharedSolution without = solveWithNoise(false);

        assertThat(without.terms().get(0).sigmas()[0]).isNaN();
        assertThat(without.terms()).zipSatisfy(with.terms(), (own, full) -> {
            assertThat(own.values()).containsExactly(full.values(), within(1e-12));
            if (!own.term().noise()) {
                assertThat(own.sigmas()).containsExactly(full.sigmas(), within(1e-12));
            }
        });
        assertThat(without.parameters())
                .zipSatisfy(
                        with.parameters(),
                        (own, full) -> assertThat(own.sigma()).isCloseTo(full.sigma(), within(1e-12)));
    }

    private SharedSolution solveWithNoise(boolean errors) {
        errorsOfNoise = errors;
        addVaryingTerms();
        terms.replaceAll(term -> new FieldTerm(
                term.table(), term.space(), term.time(), !term.table().equals("trend")));
        return solve(false).shared();
    }

    /** Three ties in a ring say no more than two. */
    @Test
    void conditionsThatFollowFromOthersAreNoObservations() {
        List<SpatialBasis.Condition> ring = IntStream.range(0, 3)
                .mapToObj(k -> new SpatialBasis.Condition(new int[] {k, (k + 1) % 3}, new double[] {3, -3}))
                .toList();
        terms.add(new FieldTerm(
                "cells", new TestBasis(dense(3, DEGREE).functions(), DEGREE, ring), TimeFunction.CONSTANT));
        solve(false);
        Dense dense = new Dense();
        double trace = groups.getOrDefault("cells", new BitSet()).stream()
                .mapToDouble(i -> dense.design.getRowVector(i).dotProduct(dense.inverse.getColumnVector(i)))
                .sum();
        assertThat(sums)
                .hasEntrySatisfying("cells", sum -> assertThat(sum.redundancy()).isCloseTo(2 - trace, within(1e-8)));
    }

    @Test
    void whatIsOverTakesNoSlots() {
        add("daily", dense(3, DEGREE), Optional.of(1.0 * Epoch.DAY), TimeBasis.Shape.CONSTANT);
        solve(false);

        // The static coefficients, the right-hand side, one day's coefficients, and two parameters.
        assertThat(widest).isEqualTo(COUNT + 1 + COUNT + 2);
        assertThat(store.size()).isEqualTo(ARCS - 1 + ARCS / 2 - 1);
    }

    @Test
    void anUndeterminedParameterIsNamed() {
        assertThatThrownBy(() -> solve(true))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("shared parameter 'bias from 2019-07-01")
                .hasMessageContaining("Constrain it");
    }

    @Test
    void freePiecesBesideTheStaticFieldAreNamed() {
        add("daily", harmonics(), Optional.of(1.0 * Epoch.DAY), TimeBasis.Shape.CONSTANT);

        assertThatThrownBy(() -> solve(false)).hasMessageContaining("[field.daily]");
    }

    private void addVaryingTerms() {
        add("daily", dense(3, DEGREE), Optional.of(1.0 * Epoch.DAY), TimeBasis.Shape.CONSTANT);
        add("linear", dense(4, 2), Optional.of(2.0 * Epoch.DAY), TimeBasis.Shape.LINEAR);
        add("trend", harmonics(), Optional.empty(), TimeBasis.Shape.CONSTANT);
    }

    private void add(String table, TestBasis basis, Optional<Double> spacing, TimeBasis.Shape shape) {
        new TimeBasis(Optional.empty(), spacing.isEmpty(), List.of(), Optional.empty(), spacing, shape)
                .functions(SPAN)
                .forEach(time -> terms.add(new FieldTerm(table, basis, time)));
    }

    private static TestBasis harmonics() {
        return new TestBasis(new double[][] {{0, 1, 0, 0, 0}, {0, 0, 0, 0, 1}}, 2, List.of());
    }

    private TestBasis dense(int size, int degree) {
        return new TestBasis(
                Stream.generate(() -> gaussian(StokesOrder.count(degree)))
                        .limit(size)
                        .toArray(double[][]::new),
                degree,
                IntStream.range(0, size)
                        .mapToObj(k -> new SpatialBasis.Condition(new int[] {k, (k + 1) % size}, new double[] {3, -1}))
                        .toList());
    }

    private double[] gaussian(int count) {
        return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
    }

    private Stack.Result solve(boolean degenerate) {
        try (Stack stack =
                new Stack(algebra, FIELD.with(StokesOrder.unpack(gaussian(COUNT), DEGREE)), DEGREE, terms, store)) {
            stack.shared().constraints().weigh("daily", 4);
            if (!errorsOfNoise) {
                stack.shared().omitErrorsOfNoise();
            }
            for (int day = 0; day < ARCS; day++) {
                Arc arc = new Arc(day, new Span(START.plus(day * Epoch.DAY), START.plus((day + 1) * Epoch.DAY)));
                stack.shared().eliminateUpTo(arc.span().start());
                addArc(stack, arc, degenerate);
                widest = Math.max(widest, stack.normals().width());
            }
            rows.add(Map.of("scale", 1 / 0.5, "", 1 / 0.5));
            for (FieldTerm term : terms) {
                double root = term.table().equals("daily") ? 2 : 1;
                for (SpatialBasis.Condition own : term.space().constraints()) {
                    groups.computeIfAbsent(term.table(), table -> new BitSet()).set(rows.size());
                    rows.add(Map.of(
                            term.key() + own.unknowns()[0],
                            root * own.factors()[0],
                            term.key() + own.unknowns()[1],
                            root * own.factors()[1]));
                }
            }
            Stack.Result result = stack.solve(FIELD);
            sums.putAll(stack.shared().constraints().residualSums());
            sums.put("a", stack.residualSum("a", redundancies.getOrDefault("a", 0.0), result.solution()));
            return result;
        }
    }

    /** Each arc starts from values of its own, and has its own GM and radius. */
    private void addArc(Stack stack, Arc arc, boolean degenerate) {
        Epoch from = START.plus((arc.index() - arc.index() % 2) * Epoch.DAY);
        SharedParameter scale = new SharedParameter("scale", "", 1, Optional.empty(), 0.5);
        SharedParameter bias = new SharedParameter(
                "bias", "m", 0, Optional.of(new Span(from, from.plus(2 * Epoch.DAY))), Double.POSITIVE_INFINITY);
        Parameter own = Parameter.free("own", Owner.ofTable("a"), "own", arc.span());
        List<Parameter> parameters = List.of(
                own,
                own.withShared(Optional.of(scale)).withValue(random.nextGaussian()),
                own.withShared(Optional.of(bias)).withValue(random.nextGaussian()));
        Scale conventions = new Scale(Scale.STANDARD.gm() * (1 + 0.01 * arc.index()), Scale.STANDARD.radius() * 1.01);
        double[] factors = StokesOrder.factors(Scale.STANDARD, conventions, DEGREE);
        double[] start = gaussian(COUNT);
        List<FieldTerm> acting =
                terms.stream().filter(term -> term.actsIn(arc.span())).toList();
        Map<String, double[]> values = new HashMap<>();
        Map<String, Integer> varying = new LinkedHashMap<>();
        for (FieldTerm term : acting) {
            values.put(term.key(), gaussian(StokesOrder.count(term.space().degree())));
            if (!term.time().isConstantIn(arc.span())) {
                varying.put(term.key(), term.space().degree());
            }
        }
        int added = varying.values().stream().mapToInt(StokesOrder::count).sum();
        Map<String, TableEquations> tables = new LinkedHashMap<>();
        for (String table : List.of("a", "b")) {
            double[][] compact = new double[ROWS][];
            double[][] stokes = new double[ROWS][];
            for (int i = 0; i < ROWS; i++) {
                Epoch epoch = arc.span().start().plus(i * arc.span().duration() / ROWS);
                double[] row = gaussian(4);
                row[2] = degenerate ? 3 * row[0] : row[2];
                double[] byField = gaussian(COUNT);
                double[] standard = IntStream.range(0, COUNT)
                        .mapToDouble(k -> byField[k] * factors[k])
                        .toArray();
                Map<String, Double> named = new HashMap<>(
                        Map.of("own" + arc.index(), row[0], "scale", row[1], bias.key(), row[2], "", row[3]));
                IntStream.range(0, COUNT)
                        .filter(k -> terms.stream().noneMatch(FieldTerm::isStatic))
                        .forEach(k -> named.put("g" + k, standard[k]));
                row[3] -= row[1] * (1 + parameters.get(1).value())
                        + row[2] * parameters.get(2).value()
                        + Vectors.dot(byField, start);
                DoubleStream.Builder columns = DoubleStream.builder();
                Arrays.stream(byField).forEach(columns);
                for (FieldTerm term : terms.stream()
                        .filter(each -> each.isStatic() || acting.contains(each))
                        .toList()) {
                    double time = term.time().at(epoch);
                    double[][] functions = ((TestBasis) term.space()).functions();
                    double[] leading = Arrays.copyOf(standard, functions[0].length);
                    IntStream.range(0, functions.length)
                            .forEach(k -> named.put(term.key() + k, time * Vectors.dot(leading, functions[k])));
                    row[3] -= term.isStatic() ? 0 : time * Vectors.dot(leading, values.get(term.key()));
                    Arrays.stream(byField, 0, varying.containsKey(term.key()) ? leading.length : 0)
                            .forEach(value -> columns.add(time * value));
                }
                firstTable.set(rows.size(), table.equals("a"));
                rows.add(named);
                compact[i] = row;
                stokes[i] = columns.build().toArray();
            }
            try (TableSums sums = new TableSums(algebra, 3, DEGREE, added, new Updates(algebra, false))) {
                sums.add(
                        new int[] {0, 1, 2},
                        compact,
                        into -> IntStream.range(0, ROWS).forEach(i -> into.write(0, i, stokes[i], 0, into.rows())));
                tables.put(table, sums.finish());
            }
        }
        ArcEquations equations = new ArcEquations(
                arc, parameters, List.of(), algebra.zeros(COUNT + added, 0), DEGREE, tables, varying, Set.of());
        try (Elimination elimination = new Elimination(algebra, equations, Conditions.NONE, true)) {
            elimination.redundancies().forEach((table, left) -> redundancies.merge(table, left, Double::sum));
            stack.add(
                    elimination.reduced(terms, values),
                    new GravityField(
                            "own",
                            conventions,
                            TideSystem.ZERO_TIDE,
                            StokesOrder.unpack(start, DEGREE),
                            Optional.empty()));
        }
    }

    private final class Dense {

        private final List<String> names = rows.stream()
                .flatMap(row -> row.keySet().stream())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        private final RealMatrix design = matrix(names);
        private final RealMatrix inverse =
                new QRDecomposition(design).getSolver().getInverse();
        private final RealVector observed = matrix(List.of("")).getColumnVector(0);
        private final RealVector solution = inverse.operate(observed);
        private final double varianceFactor =
                Math.pow(design.operate(solution).getDistance(observed), 2) / (rows.size() - names.size());

        private RealMatrix matrix(List<String> columns) {
            return MatrixUtils.createRealMatrix(rows.stream()
                    .map(row -> columns.stream()
                            .mapToDouble(name -> row.getOrDefault(name, 0.0))
                            .toArray())
                    .toArray(double[][]::new));
        }

        void check(String name, double value, double sigma) {
            double expected = Math.sqrt(varianceFactor)
                    * inverse.getRowVector(names.indexOf(name)).getNorm();
            assertThat(value).as(name).isCloseTo(solution.getEntry(names.indexOf(name)), within(1e-8 * expected));
            assertThat(sigma).as(name).isCloseTo(expected, within(1e-8 * expected));
        }

        void check(Stack.Result result) {
            RealVector residuals = design.operate(solution).subtract(observed);
            assertThat(sums).containsOnlyKeys(groups.keySet()).allSatisfy((group, sum) -> {
                BitSet own = groups.getOrDefault(group, new BitSet());
                assertThat(sum.squares())
                        .as(group)
                        .isCloseTo(
                                own.stream()
                                        .mapToDouble(i -> Math.pow(residuals.getEntry(i), 2))
                                        .sum(),
                                within(1e-7));
                assertThat(sum.redundancy())
                        .as(group)
                        .isCloseTo(
                                own.stream()
                                        .mapToDouble(
                                                i -> 1 - design.getRowVector(i).dotProduct(inverse.getColumnVector(i)))
                                        .sum(),
                                within(1e-8));
            });
            assertThat(result.solution().varianceFactor()).isCloseTo(varianceFactor, within(1e-9));
            assertThat(result.solution().redundancy()).isEqualTo(rows.size() - names.size());
            assertThat(result.shared().parameters())
                    .hasSize(1 + ARCS / 2)
                    .allSatisfy(own -> check(own.parameter().key(), own.value(), own.sigma()));
            assertThat(result.shared().terms())
                    .hasSameSizeAs(terms)
                    .allSatisfy(own -> IntStream.range(0, own.values().length)
                            .forEach(k -> check(own.term().key() + k, own.values()[k], own.sigmas()[k])));
        }

        /** The diagonal of what the solution makes of the first table's share of a field's signal. */
        double[] shares() {
            RealMatrix others =
                    matrix(names.stream().filter(name -> !name.startsWith("g")).toList());
            RealMatrix field =
                    matrix(IntStream.range(0, COUNT).mapToObj(k -> "g" + k).toList());
            RealMatrix reduced = field.subtract(
                    others.multiply(new QRDecomposition(others).getSolver().solve(field)));
            return IntStream.range(0, COUNT)
                    .mapToDouble(k -> firstTable.stream()
                            .mapToDouble(i -> inverse.getEntry(names.indexOf("g" + k), i) * reduced.getEntry(i, k))
                            .sum())
                    .toArray();
        }
    }
}
