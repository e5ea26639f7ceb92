package cma.numerics.quadrature;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The Gauss-Legendre nodes on [0, 1], and the weights that integrate the polynomial through values at those nodes once
 * or twice, from 0 to any point. Immutable.
 */
public final class GaussRule {

    private static final Map<Integer, GaussRule> BY_SIZE = new ConcurrentHashMap<>();

    /** Integrators need the last bit of their few weights. For many nodes that would take seconds. */
    private static final int EXACT_UP_TO = 16;

    private final int size;
    private final double[] nodes;

    /** The coefficient of the Legendre polynomial k in the Lagrange polynomial j, by k and then j. */
    private final double[][] expansion;

    private GaussRule(int size) {
        this.size = size;
        nodes = new double[size];
        expansion = new double[size][size];
        GaussIntegrator rule = size <= EXACT_UP_TO
                ? new GaussIntegratorFactory().legendreHighPrecision(size)
                : new GaussIntegratorFactory().legendre(size);
        for (int j = 0; j < size; j++) {
            nodes[j] = (1 + rule.getPoint(j)) / 2;
            double[] legendre = legendre(rule.getPoint(j), size);
            for (int k = 0; k < size; k++) {
                expansion[k][j] = (k + 0.5) * rule.getWeight(j) * legendre[k];
            }
        }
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

    /** The weights of the values at the nodes in the integral from 0 to {@code tau}. */
    public double[] integral(double tau) {
        return weights(integrated(legendre(2 * tau - 1, size + 1)));
    }

    /** The weights of the values at the nodes in the integral of that integral. */
    public double[] doubleIntegral(double tau) {
        double[] once = integrated(legendre(2 * tau - 1, size + 2));
        return weights(integrated(once));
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
