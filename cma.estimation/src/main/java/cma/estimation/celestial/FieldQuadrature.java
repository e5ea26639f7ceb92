package cma.estimation.celestial;

import cma.api.algebra.Algebra;
import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import cma.api.earth.Earth;
import cma.api.earth.EarthRotation;
import cma.api.estimation.StokesOrder;
import cma.api.gravity.Scale;
import cma.api.job.Job;
import cma.api.orbit.State;
import cma.numerics.dynamics.Trajectories;
import cma.numerics.dynamics.Transition;
import cma.numerics.harmonics.FieldPartials;
import cma.numerics.quadrature.GaussRule;
import cma.numerics.statistics.Vectors;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The partial derivatives by the Stokes coefficients, as quadratures in the form of matrix products.
 *
 * <p>The arc is cut into segments. A row of the design matrix is a combination of the coefficients' α at the start of a
 * segment and of their accelerations at the Gauss nodes from there on. Those are the same for all rows and tables, and
 * are held for the few segments in use. The small matrix that combines them is the kernel. Nothing is ever integrated for
 * a single coefficient.
 */
final class FieldQuadrature implements AutoCloseable {

    /** In seconds. */
    static final double SEGMENT = 300;

    /**
     * @param alpha the coefficients' α at its start: a row for each coefficient, six columns for each combination
     * @param accelerations a row for each coefficient, three Earth-fixed columns for each satellite and node
     * @param responses the rate of α under a unit acceleration, for each of those columns
     */
    private record Segment(double start, double length, Matrix alpha, Matrix accelerations, double[][] responses) {}

    private final Algebra algebra;
    private final Earth earth;
    private final Trajectories orbits;
    private final Constellation constellation;
    private final FieldPartials partials;
    private final GaussRule rule;
    private final int coefficients;
    private final int perSatellite;
    private final int lastSegment;
    private final TreeMap<Integer, Segment> segments = new TreeMap<>();
    private final Deque<Segment> spare = new ArrayDeque<>();
    private final double[][] scratch;

    FieldQuadrature(Job job, Linearization linearization, Scale scale, int degree) {
        algebra = job.algebra();
        earth = job.earth();
        orbits = linearization.orbits();
        constellation = linearization.unknowns().constellation();
        partials = new FieldPartials(degree, scale);
        rule = GaussRule.of(nodes(degree));
        coefficients = StokesOrder.count(degree);
        perSatellite = 3 * rule.size();
        lastSegment = (int) Math.ceil(orbits.span().duration() / SEGMENT) - 1;
        scratch = new double[3][coefficients];
    }

    /** Enough nodes to interpolate the shortest wave along the orbits to about 1e-8 of its own amplitude. */
    private int nodes(int degree) {
        double rate = 0;
        for (double t = 0; t <= orbits.span().duration(); t += SEGMENT) {
            for (int s = 0; s < constellation.size(); s++) {
                State state = orbits.transition(s, t).state();
                rate = Math.max(
                        rate, state.velocity().getNorm() / state.position().getNorm());
            }
        }
        double phase = (degree + 2)
                * (rate + earth.rotation(orbits.span().start()).spin().getNorm())
                * SEGMENT
                / 2;
        return (int) Math.ceil(phase + 5 * Math.cbrt(phase) + 3);
    }

    /**
     * Writes a chunk's weighted design matrix, transposed. Chunks must come in the order of their starts.
     *
     * @param design the same chunk's rows for the arc's unknowns
     * @param transposed a row for each coefficient, and a column for each weighted row of the chunk
     */
    void design(Chunk chunk, ArcDesign design, Matrix transposed) {
        int first = segmentAt(chunk.start());
        int count = segmentAt(chunk.end()) - first + 1;
        advance(first, first + count - 1);
        int[] satellites = chunk.blocks().stream()
                .flatMap(block -> block.rows().stream())
                .flatMap(row -> row.terms().stream())
                .mapToInt(Row.Term::satellite)
                .distinct()
                .sorted()
                .toArray();
        int width = satellites.length * perSatellite;
        double[][] kernel = chunk.weighted(row -> kernel(row, first, count, satellites));
        try (Matrix states = Panels.transposed(algebra, design.rows(), design.stateSize());
                Matrix factors = Panels.transposed(algebra, kernel, count * width)) {
            algebra.multiply(1, segment(first).alpha(), Op.PLAIN, states, Op.PLAIN, 0, transposed);
            for (int i = 0; i < count * satellites.length; i++) {
                int row = i * perSatellite;
                int skipped = 0;
                while (skipped < kernel.length && isZero(kernel[skipped], row)) {
                    skipped++;
                }
                Matrix accelerations = segment(first + i / satellites.length)
                        .accelerations()
                        .block(0, satellites[i % satellites.length] * perSatellite, coefficients, perSatellite);
                int rest = kernel.length - skipped;
                algebra.multiply(
                        1,
                        accelerations,
                        Op.PLAIN,
                        factors.block(row, skipped, perSatellite, rest),
                        Op.PLAIN,
                        1,
                        transposed.block(0, skipped, coefficients, rest));
            }
        }
    }

