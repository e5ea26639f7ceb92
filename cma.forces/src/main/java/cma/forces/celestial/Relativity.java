package cma.forces.celestial;

import cma.api.earth.Earth;
import cma.api.force.Force;
import cma.api.force.ForceModel;
import cma.api.gravity.Scale;
import cma.api.orbit.State;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.OptionException;
import cma.api.service.ServiceName;
import cma.api.verdict.Finding;
import cma.api.verdict.NeededForField;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** IERS Conventions (2010), eq. 10.12, with β = γ = 1. */
@Component
@ServiceName("relativity")
@Help("General relativity: the Schwarzschild, Lense-Thirring and de Sitter terms. Needs no ephemeris")
@NeededForField(effect = "relativity", size = 1e-11, severity = Finding.Severity.NOTE)
public final class Relativity implements ForceModel<Relativity.Options> {
    private static final double LIGHT_SPEED = 299_792_458;

    /** The Earth's gravitational radius GM/c², in m. */
    private static final double EARTH = Scale.STANDARD.gm() / (LIGHT_SPEED * LIGHT_SPEED);

    /** The Earth's angular momentum per mass, in m²/s. */
    private static final double MOMENTUM = 9.8e8;

    private static final double SUN_GM = 1.32712440041e20;
    private static final double AU = 1.495978707e11;
    private static final double ECCENTRICITY = 0.016709;
    private static final double OBLIQUITY = Math.toRadians(23.43928);
    private static final Vector3D ECLIPTIC_POLE = new Vector3D(0, -Math.sin(OBLIQUITY), Math.cos(OBLIQUITY));

    /** The three lines of the equation. */
    public enum Term {
        SCHWARZSCHILD,
        LENSE_THIRRING,
        DE_SITTER
    }

    public record Options(
            @Help("The terms that act") @Default("[\"schwarzschild\", \"lense-thirring\", \"de-sitter\"]")
            List<Term> terms) {}

    @Override
    public Force create(Options options, Earth earth) {
        if (options.terms().isEmpty()) {
            throw new OptionException("terms", "The list is empty. Name a term, or remove the table.");
        }
        Set<Term> terms = EnumSet.copyOf(options.terms());
        return Force.ofAcceleration(state -> {
            Vector3D sum = Vector3D.ZERO;
            for (Term term : terms) {
                sum = sum.add(
                        switch (term) {
                            case SCHWARZSCHILD -> schwarzschild(state);
                            case LENSE_THIRRING ->
                                lenseThirring(
                                        state, earth.rotation(state.epoch()).toCelestial(Vector3D.PLUS_K));
                            case DE_SITTER -> deSitter(state);
                        });
            }
            return sum;
        });
    }

    private static Vector3D schwarzschild(State state) {
        Vector3D position = state.position();
        Vector3D velocity = state.velocity();
        double r = position.getNorm();
        double factor = EARTH / (r * r * r);
        return new Vector3D(
                factor * (4 * Scale.STANDARD.gm() / r - velocity.getNormSq()),
                position,
                factor * 4 * position.dotProduct(velocity),
                velocity);
    }

    private static Vector3D lenseThirring(State state, Vector3D axis) {
        Vector3D position = state.position();
        double r = position.getNorm();
        double factor = 2 * EARTH * MOMENTUM / (r * r * r);
        return new Vector3D(3 * factor * position.dotProduct(axis) / (r * r), position, -factor, axis)
                .crossProduct(state.velocity());
    }

    /** The term is below 5e-11 m/s², so a Kepler ellipse serves for the Earth's orbit. */
    private static Vector3D deSitter(State state) {
        double mean = Math.toRadians(357.529 + 359.9937 * state.epoch().yearsSinceJ2000());
        double distance = AU * (1 - ECCENTRICITY * Math.cos(mean + ECCENTRICITY * Math.sin(mean)));
        double momentum = Math.sqrt(SUN_GM * AU * (1 - ECCENTRICITY * ECCENTRICITY));
        double rate = 3 * SUN_GM * momentum / (LIGHT_SPEED * LIGHT_SPEED * distance * distance * distance);
        return ECLIPTIC_POLE.crossProduct(state.velocity()).scalarMultiply(rate);
    }
}
