package cma.api.gravity;

import java.util.Optional;

/**
 * The Earth's gravity field at one time, with the conventions that it is stated in.
 *
 * @param sigmas standard deviations, of the coefficients' degree
 */
public record GravityField(
        String name, Scale scale, TideSystem tideSystem, Stokes coefficients, Optional<Stokes> sigmas) {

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
                name, scale, tideSystem, coefficients.toDegree(degree), sigmas.map(s -> s.toDegree(degree)));
    }

    /** The same potential, stated with another GM and radius. */
    public GravityField in(Scale other) {
        return new GravityField(
                name, other, tideSystem, scale.convert(coefficients, other), sigmas.map(s -> scale.convert(s, other)));
    }

    /** The same Earth, stated in another tide system. A field that ends below degree 2 only changes its label. */
    public GravityField in(TideSystem other) {
        Stokes shifted = coefficients.toDegree(degree());
        if (degree() >= 2) {
            Stokes shift = new Stokes(2);
            shift.set(2, 0, tideSystem.shiftTo(other), 0);
            shifted.add(1, Scale.STANDARD.convert(shift, scale));
        }
        return new GravityField(name, scale, other, shifted, sigmas);
    }
}
