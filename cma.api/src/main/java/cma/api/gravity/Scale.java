package cma.api.gravity;

import java.util.Locale;
import java.util.Optional;

/**
 * The two constants that give Stokes coefficients their meaning.
 *
 * @param gm in m³/s²
 * @param radius in m
 */
public record Scale(double gm, double radius) {

    /** That of EGM2008 and most GRACE fields. Forces state their changes of coefficients in it. */
    public static final Scale STANDARD = new Scale(3.986004415e14, 6_378_136.3);

    private static final double GRAVITATIONAL_CONSTANT = 6.6743e-11;

    /** Whether both are the Earth's within a hundredth. */
    public boolean isEarth() {
        return near(gm, STANDARD.gm) && near(radius, STANDARD.radius);
    }

    /** Why no body can have these constants in SI units, with the remedy; empty if one can. */
    public Optional<String> implausibility() {
        // The sphere of a comet's field has about 100 kg/m³, and the Earth has 5500.
        double density = gm / GRAVITATIONAL_CONSTANT / (4 * Math.PI / 3 * Math.pow(radius, 3));
        boolean earthInKilometres = new Scale(1e9 * gm, 1e3 * radius).isEarth();
        return gm > 0 && density > 10 && density < 3e4 && !earthInKilometres
                ? Optional.empty()
                : Optional.of("no planet or moon has " + describe()
                        + ". The radius must be in metres and GM in m^3/s^2, as in 6378136.3 and 3.986004415e14.");
    }

    /** Both constants with their units, for a message. */
    public String describe() {
        return String.format(Locale.ROOT, "GM = %.6e m^3/s^2 and a radius of %.1f m", gm, radius);
    }

    private static boolean near(double value, double other) {
        return Math.abs(value / other - 1) < 0.01;
    }

    /** A copy of coefficients in this scale that gives the same potential in the other one. */
    public Stokes convert(Stokes coefficients, Scale other) {
        return coefficients.scaled(n -> gm / other.gm * Math.pow(radius / other.radius, n));
    }
}
