package cma.estimation.celestial.partials;

import cma.api.orbit.State;
import cma.numerics.dynamics.Trajectories;
import cma.numerics.linear.Vectors;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Changes of an arc's unknowns, and what they do to the orbits to first order.
 *
 * @param values by unknown
 * @param alphas α(t) of each satellite, with t in seconds since the start of the orbits
 */
public record Correction(Trajectories orbits, double[] values, List<DoubleFunction<double[]>> alphas) {

    /** In seconds: how often {@link #largestShift} looks. */
    private static final double PROBE = 120;

    private static final int MOST_PROBES = 1000;

    double[] alpha(int satellite, double t) {
        return alphas.get(satellite).apply(t);
    }

    public State state(int satellite, double t) {
        return orbits.transition(satellite, t).changedBy(alpha(satellite, t));
    }

    /** With further changes of the orbits, by satellite. */
    public Correction plus(List<DoubleFunction<double[]>> others) {
        return new Correction(
                orbits,
                values,
                IntStream.range(0, alphas.size())
                        .<DoubleFunction<double[]>>mapToObj(s -> t -> {
                            double[] sum = alpha(s, t);
                            Vectors.add(sum, 1, others.get(s).apply(t));
                            return sum;
                        })
                        .toList());
    }

    /** How far any satellite moves, in m. */
    public double largestShift() {
        double largest = 0;
        int probes = (int) Math.min(MOST_PROBES, Math.ceil(orbits.span().duration() / PROBE));
        for (int i = 0; i <= probes; i++) {
            double t = orbits.span().duration() * ((double) i / probes);
            for (int s = 0; s < alphas.size(); s++) {
                largest = Math.max(
                        largest,
                        state(s, t)
                                .position()
                                .distance(orbits.transition(s, t).state().position()));
            }
        }
        return largest;
    }
}
