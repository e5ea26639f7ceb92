package cma.estimation.celestial.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cma.api.algebra.Matrix;
import cma.api.estimation.ArcEquations;
import cma.api.estimation.Parameter;
import cma.api.estimation.Solution;
import cma.api.estimation.StokesOrder;
import cma.api.force.Constraint;
import cma.api.force.Force;
import cma.api.force.OrbitParameter;
import cma.api.force.ParameterSet;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.orbit.Axis;
import cma.api.parameters.FieldTerm;
import cma.api.parameters.SharedParameter;
import cma.api.parameters.SharedSolution;
import cma.api.parameters.TimeFunction;
import cma.api.service.Bound;
import cma.api.service.PerAxis;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.estimation.celestial.Scenario;
import cma.estimation.celestial.data.ArcData;
import cma.estimation.celestial.data.DecorrelationFilter;
import cma.estimation.celestial.data.ObservationGroup;
import cma.estimation.celestial.partials.LegEquations;
import cma.estimation.celestial.partials.Linearization;
import cma.estimation.celestial.partials.SatelliteCombinations;
import cma.estimation.celestial.partials.Unknowns;
import cma.estimation.solve.Conditions;
import cma.estimation.solve.Elimination;
import cma.estimation.solve.MemoryStore;
import cma.estimation.solve.Stack;
import cma.estimation.solve.Sweep;
import cma.estimation.solve.TestBasis;
import cma.forces.parameters.Empirical;
import cma.numerics.dynamics.Propagator;
import cma.numerics.linear.Vectors;
import cma.numerics.normals.FactoredRows;
import cma.numerics.statistics.Autoregression;
import cma.testkit.TestJob;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The partials against finite differences, and the normal equations against their own dense design matrix. */
class NormalsTest {

    private static final int DEGREE = 4;

    private final Scenario scenario = new Scenario(1);
    private final TestJob job = scenario.job()
            .with(
                    "empirical",
                    new Empirical()
                            .create(
                                    new Empirical.Options(
                                            new PerAxis<>(Optional.empty(), Optional.of(1), Optional.of(0)),
                                            new PerAxis<>(Optional.empty(), Optional.of(1), Optional.empty())),
                                    Map.of()))
            .with("accelerations", Scenario.accelerations(2500, Optional.of(1e-8)))
            .with("pulse", (ParameterSet) (satellite, arc, covered) -> satellite.equals("A")
                    ? List.of()
                    : List.of(new OrbitParameter(
                            "along",
                            new Span(
                                    arc.span().start().plus(3600),
                                    arc.span().start().plus(3600)),
                            Axis.ALONG_TRACK::of,
                            Constraint.FREE)));
    private final ArcData data = ArcData.load(job, job.observations(), Scenario.ARC);
    private final Linearization linearization = linearize(-1, 0);
    private final int own = linearization.unknowns().size();
    private final int size = own + StokesOrder.count(DEGREE);

    /** Along the true orbits, with one unknown changed. */
    private Linearization linearize(int unknown, double change) {
        Unknowns unknowns = new Unknowns(
                new SatelliteCombinations(job, job.satellites()),
                scenario.initial,
                data.orbitParameters(job),
                data.fitted());
        double[] changes = new double[unknowns.size() + StokesOrder.count(DEGREE)];
        if (unknown >= 0) {
            changes[unknown] = change;
        }
        unknowns.correct(Arrays.copyOf(changes, unknowns.size()));
        Stokes field = Scenario.FIELD.coefficients().toDegree(Scenario.FIELD.degree());
        field.add(1, StokesOrder.unpack(Arrays.copyOfRange(changes, unknowns.size(), changes.length), DEGREE));
        return new Linearization(
                new Propagator(job, Scenario.FIELD.with(field), Scenario.PAIR, data.span())
                        .integrate(
                                unknowns.initialStates(),
                                unknowns.adjustments(),
                                data.span().end(),
                                true),
                unknowns);
    }

