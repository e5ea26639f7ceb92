package cma.numerics.dynamics;

import cma.api.time.Epoch;
import cma.numerics.harmonics.Attraction;
import cma.numerics.linear.Vectors;
import cma.numerics.quadrature.GaussRule;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The geopotential along a guide. An integrator's steps may be much shorter than the field needs, as beside an accelerometer.
 * The guide is then smoothed segment by segment, and the field along it is interpolated between as few nodes as its degree
 * allows. For use by one thread.
 */
final class GuidedField {

    /** In seconds. */
    private static final double SEGMENT = 900;

    /** Its polynomial follows a low orbit to millimetres. */
    private static final GaussRule PATH = GaussRule.of(14);

    /** In m/s²: the largest of the last two Legendre terms. A segment with a jump in the field has larger ones. */
    private static final double TAIL = 1e-13;

    /** In rad/s, at most. */
    private static final double EARTH_SPIN = 7.3e-5;

    /** Interpolation pays if the integrator asks this many times as often as there are nodes. */
    private static final double GAIN = 1.15;

    private static final int MOST_SPARE = 12;

    /** The field at a place near the satellite. */
    record Sample(Vector3D position, Attraction field) {}

    private final Geopotential geopotential;
    private final Epoch origin;
    private final Guide guide;
    private final int[] asked;
    private int segment = -1;
    private int askedBefore;

    /** By satellite, coordinate and node; empty where the guide has a gap. */
    private final double[][][] paths;

    /** By satellite, node and value; empty where it cannot be interpolated. */
    private final double[][][] fields;

    private GaussRule rule = PATH;
    private boolean evaluated;

    /** Nodes beyond those that a faded highest degree needs. Each segment that fails its test adds some. */
    private int spare;

    GuidedField(Geopotential geopotential, Epoch origin, int satellites, Guide guide) {
        this.geopotential = geopotential;
        this.origin = origin;
        this.guide = guide;
        asked = new int[satellites];
        paths = new double[satellites][][];
        fields = new double[satellites][][];
    }

    /** Empty unless the guide's place at that time is near enough. */
    Optional<Sample> at(int satellite, double t, Predicate<Vector3D> near) {
        enter((int) Math.floor(t / SEGMENT));
        asked[satellite]++;
        if (paths[satellite].length > 0 && askedBefore > GAIN * rule.size()) {
            double tau = t / SEGMENT - segment;
            Vector3D position = position(satellite, tau);
            if (near.test(position) && evaluate()[satellite].length > 0) {
                return Optional.of(new Sample(position, interpolate(fields[satellite], tau)));
            }
        }
        return guide.position(satellite, t)
                .filter(near)
                .map(position -> new Sample(position, geopotential.near(origin.plus(t), position)));
    }

    private void enter(int next) {
        if (next == segment) {
            return;
        }
        askedBefore = next == segment + 1 ? Arrays.stream(asked).max().orElse(0) : 0;
        Arrays.fill(asked, 0);
        segment = next;
        evaluated = false;
        double rate = 0;
        for (int s = 0; s < paths.length; s++) {
            paths[s] = askedBefore > PATH.size() ? path(s) : new double[0][];
            if (paths[s].length > 0) {
                rate = Math.max(rate, Vector3D.angle(position(s, 0), position(s, 1)) / SEGMENT);
            }
        }
        double phase = (geopotential.degree() + 2) * (rate + EARTH_SPIN) * SEGMENT / 2;
        rule = GaussRule.of(2 * (int) Math.ceil((phase + 2.5 * Math.cbrt(phase) + 9) / 2) + spare);
    }

    private double[][] path(int satellite) {
        double[][] path = new double[3][PATH.size()];
        for (int j = 0; j < PATH.size(); j++) {
            Optional<Vector3D> position = guide.position(satellite, (segment + PATH.node(j)) * SEGMENT);
            if (position.isEmpty()) {
                return new double[0][];
            }
            path[0][j] = position.get().getX();
            path[1][j] = position.get().getY();
            path[2][j] = position.get().getZ();
        }
        return path;
    }

    private Vector3D position(int satellite, double tau) {
        double[] weights = PATH.interpolation(tau);
        double[][] path = paths[satellite];
        return new Vector3D(
                Vectors.dot(weights, path[0]), Vectors.dot(weights, path[1]), Vectors.dot(weights, path[2]));
    }

    /** All satellites together, as they share what depends on time alone. */
    private double[][][] evaluate() {
        if (!evaluated) {
            evaluated = true;
            Arrays.setAll(fields, s -> new double[paths[s].length > 0 ? rule.size() : 0][]);
            for (int j = 0; j < rule.size(); j++) {
                Epoch epoch = origin.plus((segment + rule.node(j)) * SEGMENT);
                for (int s = 0; s < fields.length; s++) {
                    if (fields[s].length > 0) {
                        fields[s][j] = values(geopotential.near(epoch, position(s, rule.node(j))));
                    }
                }
            }
            for (int s = 0; s < fields.length; s++) {
                if (fields[s].length > 0 && !isSmooth(fields[s])) {
                    fields[s] = new double[0][];
                    spare = Math.min(MOST_SPARE, spare + MOST_SPARE / 2);
                }
            }
        }
        return fields;
    }

    private boolean isSmooth(double[][] values) {
        return IntStream.of(rule.size() - 2, rule.size() - 1)
                .mapToObj(k -> combined(values, rule.legendreCoefficient(k)))
                .allMatch(term -> new Vector3D(term[9], term[10], term[11]).getNormInf() < TAIL);
    }

    private Attraction interpolate(double[][] values, double tau) {
        double[] sum = combined(values, rule.interpolation(tau));
        return new Attraction(sum[12], new Vector3D(sum[9], sum[10], sum[11]), Arrays.copyOf(sum, 9));
    }

    private static double[] values(Attraction field) {
        double[] values = Arrays.copyOf(field.gradient(), 13);
        System.arraycopy(field.acceleration().toArray(), 0, values, 9, 3);
        values[12] = field.potential();
        return values;
    }

    private static double[] combined(double[][] values, double[] weights) {
        double[] sum = new double[values[0].length];
        for (int j = 0; j < weights.length; j++) {
            Vectors.add(sum, weights[j], values[j]);
        }
        return sum;
    }
}
