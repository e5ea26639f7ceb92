package cma.estimation.celestial;

import cma.api.algebra.Algebra;
import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import cma.api.earth.Earth;
import cma.api.earth.EarthRotation;
import cma.api.estimation.StokesOrder;
import cma.api.gravity.Scale;
import cma.api.job.Job;
import cma.numerics.dynamics.Trajectories;
import cma.numerics.dynamics.Transition;
import cma.numerics.harmonics.FieldPartials;
import cma.numerics.quadrature.GaussRule;
import cma.numerics.statistics.Vectors;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The partial derivatives by the Stokes coefficients, as quadratures in the form of matrix products.
 *
 * <p>The arc is cut into segments. A row of the design matrix is a combination of the coefficients' accelerations at the
 * Gauss nodes since the start of its leg. Those are the same for all rows and tables, and are held for the few segments
 * in use. The small matrix that combines them is the kernel. Nothing is ever integrated for a single coefficient.
 */
final class FieldQuadrature implements AutoCloseable {

    /** In seconds. */
    static final double SEGMENT = 300;

    /**
     * @param accelerations a row for each coefficient, three Earth-fixed columns for each satellite and node
     * @param responses the rate of α under a unit acceleration, for each of those columns
     */
    private record Segment(double start, double length, Matrix accelerations, double[][] responses) {}

    private final Algebra algebra;
    private final Earth earth;
    private final Trajectories orbits;
    private final Legs legs;
    private final int satellites;
    private final FieldPartials partials;
    private final GaussRule rule;
    private final int coefficients;
    private final int perSatellite;
    private final TreeMap<Integer, Segment> segments = new TreeMap<>();
    private final Deque<Matrix> spare = new ArrayDeque<>();
    private final double[][] scratch;

    FieldQuadrature(Job job, Linearization linearization, Scale scale, int degree) {
        algebra = job.algebra();
        earth = job.earth();
        orbits = linearization.orbits();
        legs = linearization.legs();
        satellites = orbits.satellites().size();
        partials = new FieldPartials(degree, scale);
        rule = Resolution.rule(Resolution.frequency(orbits, earth, degree), SEGMENT);
        coefficients = StokesOrder.count(degree);
        perSatellite = 3 * rule.size();
        scratch = new double[3][coefficients];
    }

    /**
     * Writes a chunk's weighted design matrix, transposed. Chunks should come in the order of their legs.
     *
     * @param transposed a row for each coefficient, and a column for each weighted row of the chunk
     */
    void design(Chunk chunk, Matrix transposed) {
        List<Segment> used = segments(legs.start(chunk.leg()), chunk.end());
        int[] observed = chunk.blocks().stream()
                .flatMap(block -> block.rows().stream())
                .flatMap(row -> row.terms().stream())
                .mapToInt(Row.Term::satellite)
                .distinct()
                .sorted()
                .toArray();
        double[][] kernel = chunk.weighted(row -> kernel(row, used, observed));
        try (Matrix factors = algebra.ofColumns(kernel[0].length, kernel)) {
            for (int i = 0; i < used.size() * observed.length; i++) {
                int row = i * perSatellite;
                int skipped = 0;
                while (i > 0 && skipped < kernel.length && isZero(kernel[skipped], row)) {
                    skipped++;
                }
                Matrix accelerations = used.get(i / observed.length)
                        .accelerations()
                        .block(0, observed[i % observed.length] * perSatellite, coefficients, perSatellite);
                int rest = kernel.length - skipped;
                algebra.multiply(
                        1,
                        accelerations,
                        Op.PLAIN,
                        factors.block(row, skipped, perSatellite, rest),
                        Op.PLAIN,
                        i == 0 ? 0 : 1,
                        transposed.block(0, skipped, coefficients, rest));
            }
        }
    }

    private boolean isZero(double[] kernelRow, int from) {
        return Arrays.stream(kernelRow, from, from + perSatellite).allMatch(value -> value == 0);
    }

    /** The factors of the accelerations in one row: by segment, then satellite, node and component. */
    private double[] kernel(Row row, List<Segment> used, int[] observed) {
        double[] kernel = new double[used.size() * observed.length * perSatellite];
        for (Row.Term term : row.terms()) {
            for (int i = 0; i < used.size() && used.get(i).start() < term.time(); i++) {
                Segment segment = used.get(i);
                double[] weights = rule.integral(Math.min(1, (term.time() - segment.start()) / segment.length()));
                int at = (i * observed.length + Arrays.binarySearch(observed, term.satellite())) * perSatellite;
                for (int j = 0; j < perSatellite; j++) {
                    kernel[at + j] += weights[j / 3]
                            * segment.length()
                            * Vectors.dot(term.sensitivity(), segment.responses()[term.satellite() * perSatellite + j]);
                }
            }
        }
        return kernel;
    }

    /** The segments between two times, at least one. Earlier ones are let go. */
    private List<Segment> segments(double from, double to) {
        int first = (int) Math.round(from / SEGMENT);
        while (!segments.isEmpty() && segments.firstKey() < first) {
            spare.add(segments.pollFirstEntry().getValue().accelerations());
        }
        return IntStream.range(first, Math.max(first + 1, (int) Math.ceil(to / SEGMENT)))
                .mapToObj(index -> segments.computeIfAbsent(index, this::evaluate))
                .toList();
    }

    private Segment evaluate(int index) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        int columns = satellites * perSatellite;
        double start = index * SEGMENT;
        Segment segment = new Segment(
                start,
                Math.min(SEGMENT, orbits.span().duration() - start),
                spare.isEmpty() ? algebra.zeros(coefficients, columns) : spare.remove(),
                new double[columns][]);
        for (int j = 0; j < rule.size(); j++) {
            for (int s = 0; s < satellites; s++) {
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
        return segment;
    }

    @Override
    public void close() {
        spare.forEach(Matrix::close);
        segments.values().forEach(segment -> segment.accelerations().close());
    }
}