    /** A leg's weighted [A l] with every column written out, given that of the states of all legs. */
    private List<double[]> dense(LegEquations equations, List<double[]> states, FieldQuadrature quadrature, int size) {
        Linearization.Design design = linearization.design(equations);
        List<double[]> rows = new ArrayList<>();
        try (Matrix field = job.algebra().zeros(size - own, design.rows().length);
                FactoredRows stokes = quadrature.rows(equations)) {
            stokes.expand(field);
            for (double[] compact : design.rows()) {
                double[] row = new double[size + 1];
                field.read(0, rows.size(), row, own, size - own);
                row[size] = compact[compact.length - 1];
                for (int k = 0; k < design.unknowns().length; k++) {
                    int unknown = design.unknowns()[k];
                    if (unknown < own) {
                        row[unknown] += compact[k];
                    } else {
                        Vectors.add(row, compact[k], states.get(unknown - own));
                    }
                }
                rows.add(row);
            }
        }
        return rows;
    }

    /** The weighted [A l] of a table, as for one long arc without links. */
    private RealMatrix dense(ObservationGroup group) {
        return dense(group, new FieldColumns(Scale.STANDARD, DEGREE, List.of()));
    }

    private RealMatrix dense(ObservationGroup group, FieldColumns columns) {
        List<double[]> states = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        try (FieldQuadrature quadrature = new FieldQuadrature(job, linearization, columns)) {
            for (int leg = 0; leg + 1 < linearization.legs().count(); leg++) {
                states.addAll(dense(linearization.link(leg), states, quadrature, own + columns.count()));
            }
            LegEquations.cut(linearization.rows(group), linearization.orbits(), linearization.legs())
                    .forEach(equations -> rows.addAll(dense(equations, states, quadrature, own + columns.count())));
        }
        return MatrixUtils.createRealMatrix(rows.toArray(double[][]::new));
    }

    private static RealVector weightedResiduals(Linearization along, ObservationGroup group) {
        return new ArrayRealVector(LegEquations.cut(along.rows(group), along.orbits(), along.legs()).stream()
                .flatMap(equations -> Stream.of(equations.weighted(row -> new double[] {row.residual()})))
                .mapToDouble(row -> row[0])
                .toArray());
    }

    @Test
    void everyPartialMatchesFiniteDifferences() {
        List<RealMatrix> designs = data.groups().stream().map(this::dense).toList();
        for (int k = 0; k < size; k++) {
            // A step that moves the first satellite's or the second's positions by about 5 m.
            double step = 5
                    / 0.02
                    / Math.max(
                            designs.get(0).getColumnVector(k).getLInfNorm(),
                            designs.get(1).getColumnVector(k).getLInfNorm());
            Linearization above = linearize(k, step);
            Linearization below = linearize(k, -step);
            for (int t = 0; t < 3; t++) {
                ObservationGroup group = data.groups().get(t);
                RealVector expected = weightedResiduals(below, group)
                        .subtract(weightedResiduals(above, group))
                        .mapDivide(2 * step);
                assertThat(designs.get(t).getColumnVector(k).getDistance(expected) * step)
                        .as("unknown %d of %d in %s", k, own, group.table().name())
                        .isLessThan(1e-5 * expected.getNorm() * step + 1e-3);
            }
        }
    }

