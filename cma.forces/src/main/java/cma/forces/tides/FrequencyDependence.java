package cma.forces.tides;

import cma.api.earth.TideArguments;
import cma.api.gravity.Stokes;
import java.util.List;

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
        return new FrequencyDependence(Tables.rows(TABLE)
                .map(row -> new Wave(
                        Integer.parseInt(row[0]), UNIT * Double.parseDouble(row[1]), UNIT * Double.parseDouble(row[2])))
                .toList());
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
