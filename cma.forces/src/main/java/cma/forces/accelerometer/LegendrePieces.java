package cma.forces.accelerometer;

import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Least-squares polynomials of some vector signals, piece by piece. What the fit leaves out is orthogonal to 1 and t, so
 * it changes neither velocity nor position at a piece's end, and an integrator's nodes cannot alias it.
 */
final class LegendrePieces {
    /** Degree 7, which the collocation of the lowest order still integrates exactly. */
    private static final int TERMS = 8;

    /** Applied within each second, where Level-1B data have no kink. */
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(3, 0, 1);

    private final List<Epoch> bounds;

    /** By signal, by piece, and then three coordinates for each degree. */
    private final double[][][] coefficients;

    LegendrePieces(List<Epoch> bounds, int signals, Function<Epoch, List<Vector3D>> values) {
        this.bounds = bounds;
        coefficients = new double[signals][bounds.size() - 1][3 * TERMS];
        for (int piece = 0; piece < bounds.size() - 1; piece++) {
            double length = bounds.get(piece + 1).minus(bounds.get(piece));
            int parts = (int) Math.ceil(length);
            for (int node = 0; node < parts * RULE.getNumberOfPoints(); node++) {
                int part = node / RULE.getNumberOfPoints();
                int point = node % RULE.getNumberOfPoints();
                double tau = (part + RULE.getPoint(point)) / parts;
                // A piece of a few seconds at a span's end has too few nodes for all degrees.
                add(
                        piece,
                        values.apply(bounds.get(piece).plus(tau * length)),
                        legendre(tau),
                        RULE.getWeight(point) / parts,
                        Math.min(TERMS, parts + 1));
            }
        }
    }

    /** The span's ends, and between them the whole multiples of the length, so that all spans share their pieces. */
    static List<Epoch> bounds(Span span, int length) {
        List<Epoch> bounds = new ArrayList<>(List.of(span.start()));
        for (long k = Math.floorDiv(span.start().seconds(), length) + 1;
                Epoch.ofSeconds(k * length).isBefore(span.end());
                k++) {
            bounds.add(Epoch.ofSeconds(k * length));
        }
        bounds.add(span.end());
        return bounds;
    }

    Function<Epoch, Vector3D> only(int signal) {
        return function(bounds, coefficients[signal]);
    }

    /** The weighted sum of the signals. */
    Function<Epoch, Vector3D> combined(double[] weights) {
        double[][] sum = new double[bounds.size() - 1][3 * TERMS];
        for (int signal = 0; signal < weights.length; signal++) {
            for (int piece = 0; piece < sum.length; piece++) {
                for (int i = 0; i < 3 * TERMS; i++) {
                    sum[piece][i] += weights[signal] * coefficients[signal][piece][i];
                }
            }
        }
        return function(bounds, sum);
    }

    private void add(int piece, List<Vector3D> values, double[] legendre, double weight, int terms) {
        for (int signal = 0; signal < values.size(); signal++) {
            Vector3D value = values.get(signal);
            double[] c = coefficients[signal][piece];
            for (int k = 0; k < terms; k++) {
                double factor = (2 * k + 1) * weight * legendre[k];
                c[3 * k] += factor * value.getX();
                c[3 * k + 1] += factor * value.getY();
                c[3 * k + 2] += factor * value.getZ();
            }
        }
    }

    private static Function<Epoch, Vector3D> function(List<Epoch> bounds, double[][] pieces) {
        return epoch -> {
            int piece = Samples.interval(bounds, epoch);
            Epoch start = bounds.get(piece);
            double[] legendre =
                    legendre(epoch.minus(start) / bounds.get(piece + 1).minus(start));
            double[] sum = new double[3];
            for (int i = 0; i < 3 * TERMS; i++) {
                sum[i % 3] += pieces[piece][i] * legendre[i / 3];
            }
            return new Vector3D(sum);
        };
    }

    private static double[] legendre(double tau) {
        double[] p = new double[TERMS];
        p[0] = 1;
        p[1] = 2 * tau - 1;
        for (int k = 2; k < TERMS; k++) {
            p[k] = ((2 * k - 1) * p[1] * p[k - 1] - (k - 1) * p[k - 2]) / k;
        }
        return p;
    }
}
