package cma.api.earth;

/** Doodson's six arguments at one instant, in rad. τ is Greenwich mean sidereal time + π − s. */
public record TideArguments(double tau, double s, double h, double p, double nPrime, double ps) {

    /**
     * The argument of a wave, in rad.
     *
     * @param doodson its Doodson number without the point: 255555 for M2, 55565 for 055.565
     */
    public double of(int doodson) {
        int k1 = doodson / 100_000;
        int k2 = doodson / 10_000 % 10 - 5;
        int k3 = doodson / 1000 % 10 - 5;
        int k4 = doodson / 100 % 10 - 5;
        int k5 = doodson / 10 % 10 - 5;
        int k6 = doodson % 10 - 5;
        return k1 * tau + k2 * s + k3 * h + k4 * p + k5 * nPrime + k6 * ps;
    }
}
