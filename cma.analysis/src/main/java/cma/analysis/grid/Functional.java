package cma.analysis.grid;

import cma.api.gravity.Scale;
import cma.api.service.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;

/** What a field is shown as, on the sphere of its radius (Wahr et al. 1998). */
public enum Functional {
    /** In m. */
    GEOID_HEIGHT("geoid height", "mm", 1e3),
    /** In m/s². */
    GRAVITY_ANOMALY("gravity anomaly", "µGal", 1e8),
    /** The layer of water, in m, that gives the field together with the elastic Earth that it loads. */
    WATER_HEIGHT("equivalent water height", "cm", 1e2);

    private static final double GRAVITATIONAL_CONSTANT = 6.6743e-11;
    private static final double WATER_DENSITY = 1000;
    private static final double[] LOAD_LOVE = loadLoveNumbers();

    private final String label;
    private final String unit;
    private final double perSi;

    Functional(String label, String unit, double perSi) {
        this.label = label;
        this.unit = unit;
        this.perSi = perSi;
    }

    public String label() {
        return label;
    }

    /** One that suits the changes of the field with time. */
    public String unit() {
        return unit;
    }

    /** How many of {@link #unit()} make the SI unit. */
    public double perSi() {
        return perSi;
    }

    /** What turns a coefficient of degree n into this quantity, in SI units. */
    public double factor(int n, Scale scale) {
        double gravity = scale.gm() / (scale.radius() * scale.radius());
        return switch (this) {
            case GEOID_HEIGHT -> scale.radius();
            case GRAVITY_ANOMALY -> gravity * (n - 1);
            case WATER_HEIGHT -> {
                if (n >= LOAD_LOVE.length) {
                    throw new InputException("Water heights need load Love numbers, which end at degree "
                            + (LOAD_LOVE.length - 1) + ". Lower --max-degree.");
                }
                yield gravity
                        / (4 * Math.PI * GRAVITATIONAL_CONSTANT * WATER_DENSITY)
                        * (2 * n + 1)
                        / (1 + LOAD_LOVE[n]);
            }
        };
    }

    private static double[] loadLoveNumbers() {
        try (InputStream in = Objects.requireNonNull(Functional.class.getResourceAsStream("load-love-numbers.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .flatMap(line -> Stream.of(line.split(" ", -1)))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
