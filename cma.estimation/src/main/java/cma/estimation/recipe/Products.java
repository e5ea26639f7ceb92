package cma.estimation.recipe;

import cma.api.data.Accelerometry;
import cma.api.data.Attitude;
import cma.api.data.Firings;
import cma.api.data.Ranging;
import cma.api.orbit.Orbit;
import cma.api.recipe.Product;
import cma.api.recipe.Satellite;
import java.util.List;
import java.util.stream.Collectors;

/** The measurements of a monthly field. */
final class Products {
    private static final String LEVEL_1B = " in the Level-1B archives of NASA's PO.DAAC or GFZ's ISDC";

    static final Product POSITIONS = new Product(
            "positions",
            "Positions of a satellite",
            Orbit.class,
            true,
            "The orbits are fitted to them.",
            "kinematic orbits from TU Graz (ITSG) or the University of Bern (AIUB), Swarm's and GOCE's from ESA, or GNV1B"
                    + LEVEL_1B);
    static final Product KINEMATIC_POSITIONS = new Product(
            "kinematic-positions",
            "Kinematic positions",
            Orbit.class,
            false,
            "Reduced-dynamic ones lean on another gravity model, so the field is not independent of that.",
            "kinematic orbits from TU Graz (ITSG) or the University of Bern (AIUB)");
    static final Product RANGING = new Product(
            "ranging",
            "Ranging between two satellites",
            Ranging.class,
            false,
            "Positions alone give only the lowest degrees of a month's change.",
            "KBR1B or LRI1B" + LEVEL_1B);
    static final Product ACCELEROMETER = new Product(
            "accelerometer",
            "Accelerometer",
            Accelerometry.class,
            false,
            "Without it parameters take up the drag, and some of the signal with it: the field is many times noisier.",
            "ACC1B for GRACE, or ACT1B and ACH1B for GRACE-FO," + LEVEL_1B);
    static final Product ATTITUDE = new Product(
            "attitude",
            "Attitude",
            Attitude.class,
            false,
            "Without it the accelerometers cannot be used, and the field is many times noisier.",
            "SCA1B" + LEVEL_1B);
    static final Product THRUSTERS = new Product(
            "thrusters",
            "Thruster firings",
            Firings.class,
            false,
            "Without them false spikes stay in the accelerations, and manoeuvres go unnoticed.",
            "THR1B" + LEVEL_1B);

    private Products() {}

    /** The product as it lacks for some satellites. */
    static Product of(Product product, List<Satellite> satellites) {
        return new Product(
                product.key(),
                product.title() + " of " + names(satellites),
                product.content(),
                product.needed(),
                product.effect(),
                product.publisher());
    }

    static String names(List<Satellite> satellites) {
        return satellites.stream().map(Satellite::name).collect(Collectors.joining(" and "));
    }
}
