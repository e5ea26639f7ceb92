package cma.forces.tides;

import cma.api.earth.TideArguments;
import cma.api.gravity.Doodson;
import cma.api.gravity.TideModel;
import cma.api.service.OptionException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Minor waves from main ones: the ocean's response per astronomical amplitude is taken as linear in frequency between two
 * pivot waves (IERS Conventions 2010, eq. 6.16 and table 6.7). Amplitudes keep their sign, as the coefficients do.
 */
final class Admittance {
    private static final String TABLE = "admittance.txt";

    /** The rates of Doodson's arguments, in degrees per hour. */
    private static final TideArguments RATES =
            new TideArguments(14.49205212, 0.54901652, 0.04106864, 0.00464181, 0.00220641, 0.00000196);

    private record Row(int doodson, double amplitude, boolean pivot) {}

    private Admittance() {}

    /** What the waves contribute to each minor wave that is not among them. */
    static List<WaveSum.Share> shares(List<TideModel.Wave> waves, String file) {
        List<Integer> present = waves.stream().map(TideModel.Wave::doodson).toList();
        List<Row> rows = Tables.rows(TABLE)
                .map(row -> new Row(Integer.parseInt(row[0]), Double.parseDouble(row[1]), row.length > 2))
                .toList();
        List<WaveSum.Share> shares = new ArrayList<>();
        for (Row minor : rows) {
            if (present.contains(minor.doodson())) {
                continue;
            }
            if (minor.pivot()) {
                throw new OptionException(
                        "admittance",
                        String.format(
                                Locale.ROOT,
                                "Minor waves are derived from the wave %.3f, which %s lacks. Use a file that has it, or remove the key.",
                                minor.doodson() / 1000.0,
                                file));
            }
            List<Row> band = rows.stream()
                    .filter(row -> row.pivot() && row.doodson() / 100_000 == minor.doodson() / 100_000)
                    .toList();
            int below = (int)
                    band.stream().filter(row -> row.doodson() < minor.doodson()).count();
            int upper = Math.max(1, Math.min(below, band.size() - 1));
            shares.add(share(minor, band.get(upper - 1), band.get(upper), present));
            shares.add(share(minor, band.get(upper), band.get(upper - 1), present));
        }
        return shares;
    }

    private static WaveSum.Share share(Row minor, Row pivot, Row other, List<Integer> present) {
        double origin = RATES.of(other.doodson());
        double weight = (RATES.of(minor.doodson()) - origin) / (RATES.of(pivot.doodson()) - origin);
        return new WaveSum.Share(
                Doodson.of(minor.doodson()),
                present.indexOf(pivot.doodson()),
                weight * minor.amplitude() / pivot.amplitude());
    }
}
