package cma.forces.tides;

import cma.api.force.Force;
import cma.api.gravity.Stokes;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.Arrays;

/**
 * A slow change of coefficients, evaluated at knots within a span and joined by Lagrange polynomials. Only the knots in
 * use are kept, so it is cheap for epochs that come roughly in order. For use by one thread.
 */
final class Knots implements Force.Change {
    /** In s. With six points, a quarter-diurnal wave is then off by less than 1e-8 of its amplitude. */
    private static final double SPACING = 300;

    private static final int POINTS = 6;
    private static final int KEPT = POINTS + 2;

    private final Force.Change exact;
    private final Span span;
    private final int intervals;
    private final Stokes[] values = new Stokes[KEPT];
    private final int[] held = new int[KEPT];

    Knots(Force.Change exact, int degree, Span span) {
        this.exact = exact;
        this.span = span;
        intervals = (int) Math.ceil(span.duration() / SPACING);
        Arrays.setAll(values, i -> new Stokes(degree));
        Arrays.fill(held, -1);
    }

    @Override
    public void addTo(Epoch epoch, Stokes change) {
        if (intervals < POINTS || !span.contains(epoch)) {
            exact.addTo(epoch, change);
            return;
        }
        double x = epoch.minus(span.start()) / span.duration() * intervals;
        int first = Math.max(0, Math.min((int) x + 1 - POINTS / 2, intervals + 1 - POINTS));
        for (int i = first; i < first + POINTS; i++) {
            double weight = 1;
            for (int j = first; j < first + POINTS; j++) {
                weight *= j == i ? 1 : (x - j) / (i - j);
            }
            change.add(weight, knot(i));
        }
    }

    private Stokes knot(int index) {
        int slot = index % KEPT;
        if (held[slot] != index) {
            values[slot].clear();
            exact.addTo(span.start().plus(span.duration() * index / intervals), values[slot]);
            held[slot] = index;
        }
        return values[slot];
    }
}
