package cma.numerics.quadrature;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.jspecify.annotations.Nullable;

/**
 * The Gauss-Legendre nodes on [0, 1], and the weights that integrate the polynomial through values at those nodes once
 * or twice, from 0 to any point. Immutable.
 */
public final class GaussRule {

    private static final Map<Integer, GaussRule> BY_SIZE = new ConcurrentHashMap<>();

    /** Integrators need the last bit of their few weights.  */
    private static final int EXACT_UP_TO = 16;

    private static final int HASH_BITS = 8;

    private final int size;
    private final double[] nodes;
    private final double[] barycentric;

    /** The coefficient of the Legendre polynomial k in the Lagrange polynomial j, by k and then j. */
    private final double[][] expansion;

    /** The weights found last, by a hash of τ: evenly spaced epochs ask for the same few. Threads may race for a place. */
    private final @Nullable Integrals[] recent = new Integrals[1 << HASH_BITS];

    private record Integrals(double tau, double[] once, double[] twice) {}

    private GaussRule(int size) {
        this.size = size;
        nodes = new double[size];
        barycentric = new double[size];
        expansion = new double[size][size];
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(size);
        if (size <= EXACT_UP_TO) {
            rule = polished(rule);
        }
        for (int j = 0; j < size; j++) {
            nodes[j] = (1 + rule.getPoint(j)) / 2;
            barycentric[j] = (j % 2 == 0 ? 1 : -1) * Math.sqrt(nodes[j] * (1 - nodes[j]) * rule.getWeight(j));
            double[] legendre = legendre(rule.getPoint(j), size);
            for (int k = 0; k < size; k++) {
                expansion[k][j] = (k + 0.5) * rule.getWeight(j) * legendre[k];
            }
        }
    }

    /** Newton's method on the Legendre polynomial in 34 digits, with the weights 2(1 − x²) / (n·P(n−1))². */
    private static GaussIntegrator polished(GaussIntegrator rule) {
        MathContext digits = MathContext.DECIMAL128;
        int n = rule.getNumberOfPoints();
        double[] points = new double[n];
        double[] weights = new double[n];
        for (int j = 0; j < n; j++) {
            BigDecimal x = new BigDecimal(rule.getPoint(j), digits);
            for (int step = 0; step < 2; step++) {
                BigDecimal before = BigDecimal.ONE;
                BigDecimal p = x;
                for (int k = 2; k <= n; k++) {
                    BigDecimal next = x.multiply(p)
                            .multiply(BigDecimal.valueOf(2L * k - 1))
                            .subtract(before.multiply(BigDecimal.valueOf(k - 1L)))
                            .divide(BigDecimal.valueOf(k), digits);
                    before = p;
                    p = next;
                }
                BigDecimal sineSquared = BigDecimal.ONE.subtract(x.multiply(x), digits);
                BigDecimal slope = before.subtract(x.multiply(p), digits).multiply(BigDecimal.valueOf(n));
                weights[j] = sineSquared
                        .add(sineSquared)
                        .divide(slope.multiply(slope), digits)
                        .doubleValue();
                x = x.subtract(p.multiply(sineSquared).divide(slope, digits), digits);
            }
            points[j] = x.doubleValue();
        }
        return new GaussIntegrator(points, weights);
    }

    /** The rule with that many nodes. */
    public static GaussRule of(int size) {
        return BY_SIZE.computeIfAbsent(size, GaussRule::new);
    }

    public int size() {
        return size;
    }

    public double node(int j) {
        return nodes[j];
    }

    /** The weights of the values at the nodes in their polynomial at {@code tau}, in the form of Wang and Xiang (2012). */
    public double[] interpolation(double tau) {
        double[] weights = new double[size];
        double sum = 0;
        for (int j = 0; j < size; j++) {
            weights[j] = barycentric[j] / (tau == nodes[j] ? 1e-100 : tau - nodes[j]);
            sum += weights[j];
        }
        for (int j = 0; j < size; j++) {
            weights[j] /= sum;
        }
        return weights;
    }

    /** The weights of the values at the nodes in the integral from 0 to {@code tau}. */
    public double[] integral(double tau) {
        return integrals(tau).once().clone();
    }

    /** The weights of the values at the nodes in the integral of that integral. */
    public double[] doubleIntegral(double tau) {
        return integrals(tau).twice().clone();
    }

    private Integrals integrals(double tau) {
        int place = (int) ((Double.doubleToLongBits(tau) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - HASH_BITS));
        Integrals found = recent[place];
        if (found == null || found.tau() != tau) {
            double[] once = integrated(legendre(2 * tau - 1, size + 2));
            found = new Integrals(tau, weights(once), weights(integrated(once)));
            recent[place] = found;
        }
        return found;
    }

    /** The weights of the values at the nodes in the coefficient of the Legendre polynomial of degree k. */
    public double[] legendreCoefficient(int k) {
        return expansion[k].clone();
    }

    private double[] weights(double[] ofLegendre) {
        double[] weights = new double[size];
        for (int k = 0; k < size; k++) {
            double[] row = expansion[k];
            for (int j = 0; j < size; j++) {
                weights[j] += ofLegendre[k] * row[j];
            }
        }
        return weights;
    }

    /** The integral of P(k) from −1 is (P(k+1) − P(k−1)) / (2k + 1), with P(−1) = −P(0); dτ is half of dx. */
    private static double[] integrated(double[] p) {
        double[] integrals = new double[p.length - 1];
        for (int k = 0; k < integrals.length; k++) {
            integrals[k] = (p[k + 1] - (k == 0 ? -p[0] : p[k - 1])) / (4 * k + 2);
        }
        return integrals;
    }

    private static double[] legendre(double x, int count) {
        double[] p = new double[count];
        p[0] = 1;
        for (int k = 1; k < count; k++) {
            p[k] = ((2 * k - 1) * x * p[k - 1] - (k > 1 ? (k - 1) * p[k - 2] : 0)) / k;
        }
        return p;
    }
}