    private boolean isZero(double[] kernelRow, int from) {
        return Arrays.stream(kernelRow, from, from + perSatellite).allMatch(value -> value == 0);
    }

    /** The factors of the accelerations in one row: by segment, then satellite, node and component. */
    private double[] kernel(Row row, int first, int count, int[] satellites) {
        double[] kernel = new double[count * satellites.length * perSatellite];
        for (Row.Term term : row.terms()) {
            for (int i = 0; i < count && segment(first + i).start() < term.time(); i++) {
                Segment segment = segment(first + i);
                double[] weights = rule.integral(Math.min(1, (term.time() - segment.start()) / segment.length()));
                int at = (i * satellites.length + Arrays.binarySearch(satellites, term.satellite())) * perSatellite;
                for (int j = 0; j < perSatellite; j++) {
                    kernel[at + j] += weights[j / 3]
                            * segment.length()
                            * Vectors.dot(term.sensitivity(), segment.responses()[term.satellite() * perSatellite + j]);
                }
            }
        }
        return kernel;
    }

    private int segmentAt(double t) {
        return Math.min(lastSegment, (int) (t / SEGMENT));
    }

    private Segment segment(int index) {
        return Objects.requireNonNull(segments.get(index));
    }

    /** Makes the segments up to the last, and lets go of those before the first. */
    private void advance(int first, int last) {
        for (int index = segments.isEmpty() ? 0 : segments.lastKey() + 1; index <= last; index++) {
            segments.put(index, evaluate(index));
            while (segments.firstKey() < Math.min(first, index)) {
                spare.add(segments.pollFirstEntry().getValue());
            }
        }
    }

    private Segment evaluate(int index) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        Segment old = spare.poll();
        int columns = constellation.size() * perSatellite;
        double start = index * SEGMENT;
        Segment segment = new Segment(
                start,
                Math.min(SEGMENT, orbits.span().duration() - start),
                old != null ? old.alpha() : algebra.zeros(coefficients, 6 * constellation.size()),
                old != null ? old.accelerations() : algebra.zeros(coefficients, columns),
                new double[columns][]);
        for (int j = 0; j < rule.size(); j++) {
            for (int s = 0; s < constellation.size(); s++) {
                Transition transition = orbits.transition(s, start + rule.node(j) * segment.length());
                EarthRotation rotation = earth.rotation(transition.state().epoch());
                partials.accelerations(rotation.toEarthFixed(transition.state().position()), scratch);
                for (int i = 0; i < 3; i++) {
                    int column = s * perSatellite + 3 * j + i;
                    segment.accelerations().write(0, column, scratch[i], 0, coefficients);
                    segment.responses()[column] = transition.response(
                            new Vector3D(rotation.element(i, 0), rotation.element(i, 1), rotation.element(i, 2)));
                }
            }
        }
        if (index > 0) {
            integrate(segment(index - 1), segment.alpha());
        }
        return segment;
    }

    /** Writes the α at the end of a segment. */
    private void integrate(Segment segment, Matrix alpha) {
        double[] weights = rule.integral(1);
        double[][] kernel = new double[segment.responses().length][alpha.columns()];
        for (int column = 0; column < kernel.length; column++) {
            constellation.addCombined(
                    column / perSatellite,
                    weights[column % perSatellite / 3] * segment.length(),
                    segment.responses()[column],
                    kernel[column]);
        }
        for (int i = 0; i < alpha.columns(); i++) {
            segment.alpha().read(0, i, scratch[0], 0, coefficients);
            alpha.write(0, i, scratch[0], 0, coefficients);
        }
        try (Matrix factors = Panels.transposed(algebra, kernel, alpha.columns())) {
            algebra.multiply(1, segment.accelerations(), Op.PLAIN, factors, Op.TRANSPOSED, 1, alpha);
        }
    }

    @Override
    public void close() {
        spare.addAll(segments.values());
        for (Segment segment : spare) {
            segment.alpha().close();
            segment.accelerations().close();
        }
    }
}
