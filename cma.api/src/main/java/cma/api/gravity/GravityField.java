package cma.api.gravity;

import java.util.Optional;

/**
 * A gravity field, or a change of one, at one time, with the conventions that it is stated in.
 *
 * @param sigmas standard deviations, of the coefficients' degree
 * @param absent the coefficients that it has no value for
 */
public record GravityField(
        String name,
        Scale scale,
        TideSystem tideSystem,
        Stokes coefficients,
        Optional<Stokes> sigmas,
        AbsentCoefficients absent) {

    /** A fiftieth of the Earth's C20, and far above any change of it. */
    private static final double LEAST_FLATTENING = 1e-5;

    /** One that holds all coefficients up to its degree. */
    public GravityField(String name, Scale scale, TideSystem tideSystem, Stokes coefficients, Optional<Stokes> sigmas) {
        this(name, scale, tideSystem, coefficients, sigmas, AbsentCoefficients.NONE);
    }

    /** Whether a field with this C20 is a change of the Earth's, for a reader that must supply C00. */
    public static boolean isChange(Scale scale, double c20) {
        return scale.isEarth() && Math.abs(c20) < LEAST_FLATTENING;
    }

    /** Whether this is a change, such as GAC, and no whole field. C20 tells where it can, as files put 0 or 1 for C00 in both. */
    public boolean isChange() {
        return (scale.isEarth() && degree() >= 2 && !absent.contains(2, 0))
                ? isChange(scale, coefficients.c(2, 0))
                : Math.abs(coefficients.c(0, 0)) < 0.5;
    }

    /** Why no satellite of the Earth can move in this field, as words that follow its name; empty if one can. */
    public Optional<String> unfitForOrbits() {
        double c00 = coefficients.c(0, 0);
        if (!scale.isEarth() || Math.abs(scale.gm() / Scale.STANDARD.gm() - 1) > 1e-4) {
            return Optional.of("is no field of the Earth: it has " + scale.describe() + ", and the Earth has "
                    + Scale.STANDARD.describe() + ". Name a model of the Earth, or correct its header.");
        }
        if (Math.abs(c00 - 1) > 1e-4) {
            return Optional.of("has C00 = " + c00 + ", where a whole field has 1. "
                    + (isChange()
                            ? "It is a change of the field, such as GAC. Name a whole field."
                            : "Set C00 to 1 in its row of degree 0, or name another field."));
        }
        return Optional.empty();
    }

    public int degree() {
        return coefficients.degree();
    }

    /** Other coefficients in the same conventions, without sigmas. */
    public GravityField with(Stokes others) {
        return new GravityField(name, scale, tideSystem, others, Optional.empty());
    }

    /** Cut off at that degree, or filled up to it with zeros. */
    public GravityField toDegree(int degree) {
        return new GravityField(
                name,
                scale,
                tideSystem,
                coefficients.toDegree(degree),
                sigmas.map(s -> s.toDegree(degree)),
                absent.inDegrees(0, degree));
    }

    /** The same potential, stated with another GM and radius. */
    public GravityField in(Scale other) {
        return new GravityField(
                name,
                other,
                tideSystem,
                scale.convert(coefficients, other),
                sigmas.map(s -> scale.convert(s, other)),
                absent);
    }

    /** The same Earth, stated in another tide system. A field that ends below degree 2 only changes its label. */
    public GravityField in(TideSystem other) {
        Stokes shifted = coefficients.toDegree(degree());
        if (degree() >= 2 && !absent.contains(2, 0)) {
            Stokes shift = new Stokes(2);
            shift.set(2, 0, tideSystem.shiftTo(other), 0);
            shifted.add(1, Scale.STANDARD.convert(shift, scale));
        }
        return new GravityField(name, scale, other, shifted, sigmas, absent);
    }
}