    @Test
    void partialsOfAFieldTermMatchFiniteDifferences() {
        TimeFunction wave = new TimeFunction.Standard(
                "wave",
                new GravityModel.Variation(
                        GravityModel.Shape.SINE, Scenario.ARC.span().start(), 4000 / Epoch.YEAR, Optional.empty()));
        FieldTerm term = new FieldTerm("tide", new TestBasis(new double[0][], 2, List.of()), wave);
        FieldColumns columns = new FieldColumns(Scale.STANDARD, DEGREE, List.of(term));
        ObservationGroup ranging = data.groups().get(2);
        RealMatrix design = dense(ranging, columns);
        for (int k = 0; k < columns.added(); k++) {
            double[] unit = new double[columns.added()];
            unit[k] = 1e-8;
            DoubleFunction<RealVector> residuals = sign -> {
                Force change = Force.ofPotential(
                        2, (epoch, sum) -> sum.add(sign * wave.at(epoch), StokesOrder.unpack(unit, 2)));
                Unknowns unknowns = linearization.unknowns();
                return weightedResiduals(
                        new Linearization(
                                new Propagator(
                                                job,
                                                Scenario.FIELD,
                                                List.of(new Bound<>("tide", "tide", "test", change)),
                                                Scenario.PAIR,
                                                data.span())
                                        .integrate(
                                                unknowns.initialStates(),
                                                unknowns.adjustments(),
                                                data.span().end(),
                                                true),
                                unknowns),
                        ranging);
            };
            RealVector expected =
                    residuals.apply(-1).subtract(residuals.apply(1)).mapDivide(2e-8);
            assertThat(design.getColumnVector(size + k).getDistance(expected)).isLessThan(1e-5 * expected.getNorm());
        }
    }

