package cma.estimation.celestial.equations;

import cma.api.algebra.Algebra;
import cma.api.algebra.Matrix;
import cma.api.earth.Earth;
import cma.api.earth.EarthRotation;
import cma.api.gravity.Scale;
import cma.api.job.Job;
import cma.estimation.celestial.partials.LegEquations;
import cma.estimation.celestial.partials.Legs;
import cma.estimation.celestial.partials.Linearization;
import cma.estimation.celestial.partials.ObservationEquation;
import cma.estimation.celestial.partials.WeightedLeg;
import cma.numerics.dynamics.Trajectories;
import cma.numerics.dynamics.Transition;
import cma.numerics.harmonics.FieldPartials;
import cma.numerics.linear.Vectors;
import cma.numerics.normals.Bands;
import cma.numerics.normals.Basis;
import cma.numerics.normals.FactoredRows;
import cma.numerics.quadrature.GaussRule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The partial derivatives by the Stokes coefficients, as quadratures in the form of matrix products.
 *
 * <p>A row of the design matrix is a combination of the coefficients' accelerations at the Gauss nodes of its leg. Those
 * are the same for all rows and tables, and are held for the few legs in use. Nothing is ever integrated for a single
 * coefficient.
 */
final class FieldQuadrature implements AutoCloseable {

    /** Evenly spaced epochs need the same few weights in every leg. Others are not worth keeping. */
    private static final int MOST_WEIGHTS = 4096;

    /**
     * The nodes of one satellite in one leg.
     *
     * @param basis the accelerations in three Earth-fixed directions, each at all nodes
     * @param responses the rate of each of the six α under a unit acceleration, for each vector of the basis
     */
    private record Nodes(Basis basis, double[][] responses) {}

    /** Weighted rows, as factors of the vectors of some bases. */
    private record Kernel(List<Basis> bases, double[][] rows) {}

    private final Algebra algebra;
    private final Earth earth;
    private final Trajectories orbits;
    private final Legs legs;
    private final FieldColumns columns;
    private final FieldPartials partials;

    private final GaussRule rule;
    private final Bands bands;
    private final int coefficients;
    private final double[][] scratch;
    private final TreeMap<Integer, List<Nodes>> held = new TreeMap<>();

    /** The rows that filters still reach back to, each in a small basis of its own. */
    private final IdentityHashMap<LegEquations, Kernel> condensed = new IdentityHashMap<>();

    private final Deque<Matrix> spare = new ArrayDeque<>();

    /** The weights of the basis in the integral over a share of a leg. */
    private final Map<Double, double[]> weights = new HashMap<>();

    FieldQuadrature(Job job, Linearization linearization, FieldColumns columns) {
        this.columns = columns;
        Scale scale = columns.scale();
        int degree = columns.degree();
        algebra = job.algebra();
        earth = job.earth();
        orbits = linearization.orbits();
        legs = linearization.legs();
        partials = new FieldPartials(degree, scale);
        double frequency = Resolution.frequency(orbits, earth, degree);
        rule = Resolution.rule(frequency, legs.length());
        bands = new Bands(
                degree,
                columns.added(),
                frequency * legs.length() / (2 * Math.PI),
                orbits.transition(0, 0).state().position().getNorm() / scale.radius());
        coefficients = columns.count();
        scratch = new double[3][coefficients];
    }

    /** For the compression of a leg's rows. */
    Bands bands() {
        return bands;
    }

    /** Writes a leg's weighted rows as the columns of a matrix, with what they depend on the field by themselves. */
    void expand(WeightedLeg leg, FactoredRows rows, Matrix transposed) {
        rows.expand(transposed);
        if (leg.own().observesField()) {
            columns.addDirect(algebra, leg, transposed);
        }
    }

    /**
     * @param leg the rows before it will not be asked for again
     * @param reached nor will a filter reach further back than this one
     */
    void release(int leg, int reached) {
        while (!held.isEmpty() && held.firstKey() < leg) {
            held.pollFirstEntry()
                    .getValue()
                    .forEach(nodes -> spare.add(nodes.basis().vectors()));
        }
        condensed.forEach((equations, kernel) -> {
            if (equations.leg() < reached) {
                kernel.bases().get(0).vectors().close();
            }
        });
        condensed.keySet().removeIf(equations -> equations.leg() < reached);
        if (weights.size() > MOST_WEIGHTS) {
            weights.clear();
        }
    }

    /** A leg's weighted rows, which last until it is released. */
    FactoredRows rows(LegEquations equations) {
        Kernel kernel = kernel(equations);
        return new FactoredRows(algebra, kernel.rows(), kernel.bases());
    }

