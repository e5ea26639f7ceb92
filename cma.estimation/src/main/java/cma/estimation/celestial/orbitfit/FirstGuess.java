package cma.estimation.celestial.orbitfit;

import cma.api.orbit.Orbit;
import cma.api.orbit.State;
import cma.api.service.InputException;
import cma.numerics.interpolation.Lagrange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A rough state from the first positions of an orbit, in spite of gaps and outliers among them. */
final class FirstGuess {

    private static final int POINTS = 7;
    private static final int CANDIDATES = 25;

    /** In seconds: the spacing that keeps both noise and truncation small, and the widest that is still usable
     * in a low orbit. That grows with the period. */
    private static final double SPACING = 30;

    private static final double WIDEST = 600;

    /** In m. */
    private static final double LOW_RADIUS = 7.2e6;

    private FirstGuess() {}

    /**
     * Differentiates polynomials through several runs of positions, and takes the state of median energy.
     *
     * @param orbit in the celestial frame
     */
    static State of(Orbit orbit, double gm) {
        List<Orbit.Point> points = orbit.points();
        double sampling = orbit.sampling();
        int stride = (int) Math.max(1, Math.min(Math.round(SPACING / sampling), (points.size() - 1) / (POINTS - 1)));
        double widest = WIDEST * Math.pow(Math.max(1, points.get(0).position().getNorm() / LOW_RADIUS), 1.5);
        double longest = (POINTS - 1) * Math.min(widest, 2 * stride * sampling);
        List<State> candidates = new ArrayList<>();
        for (int first = 0; first + (POINTS - 1) * stride < points.size() && candidates.size() < CANDIDATES; first++) {
            if (points.get(first + (POINTS - 1) * stride)
                            .epoch()
                            .minus(points.get(first).epoch())
                    <= longest) {
                Orbit.Point middle = points.get(first + POINTS / 2 * stride);
                candidates.add(new State(
                        middle.epoch(), middle.position(), Lagrange.velocity(points, middle, first, POINTS, stride)));
            }
        }
        if (candidates.isEmpty()) {
            throw new InputException("The orbit of " + orbit.satellite() + " cannot be started: that takes " + POINTS
                    + " successive positions at most " + (int) widest
                    + " s apart, and the arc has no such run among its " + points.size() + ".");
        }
        candidates.sort(Comparator.comparingDouble(state ->
                state.velocity().getNormSq() / 2 - gm / state.position().getNorm()));
        return candidates.get(candidates.size() / 2);
    }
}
