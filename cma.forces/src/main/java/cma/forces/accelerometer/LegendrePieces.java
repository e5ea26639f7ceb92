package cma.forces.accelerometer;

import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.numerics.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Least-squares polynomials of some vector signals, piece by piece. What the fit leaves out is orthogonal to 1 and t, so
 * it changes neither velocity nor position at a piece's end, and an integrator's nodes cannot alias it.  Safe for all threads.
 */
final class LegendrePieces {

    /** Degree 7, which the collocation of the lowest order still integrates exactly. */
    private static final int TERMS = 8;

    /** Applied within each second, where Level-1B data have no kink. */
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(3, 0, 1);

    /** Writes three coordinates of each signal, at some seconds since the start of the span. */
    @FunctionalInterface
    interface Signals {
        void at(double t, double[] values);
    }

    private final List<Epoch> bounds;
    private final int length;

    /** By signal, then by piece, degree and coordinate. */
    private final double[][] coefficients;

    private record Place(Epoch epoch, int piece, double[] legendre) {}

    /** Dozens of parameters ask for one epoch in turn. Threads may race for it. */
    private @Nullable Place last;

    /**
     * @param length of a piece in seconds
     * @param blank whole pieces in which the signals are zero
     */
    LegendrePieces(Span span, int length, List<Span> blank, int count, Signals signals) {
        this.length = length;
        bounds = bounds(span, length);
        coefficients = new double[count][3 * TERMS * (bounds.size() - 1)];
        double[] values = new double[3 * count];
        double[][] sums = new double[TERMS][values.length];
        double[][] factors = {};
        for (int piece = 0; piece < bounds.size() - 1; piece++) {
            Span own = new Span(bounds.get(piece), bounds.get(piece + 1));
            if (blank.stream().anyMatch(own::overlaps)) {
                continue;
            }
            int parts = (int) Math.ceil(own.duration());
            if (factors.length != parts * RULE.getNumberOfPoints()) {
                factors = factors(parts);
            }
            double start = own.start().minus(span.start());
            double duration = own.duration();
            for (int node = 0; node < factors.length; node++) {
                signals.at(start + share(node, parts) * duration, values);
                for (int k = 0; k < factors[node].length; k++) {
                    Vectors.add(sums[k], factors[node][k], values);
                }
            }
            for (int k = 0; k < TERMS; k++) {
                for (int signal = 0; signal < count; signal++) {
                    System.arraycopy(sums[k], 3 * signal, coefficients[signal], 3 * (TERMS * piece + k), 3);
                }
                Arrays.fill(sums[k], 0);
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

    /** The whole pieces that a stretch touches. */
    static Span around(Span stretch, int length) {
        Epoch last = Epoch.ofSeconds(Math.floorDiv(stretch.end().seconds(), length) * length);
        return new Span(
                Epoch.ofSeconds(Math.floorDiv(stretch.start().seconds(), length) * length),
                last.isBefore(stretch.end()) ? last.plus(length) : last);
    }

    Function<Epoch, Vector3D> only(int signal) {
        return function(coefficients[signal]);
    }

    /** The weighted sum of the signals. */
    Function<Epoch, Vector3D> combined(double[] weights) {
        double[] sum = new double[coefficients[0].length];
        for (int signal = 0; signal < weights.length; signal++) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += weights[signal] * coefficients[signal][i];
            }
        }
        return function(sum);
    }

    /** The share of a piece that lies before a node. */
    private static double share(int node, int parts) {
        int part = node / RULE.getNumberOfPoints();
        return (part + RULE.getPoint(node % RULE.getNumberOfPoints())) / parts;
    }

    /** By node and degree, the weights of a signal in the coefficients. A piece of a few seconds has too few nodes for all degrees. */
    private static double[][] factors(int parts) {
        double[][] factors = new double[parts * RULE.getNumberOfPoints()][Math.min(TERMS, parts + 1)];
        for (int node = 0; node < factors.length; node++) {
            double[] legendre = legendre(share(node, parts));
            double weight = RULE.getWeight(node % RULE.getNumberOfPoints()) / parts;
            Arrays.setAll(factors[node], k -> (2 * k + 1) * weight * legendre[k]);
        }
        return factors;
    }

    private Function<Epoch, Vector3D> function(double[] c) {
        long first = Math.floorDiv(bounds.get(0).seconds(), length);
        return epoch -> {
            Place place = last;
            if (place == null || !place.epoch.equals(epoch)) {
                int piece =
                        (int) Math.max(0, Math.min(bounds.size() - 2, Math.floorDiv(epoch.seconds(), length) - first));
                Epoch start = bounds.get(piece);
                place = new Place(
                        epoch,
                        piece,
                        legendre(epoch.minus(start) / bounds.get(piece + 1).minus(start)));
                last = place;
            }
            int piece = place.piece;
            double[] legendre = place.legendre;
            double x = 0;
            double y = 0;
            double z = 0;
            for (int k = 0, at = 3 * TERMS * piece; k < TERMS; k++, at += 3) {
                x += c[at] * legendre[k];
                y += c[at + 1] * legendre[k];
                z += c[at + 2] * legendre[k];
            }
            return new Vector3D(x, y, z);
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