    /**
     * The same after a filter.
     *
     * @param series how many the rows form in time; 0 keeps them dense
     */
    FactoredRows rows(WeightedLeg leg, int series) {
        if (leg.filter().length == 0) {
            return rows(leg.own());
        }
        try (FactoredRows own = rows(leg.own())) {
            FactoredRows.Condensed few =
                    own.condensed(bands, series, leg.design().rows());
            condensed.put(leg.own(), new Kernel(List.of(new Basis(few.vectors())), few.rows()));
        }
        List<Kernel> sources = leg.sources().stream()
                .map(source -> Objects.requireNonNull(condensed.get(source)))
                .toList();
        List<int[]> places = new ArrayList<>();
        int width = 0;
        for (Kernel source : sources) {
            places.add(IntStream.range(width, width + source.rows()[0].length).toArray());
            width += source.rows()[0].length;
        }
        return new FactoredRows(
                algebra,
                WeightedLeg.combine(
                        algebra,
                        leg.filter(),
                        sources.stream().map(Kernel::rows).toList(),
                        places,
                        width),
                sources.stream().flatMap(source -> source.bases().stream()).toList());
    }

    private Kernel kernel(LegEquations equations) {
        int count = Math.max(1, (int) Math.ceil(equations.end() / legs.length()) - equations.leg());
        int[] named = equations.blocks().stream()
                .flatMap(block -> block.rows().stream())
                .flatMap(row -> row.terms().stream())
                .mapToInt(ObservationEquation.Term::satellite)
                .distinct()
                .sorted()
                .toArray();
        // Rows that depend on no orbit still need a basis, with factors of zero.
        int[] observed = named.length == 0 ? new int[1] : named;
        List<Nodes> used = new ArrayList<>();
        for (int leg = equations.leg(); leg < equations.leg() + count; leg++) {
            List<Nodes> all = held.computeIfAbsent(leg, this::evaluate);
            Arrays.stream(observed).forEach(satellite -> used.add(all.get(satellite)));
        }
        return new Kernel(
                used.stream().map(Nodes::basis).toList(),
                equations.weighted(row -> factors(row, equations.leg(), used, observed)));
    }

    /** The factors of the accelerations in one row: by leg, then satellite, direction and node. */
    private double[] factors(ObservationEquation row, int firstLeg, List<Nodes> used, int[] observed) {
        int width = 3 * rule.size();
        double[] factors = new double[used.size() * width];
        double[] part = new double[width];
        double[] sum = new double[width];
        for (ObservationEquation.Term term : row.terms()) {
            for (int leg = firstLeg, at = Arrays.binarySearch(observed, term.satellite());
                    at < used.size() && legs.start(leg) < term.time();
                    leg++, at += observed.length) {
                double[] integral = weights.computeIfAbsent(
                        Math.min(1, (term.time() - legs.start(leg)) / length(leg)), this::integral);
                combine(term.sensitivity(), used.get(at).responses(), integral, part);
                System.arraycopy(factors, at * width, sum, 0, width);
                Vectors.add(sum, 1, part);
                System.arraycopy(sum, 0, factors, at * width, width);
            }
        }
        return factors;
    }

    private static void combine(double[] sensitivity, double[][] responses, double[] integral, double[] part) {
        Arrays.fill(part, 0);
        for (int k = 0; k < 6; k++) {
            Vectors.add(part, sensitivity[k], responses[k]);
        }
        for (int j = 0; j < part.length; j++) {
            part[j] *= integral[j];
        }
    }

    private double[] integral(double share) {
        double[] once = rule.integral(share);
        return IntStream.range(0, 3 * once.length)
                .mapToDouble(j -> once[j % once.length])
                .toArray();
    }

    private double length(int leg) {
        return Math.min(legs.length(), orbits.span().duration() - legs.start(leg));
    }

    private List<Nodes> evaluate(int leg) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        int width = 3 * rule.size();
        List<Nodes> all = Stream.generate(() -> new Nodes(
                        new Basis(spare.isEmpty() ? algebra.zeros(coefficients, width) : spare.remove()),
                        new double[6][width]))
                .limit(orbits.satellites().size())
                .toList();
        for (int j = 0; j < rule.size(); j++) {
            for (int s = 0; s < all.size(); s++) {
                Transition transition = orbits.transition(s, legs.start(leg) + rule.node(j) * length(leg));
                EarthRotation rotation = earth.rotation(transition.state().epoch());
                partials.accelerations(rotation.toEarthFixed(transition.state().position()), scratch);
                for (int i = 0; i < 3; i++) {
                    columns.extend(transition.state().epoch(), scratch[i]);
                    all.get(s).basis().vectors().write(0, i * rule.size() + j, scratch[i], 0, coefficients);
                    double[] response = transition.response(
                            new Vector3D(rotation.element(i, 0), rotation.element(i, 1), rotation.element(i, 2)));
                    for (int k = 0; k < 6; k++) {
                        all.get(s).responses()[k][i * rule.size() + j] = length(leg) * response[k];
                    }
                }
            }
        }
        return all;
    }

    @Override
    public void close() {
        release(Integer.MAX_VALUE, Integer.MAX_VALUE);
        spare.forEach(Matrix::close);
    }
}
