package cma.numerics.dynamics;

import cma.api.integration.EquationsOfMotion;
import cma.api.job.Job;
import cma.api.orbit.State;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.numerics.harmonics.Attraction;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The equations of motion of all satellites of an arc, as one system so that they share what depends on time alone.
 * After their coordinates come, if asked for, six solutions of the variational equations for each (Beutler et al. 2010a,
 * eq. 14, without the tiny dependence on velocity).
 *
 * <p>The geopotential is the costly force. It is evaluated once for each time, and follows the satellite through its
 * gradient until that has moved by {@link #FIELD_REACH}, within one integration and from one to the next.
 */
final class Motion implements EquationsOfMotion {

    /** In m. At low orbits, the neglected second-order term is then below 1e-14 m/s². */
    private static final double FIELD_REACH = 1;

    /** In m. The same holds this far from a guide, as that term of the flattening is then added. The gradient
     * there lacks the faded degrees, which moves an orbit by less than 1e-5 of its distance from the guide. */
    private static final double CURVED_REACH = 10;

    /** In m. So far from its guide, a rough integration still takes the field from there. */
    private static final double GUIDE_REACH = 2e4;

    /** In m, and in m/s. The other forces are evaluated again when the state has changed by more. */
    private static final double DIRECT_REACH = 1e-3;

    private static final double DIRECT_SPEED_REACH = 1e-4;

    /** In m: 100 km below the poles. */
    private static final double LOWEST = 6.25e6;

    /** What is known of the forces on one satellite at one time. */
    private static final class Node {
        Vector3D fieldPosition = Vector3D.NaN;

        @Nullable
        Attraction field;

        boolean guided;
        Vector3D directPosition = Vector3D.NaN;
        Vector3D directVelocity = Vector3D.NaN;
        Vector3D direct = Vector3D.ZERO;
        long interval = -1;

        boolean reaches(Vector3D position) {
            return near(position, fieldPosition, guided ? CURVED_REACH : FIELD_REACH);
        }
    }

    private final Epoch origin;
    private final List<String> satellites;
    private final Geopotential geopotential;
    private final double flattening;
    private final List<DirectForces> direct;
    private final double[] gradient = new double[9];
    private Map<Double, Node[]> nodes = new HashMap<>();
    private Map<Double, Node[]> earlierNodes = new HashMap<>();
    private List<List<Adjustment>> adjustments = List.of();
    private long interval;
    private GuidedField guide;
    private boolean rough;
    private boolean overreached;

    Motion(Job job, Geopotential geopotential, List<String> satellites, Span span) {
        origin = span.start();
        this.satellites = satellites;
        this.geopotential = geopotential;
        flattening = geopotential.flattening();
        guide = new GuidedField(geopotential, origin, satellites.size(), Guide.NONE);
        direct = satellites.stream()
                .map(satellite -> new DirectForces(job, satellite, span))
                .toList();
    }

    /** Forgets the times that the last integration did not use. */
    void startIntegration(Guide along, boolean roughly) {
        guide = new GuidedField(geopotential, origin, satellites.size(), along);
        rough = roughly;
        overreached = false;
        earlierNodes = nodes;
        nodes = new HashMap<>();
    }

    /** Whether this integration has carried the field beyond its reach. */
    boolean overreached() {
        return overreached;
    }

    /** Sets, for each satellite, the parameters that act from now on. */
    void startInterval(List<List<Adjustment>> active) {
        adjustments = active;
        interval++;
    }

    @Override
    public int coordinates() {
        return 3 * satellites.size();
    }

    @Override
    public void accelerations(double t, double[] x, double[] v, double[] a) {
        Node[] known = nodesAt(t);
        for (int s = 0; s < known.length; s++) {
            refresh(s, known[s], t, vector(x, s), vector(v, s));
            sum(s, known[s], x, a);
        }
    }

    @Override
    public void estimate(double t, double[] x, double[] v, double[] a) {
        Node[] known = nodesAt(t);
        for (int s = 0; s < known.length; s++) {
            sum(s, known[s], x, a);
        }
    }

    /** The central term and the flattening about the celestial pole. */
    Vector3D rough(Vector3D position) {
        double squared = position.getNormSq();
        return flattening(position).add(-geopotential.gm() / (squared * Math.sqrt(squared)), position);
    }

    private Node[] nodesAt(double t) {
        Double key = t;
        Node[] known = nodes.get(key);
        if (known == null) {
            known = earlierNodes.remove(key);
            if (known == null) {
                known = new Node[satellites.size()];
                Arrays.setAll(known, s -> new Node());
            }
            nodes.put(key, known);
        }
        return known;
    }

    private void refresh(int satellite, Node node, double t, Vector3D position, Vector3D velocity) {
        if (!node.reaches(position)) {
            refreshField(satellite, node, t, position);
        }
        if (node.interval != interval
                || !near(position, node.directPosition, DIRECT_REACH)
                || !near(velocity, node.directVelocity, DIRECT_SPEED_REACH)) {
            State state = new State(origin.plus(t), position, velocity);
            Vector3D sum = direct.get(satellite).at(state);
            for (Adjustment adjustment : adjustments.get(satellite)) {
                sum = sum.add(adjustment.effect(state));
            }
            node.direct = sum;
            node.directPosition = position;
            node.directVelocity = velocity;
            node.interval = interval;
        }
    }

    private void refreshField(int satellite, Node node, double t, Vector3D position) {
        if (!(position.getNorm() > LOWEST)) {
            throw new InputException("The orbit of " + satellites.get(satellite) + " runs into the Earth at "
                    + origin.plus(t) + ". Check the unit and frame of its positions, and the size of the forces.");
        }
        double reach = rough ? GUIDE_REACH : CURVED_REACH;
        if (!(node.guided && near(position, node.fieldPosition, reach))) {
            Optional<GuidedField.Sample> expected = guide.at(satellite, t, at -> near(position, at, reach));
            GuidedField.Sample sample = expected.orElseGet(
                    () -> new GuidedField.Sample(position, geopotential.at(origin.plus(t), position)));
            node.guided = expected.isPresent();
            node.fieldPosition = sample.position();
            node.field = sample.field();
        }
        overreached |= !node.reaches(position);
    }

    private void sum(int satellite, Node node, double[] x, double[] a) {
        int at = 3 * satellite;
        Vector3D position = vector(x, satellite);
        Attraction field = node.field;
        if (field == null) {
            Arrays.fill(gradient, 0);
            put(flattening(position), a, at);
        } else {
            System.arraycopy(field.gradient(), 0, gradient, 0, 9);
            Vector3D shift = position.subtract(node.fieldPosition);
            Vector3D sum = field.acceleration().add(node.direct);
            if (node.guided && shift.getNormSq() > FIELD_REACH * FIELD_REACH) {
                sum = sum.add(new Vector3D(
                        0.5,
                        flattening(position),
                        0.5,
                        flattening(node.fieldPosition.subtract(shift)),
                        -1,
                        flattening(node.fieldPosition)));
            }
            put(sum, a, at);
            for (int i = 0; i < 3; i++) {
                a[at + i] += gradient[3 * i] * shift.getX()
                        + gradient[3 * i + 1] * shift.getY()
                        + gradient[3 * i + 2] * shift.getZ();
            }
        }
        double squared = position.getNormSq();
        double central = geopotential.gm() / (squared * Math.sqrt(squared));
        for (int i = 0; i < 3; i++) {
            a[at + i] -= central * x[at + i];
            double tidal = 3 * central / squared * x[at + i];
            for (int j = 0; j < 3; j++) {
                gradient[3 * i + j] += tidal * x[at + j];
            }
            gradient[4 * i] -= central;
        }
        int first = coordinates() + 18 * satellite;
        for (int z = first; z < Math.min(first + 18, x.length); z += 3) {
            for (int i = 0; i < 3; i++) {
                a[z + i] = gradient[3 * i] * x[z] + gradient[3 * i + 1] * x[z + 1] + gradient[3 * i + 2] * x[z + 2];
            }
        }
    }

    private Vector3D flattening(Vector3D position) {
        double squared = position.getNormSq();
        double size = 1.5 * flattening / (squared * squared * Math.sqrt(squared));
        double z = position.getZ();
        return new Vector3D(size * (5 * z * z / squared - 1), position, -2 * size * z, Vector3D.PLUS_K);
    }

    private static boolean near(Vector3D a, Vector3D b, double reach) {
        return a.distanceSq(b) <= reach * reach;
    }

    static Vector3D vector(double[] values, int index) {
        return new Vector3D(values[3 * index], values[3 * index + 1], values[3 * index + 2]);
    }

    static void put(Vector3D vector, double[] values, int at) {
        values[at] = vector.getX();
        values[at + 1] = vector.getY();
        values[at + 2] = vector.getZ();
    }
}
