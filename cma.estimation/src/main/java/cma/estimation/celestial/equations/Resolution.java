package cma.estimation.celestial.equations;

import cma.api.earth.Earth;
import cma.api.orbit.State;
import cma.numerics.dynamics.Trajectories;
import cma.numerics.quadrature.GaussRule;

/** How densely a spherical harmonic must be sampled along orbits. */
public final class Resolution {
    /** In seconds: how often the angular rate is looked at. */
    private static final double PROBE = 300;

    /** In seconds: of a low orbit. */
    private static final double REVOLUTION = 5640;

    private Resolution() {}

    /** Whether the ground tracks of so many seconds resolve a degree: that takes twice as many revolutions (Colombo 1984). */
    public static boolean resolves(double duration, int degree) {
        return duration / REVOLUTION >= 2 * degree;
    }

    /** The angular frequency of the shortest wave of that degree, in rad/s. */
    public static double frequency(Trajectories orbits, Earth earth, int degree) {
        double rate = 0;
        for (double t = 0; t <= orbits.span().duration(); t += PROBE) {
            for (int s = 0; s < orbits.satellites().size(); s++) {
                State state = orbits.transition(s, t).state();
                rate = Math.max(
                        rate, state.velocity().getNorm() / state.position().getNorm());
            }
        }
        return (degree + 2)
                * (rate + earth.rotation(orbits.span().start()).spin().getNorm());
    }

    /** The Gauss rule that interpolates that wave over a length in seconds, to about 1e-8 of its own amplitude. */
    public static GaussRule rule(double frequency, double length) {
        double phase = frequency * length / 2;
        return GaussRule.of((int) Math.ceil(phase + 5 * Math.cbrt(phase) + 3));
    }
}