    /** Gives the last table a noise that reaches over three legs, and its dense rows the inverse of its covariance's factor. */
    private void decorrelate(ObservationGroup group, List<double[]> rows) {
        int count = group.epochs().size();
        double[] partials = new double[400];
        partials[0] = 0.1;
        partials[399] = 0.1;
        Autoregression process = new Autoregression(1, partials);
        double[] byLag = process.autocovariance(count);
        RealMatrix covariance = MatrixUtils.createRealMatrix(IntStream.range(0, count)
                .mapToObj(i -> IntStream.range(0, count)
                        .mapToDouble(j -> byLag[Math.abs(i - j)])
                        .toArray())
                .toArray(double[][]::new));
        double[][] lower = new CholeskyDecomposition(covariance).getL().getData();
        List<double[]> own = rows.subList(rows.size() - count, rows.size());
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                Vectors.add(own.get(i), -lower[i][j], own.get(j));
            }
            own.set(i, new ArrayRealVector(own.get(i)).mapDivide(lower[i][i]).toArray());
        }
        group.reweight(epoch -> 1, Optional.of(new DecorrelationFilter(group, List.of(process), 10)));
    }

    /** Shared or not, the parameters of a single arc give the same solution. */
    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "false, true"})
    void eliminationAndSolutionMatchQr(boolean someShared, boolean correlated) {
        List<double[]> rows = new ArrayList<>();
        data.groups().forEach(group -> Collections.addAll(rows, dense(group).getData()));
        if (correlated) {
            decorrelate(data.groups().get(2), rows);
        }
        List<Parameter> parameters = linearization.unknowns().parameters();
        for (int k = 0; k < own; k++) {
            if (Double.isFinite(parameters.get(k).sigma())) {
                double[] constraint = new double[size + 1];
                constraint[k] = 1 / parameters.get(k).sigma();
                rows.add(constraint);
            }
        }
        RealMatrix all = MatrixUtils.createRealMatrix(rows.toArray(double[][]::new));
        RealMatrix design = all.getSubMatrix(0, rows.size() - 1, 0, size - 1);
        var qr = new QRDecomposition(design).getSolver();
        RealVector expected = qr.solve(all.getColumnVector(size));
        double varianceFactor =
                Math.pow(design.operate(expected).getDistance(all.getColumnVector(size)), 2) / (rows.size() - size);
        RealMatrix inverse = qr.getInverse();

        ArcEquations equations = Normals.of(
                job,
                Scenario.ARC,
                linearization,
                data.fitted(),
                new FieldColumns(Scale.STANDARD, DEGREE, List.of()),
                new Shortcuts(true, false, Shortcuts.Use.ANY));
        Sweep sweep = new Sweep(job.algebra(), equations, Conditions.NONE);
        List<Parameter> marked = IntStream.range(0, own)
                .mapToObj(k -> parameters
                        .get(k)
                        .withShared(Optional.of(new SharedParameter(
                                        "p" + k,
                                        "",
                                        0,
                                        Optional.empty(),
                                        parameters.get(k).sigma()))
                                .filter(shared -> someShared && k >= 12 && k % 5 == 0)))
                .toList();
        try (Stack stack = new Stack(job.algebra(), Scenario.FIELD, DEGREE, List.of(), new MemoryStore());
                Elimination elimination =
                        new Elimination(job.algebra(), equations.with(marked), Conditions.NONE, true)) {
            stack.add(elimination.reduced(List.of(), Map.of()), Scenario.FIELD);
            Stack.Result result = stack.solve(Scenario.FIELD);
            Solution solution = result.solution();
            assertThat(result.shared().parameters().isEmpty()).isNotEqualTo(someShared);
            for (SharedSolution.Value shared : result.shared().parameters()) {
                int k = Integer.parseInt(shared.parameter().name().substring(1));
                double sigma =
                        Math.sqrt(varianceFactor) * inverse.getRowVector(k).getNorm();
                assertThat(shared.value()).isCloseTo(expected.getEntry(k), within(1e-3 * sigma));
                assertThat(shared.sigma()).isCloseTo(sigma, within(1e-3 * sigma));
            }
            double[] corrections = StokesOrder.pack(solution.field().coefficients(), DEGREE);
            Vectors.add(corrections, -1, StokesOrder.pack(Scenario.FIELD.coefficients(), DEGREE));
            double[] sigmas = StokesOrder.pack(solution.field().sigmas().orElseThrow(), DEGREE);
            RealVector orbitsAlone = new QRDecomposition(all.getSubMatrix(0, rows.size() - 1, 0, own - 1))
                    .getSolver()
                    .solve(all.getColumnVector(size));
            RealVector error = new ArrayRealVector(sweep.corrections()).subtract(orbitsAlone);
            assertThat(all.getSubMatrix(0, rows.size() - 1, 0, own - 1)
                            .operate(error)
                            .getNorm())
                    .isLessThan(1e-4);
            RealMatrix inverseAlone = new QRDecomposition(all.getSubMatrix(0, rows.size() - 1, 0, own - 1))
                    .getSolver()
                    .getInverse();
            double[] errors = sweep.errors();
            for (int k = 0; k < own; k++) {
                assertThat(errors[k]).isCloseTo(inverseAlone.getRowVector(k).getNorm(), withinPercentage(0.1));
            }
            // A table's contribution is the diagonal of what the solution makes of that table's share of a field's
            // signal.
            RealMatrix ofOrbits = design.getSubMatrix(0, rows.size() - 1, 0, own - 1);
            RealMatrix ofField = design.getSubMatrix(0, rows.size() - 1, own, size - 1);
            RealMatrix reduced = ofField.subtract(ofOrbits.multiply(inverseAlone.multiply(ofField)));
            int positionRows = dense(data.groups().get(0)).getRowDimension();
            double[] shares = StokesOrder.pack(solution.contributions().get("gps-0"), DEGREE);
            for (int k = 0; k < shares.length; k++) {
                assertThat(shares[k])
                        .isCloseTo(
                                inverse.getRowVector(own + k)
                                        .getSubVector(0, positionRows)
                                        .dotProduct(reduced.getColumnVector(k).getSubVector(0, positionRows)),
                                within(1e-3));
            }
            assertThat(solution.varianceFactor())
                    .isCloseTo(varianceFactor, within(1e-5))
                    .isCloseTo(1, within(0.1));
            for (int k = 0; k < corrections.length; k++) {
                double sigma = Math.sqrt(varianceFactor)
                        * inverse.getRowVector(own + k).getNorm();
                assertThat(corrections[k]).isCloseTo(expected.getEntry(own + k), within(1e-3 * sigma));
                assertThat(sigmas[k]).isCloseTo(sigma, within(1e-3 * sigma));
            }
        }
    }
}
