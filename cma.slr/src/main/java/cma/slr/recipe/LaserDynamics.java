package cma.slr.recipe;

import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.JobTable;
import cma.api.recipe.Selection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The forces, parameters and weights with which orbits are fitted to laser ranges.
 *
 * @param field whether the Earth's field is estimated too, whose signal the parameters must then leave alone
 */
record LaserDynamics(Downloads downloads, JobDraft job, List<LaserTarget> targets, boolean field) {

    /**
     * @param mass in kg
     * @param diameter in m
     * @param coefficient of the radiation pressure
     */
    private record Sphere(double mass, double diameter, double coefficient) {}

    /** By the ILRS's number. The sizes are those of its mission pages. The parameters take up what the coefficients lack. */
    private static final Map<String, Sphere> SPHERES = Map.of(
            "7603901", new Sphere(406.965, 0.6, 1.13),
            "9207002", new Sphere(405.38, 0.6, 1.12),
            "8900103", new Sphere(1415, 1.294, 1.25),
            "8903903", new Sphere(1415, 1.294, 1.25),
            "7501001", new Sphere(47.25, 0.24, 1.13),
            "9306102", new Sphere(48, 0.24, 1.13),
            "8606101", new Sphere(685, 2.15, 1.03),
            "1200601", new Sphere(386.8, 0.364, 1.07),
            "2208001", new Sphere(294.8, 0.424, 1.07),
            "0304206", new Sphere(23.28, 0.21, 1.1));

    /** In m. */
    private static final double RADIUS = 6.378e6;

    /** A degree with a smaller (R/r)ⁿ moves an orbit by less than a millimetre, resonances aside. */
    private static final double FADED = 1e-4;

    private static final int LOWEST_DEGREE = 20;
    private static final int HIGHEST_DEGREE = 120;

    void write() {
        LaserTables tables = new LaserTables(downloads, job);
        tables.span(targets);
        double lowest = targets.stream().mapToDouble(LaserTarget::height).min().orElseThrow();
        int degree = (int) Math.max(
                LOWEST_DEGREE,
                Math.min(HIGHEST_DEGREE, 10 * Math.ceil(-Math.log(FADED) / Math.log1p(lowest / RADIUS) / 10)));
        job.background(degree);
        targets.forEach(this::sunlight);
        boolean low = targets.stream().anyMatch(LaserTarget::isLow);
        job.table("integrator")
                .comment("Long steps, which are halved where the field is rough and at the Earth's shadow.")
                .set("order", 12)
                .set("step", low ? "240 s" : "900 s")
                .set("tolerance", low ? "1e-7 m" : "3e-8 m");
        highParameters(names(target -> !target.isLow()));
        lowParameters(names(LaserTarget::isLow));
        for (LaserTarget target : targets) {
            JobTable table = tables.ranges(target)
                    .set(
                            "sigma",
                            target.isLow() ? "2.5 cm" : "1 cm",
                            "holds the errors of the orbit and the stations too")
                    .set("biases", "arc", "one for each station")
                    .set("sigma-bias", "10 cm");
            Selection start = tables.orbits(target);
            if (!start.files().isEmpty()) {
                table.set("start", start, "only where the fit starts");
            }
        }
        job.table(field ? "estimate" : "orbits").set("outlier-sigmas", 3.5);
        job.table("output").set("orbit-sampling", low ? "60 s" : "120 s");
    }

    private void sunlight(LaserTarget target) {
        Sphere sphere = SPHERES.get(target.ilrsId());
        JobTable table = job.table("forces", "sunlight-" + target.satellite().table())
                .set("type", "solar-radiation")
                .set("satellites", List.of(target.satellite().name()));
        if (sphere == null) {
            table.because(target.name() + " is no known sphere. Give its mass and surface to model the sunlight on it.")
                    .set("mass", "500 kg")
                    .set("area", "1 m2")
                    .commentOut();
            return;
        }
        table.set("mass", sphere.mass() + " kg")
                .set("area", String.format(Locale.ROOT, "%.5f m2", Math.PI * sphere.diameter() * sphere.diameter() / 4))
                .set("coefficient", sphere.coefficient());
    }

    private void highParameters(List<String> satellites) {
        if (!satellites.isEmpty()) {
            empirical("high-satellites", satellites)
                    .comment("These take up the thermal forces."
                            + (field ? " Waves across the track would take up C20 too." : ""))
                    .set("polynomial-degree", Map.of("along-track", 0))
                    .set("cycles-per-revolution", waves())
                    .set("sigma", "1e-8 m/s2", "loose; it only holds an arc with few ranges");
        }
    }

    private void lowParameters(List<String> satellites) {
        if (!satellites.isEmpty()) {
            empirical("drag", satellites)
                    .comment("The drag of the low satellites, day by day.")
                    .set("polynomial-degree", Map.of("along-track", 0))
                    .set("spacing", "12 h")
                    .set("sigma", "1e-7 m/s2");
            empirical("low-satellites", satellites)
                    .comment("These take up what the models of sunlight, tides and field lack.")
                    .set("cycles-per-revolution", waves())
                    .set("spacing", field ? "7 d" : "1 d")
                    .set("sigma", "1e-8 m/s2");
        }
    }

    private Map<String, Integer> waves() {
        return field ? Map.of("along-track", 1) : new TreeMap<>(Map.of("along-track", 1, "cross-track", 1));
    }

    private JobTable empirical(String name, List<String> satellites) {
        return job.table("parameters", name).set("type", "empirical").set("satellites", satellites);
    }

    private List<String> names(Predicate<LaserTarget> which) {
        return targets.stream()
                .filter(which)
                .map(target -> target.satellite().name())
                .toList();
    }
}
