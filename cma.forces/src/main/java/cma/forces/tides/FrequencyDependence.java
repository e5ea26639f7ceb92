package cma.forces.tides;

import cma.api.earth.TideArguments;
import cma.api.gravity.Stokes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Step 2 of the solid Earth tides: the waves whose Love number is not the nominal one (IERS Conventions 2010, eq. 6.8). */
final class FrequencyDependence {
    private static final String TABLE = "frequency-dependence.txt";
    private static final double UNIT = 1e-12;

    private record Wave(int doodson, double inPhase, double outOfPhase) {}

    private final List<Wave> waves;

    private FrequencyDependence(List<Wave> waves) {
        this.waves = waves;
    }

    static FrequencyDependence read() {
        try (InputStream in = Objects.requireNonNull(FrequencyDependence.class.getResourceAsStream(TABLE), TABLE)) {
            return new FrequencyDependence(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" +", -1))
                    .map(row -> new Wave(
                            Integer.parseInt(row[0]),
                            UNIT * Double.parseDouble(row[1]),
                            UNIT * Double.parseDouble(row[2])))
                    .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void addTo(TideArguments arguments, Stokes change) {
        for (Wave wave : waves) {
            double angle = arguments.of(wave.doodson());
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            double real = wave.inPhase() * cos - wave.outOfPhase() * sin;
            double imaginary = wave.inPhase() * sin + wave.outOfPhase() * cos;
            switch (wave.doodson() / 100_000) {
                case 0 -> change.add(2, 0, real, 0);
                case 1 -> change.add(2, 1, imaginary, real);
                default -> change.add(2, 2, real, -imaginary);
            }
        }
    }
}
