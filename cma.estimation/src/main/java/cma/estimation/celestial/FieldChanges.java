package cma.estimation.celestial;

import cma.api.earth.EarthRotation;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.job.Job;
import cma.estimation.celestial.equations.Resolution;
import cma.numerics.dynamics.Trajectories;
import cma.numerics.dynamics.Transition;
import cma.numerics.harmonics.FieldEvaluator;
import cma.numerics.harmonics.Truncations;
import cma.numerics.quadrature.GaussRule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * What other gravity fields would do to an arc's orbits, to first order: the coefficients α(t) of the difference of their
 * accelerations from the job's, by quadrature (Beutler et al. 2010a, eq. 16). For use by one thread.
 */
final class FieldChanges {

    /** In seconds. A time-variable model is taken at the middle of each. */
    private static final double SEGMENT = 300;

    private final Job job;
    private final Trajectories orbits;
    private final GaussRule rule;
    private final int segments;
    private final Map<Double, double[]> weights = new HashMap<>();

    /** By satellite, then by segment and node. */
    private final Node[][] nodes;

    /** @param reference the acceleration of the job's field, Earth-fixed like the position */
    private record Node(Transition transition, EarthRotation rotation, Vector3D position, Vector3D reference) {}

    /** @param degree the highest of any field */
    FieldChanges(Job job, Trajectories orbits, int degree) {
        this.job = job;
        this.orbits = orbits;
        int own = job.gravityModel().constant().degree();
        rule = Resolution.rule(Resolution.frequency(orbits, job.earth(), Math.max(degree, own)), SEGMENT);
        segments = (int) Math.ceil(orbits.span().duration() / SEGMENT);
        nodes = new Node[orbits.satellites().size()][segments * rule.size()];
        FieldEvaluator evaluator = new FieldEvaluator(own);
        for (int segment = 0; segment < segments; segment++) {
            GravityField field = at(job.gravityModel(), segment);
            for (int j = 0; j < rule.size(); j++) {
                for (int s = 0; s < nodes.length; s++) {
                    Transition transition = orbits.transition(s, segment * SEGMENT + rule.node(j) * length(segment));
                    EarthRotation rotation =
                            job.earth().rotation(transition.state().epoch());
                    Vector3D position = rotation.toEarthFixed(transition.state().position());
                    nodes[s][segment * rule.size() + j] = new Node(
                            transition,
                            rotation,
                            position,
                            evaluator.acceleration(field.scale(), field.coefficients(), position));
                }
            }
        }
    }

    /** For each degree and within it each order, the model's α(t) of each satellite. */
    List<List<DoubleFunction<double[]>>> of(GravityModel model, int[] degrees, int[] orders) {
        Truncations truncations = new Truncations(degrees, orders);
        double[][][] rates = new double[degrees.length * orders.length][nodes.length][6 * nodes[0].length];
        for (int segment = 0; segment < segments; segment++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            GravityField field = at(model, segment);
            for (int s = 0; s < nodes.length; s++) {
                for (int i = segment * rule.size(); i < (segment + 1) * rule.size(); i++) {
                    Node node = nodes[s][i];
                    Vector3D[] accelerations =
                            truncations.accelerations(field.scale(), field.coefficients(), node.position());
                    for (int k = 0; k < rates.length; k++) {
                        System.arraycopy(
                                node.transition()
                                        .response(node.rotation()
                                                .toCelestial(accelerations[k].subtract(node.reference()))),
                                0,
                                rates[k][s],
                                6 * i,
                                6);
                    }
                }
            }
        }
        return Stream.of(rates)
                .map(bySatellite -> Stream.of(bySatellite).map(this::integral).toList())
                .toList();
    }

    private DoubleFunction<double[]> integral(double[] rates) {
        double[][] starts = new double[segments][6];
        for (int segment = 1; segment < segments; segment++) {
            starts[segment] = advance(starts[segment - 1], rates, segment - 1, SEGMENT);
        }
        return t -> {
            int segment = Math.min(segments - 1, (int) (t / SEGMENT));
            return advance(starts[segment], rates, segment, t - segment * SEGMENT);
        };
    }

    private double[] advance(double[] start, double[] rates, int segment, double elapsed) {
        double length = length(segment);
        double[] factors = weights.computeIfAbsent(elapsed / length, rule::integral);
        double[] alpha = start.clone();
        for (int j = 0, at = 6 * segment * factors.length; j < factors.length; j++) {
            for (int i = 0; i < 6; i++, at++) {
                alpha[i] += length * factors[j] * rates[at];
            }
        }
        return alpha;
    }

    private double length(int segment) {
        return Math.min(SEGMENT, orbits.span().duration() - segment * SEGMENT);
    }

    private GravityField at(GravityModel model, int segment) {
        return model.at(orbits.span().start().plus(segment * SEGMENT + length(segment) / 2))
                .in(job.gravityModel().constant().tideSystem());
    }
}
