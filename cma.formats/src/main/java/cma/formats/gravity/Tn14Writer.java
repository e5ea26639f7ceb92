package cma.formats.gravity;

import cma.api.gravity.LowDegrees;
import cma.api.gravity.Scale;
import cma.api.time.Epoch;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;

/** Writes the ten columns of Technical Note 14, some with more digits. */
final class Tn14Writer {
    private static final double UNIT = 1e-10;

    private static final String HEADER = """
            Title: C20 and C30 written by CMA, in the layout of GRACE Technical Note 14
            Notes:
               C20 is zero tide
               NaN stands for a C30 that is not given
            Format:
               Column  1: MJD of the start of the data
               Column  2: The same in years
               Column  3: Replacement C20
               Column  4: C20 less its mean (1.0E-10)
               Column  5: Sigma of C20 (1.0E-10)
               Column  6: Replacement C30
               Column  7: C30 less its mean (1.0E-10)
               Column  8: Sigma of C30 (1.0E-10)
               Column  9: MJD of the end of the data
               Column 10: The same in years
            Constants:
            """;

    private Tn14Writer() {}

    /** Whether each month has C20, or C20 and C30. */
    static boolean takes(LowDegrees table) {
        return table.months().stream()
                .allMatch(month -> zonal(month, 2).isPresent()
                        && month.coefficients().stream().allMatch(LowDegrees.Coefficient::isZonalOfEarth));
    }

    static void write(LowDegrees table, OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder(HEADER);
        double[] means = new double[4];
        for (int n = 2; n <= 3; n++) {
            means[n] = mean(table, n);
            if (!Double.isNaN(means[n])) {
                text.append(String.format(Locale.ROOT, "   Mean C%d0: %+.13E\n", n, means[n]));
            }
        }
        text.append(String.format(
                Locale.ROOT,
                "         GM: %.4f (km^3/s^2)\n          R: %.4f (km)\nProduct:\n",
                Scale.STANDARD.gm() / 1e9,
                Scale.STANDARD.radius() / 1e3));
        for (LowDegrees.Month month : table.months()) {
            text.append(time(month.span().start()));
            for (int n = 2; n <= 3; n++) {
                double value = zonal(month, n).map(LowDegrees.Coefficient::c).orElse(Double.NaN);
                double sigma =
                        zonal(month, n).map(LowDegrees.Coefficient::sigmaC).orElse(Double.NaN);
                text.append(String.format(
                        Locale.ROOT, " %21.13E %10.6f %9.6f", value, (value - means[n]) / UNIT, sigma / UNIT));
            }
            text.append(' ').append(time(month.span().end())).append('\n');
        }
        out.write(text.toString().replace("NAN", "NaN").getBytes(StandardCharsets.US_ASCII));
        out.flush();
    }

    private static Optional<LowDegrees.Coefficient> zonal(LowDegrees.Month month, int n) {
        return month.coefficients().stream().filter(value -> value.n() == n).findFirst();
    }

    private static double mean(LowDegrees table, int n) {
        return table.months().stream()
                .flatMap(month -> zonal(month, n).stream())
                .mapToDouble(LowDegrees.Coefficient::c)
                .average()
                .orElse(Double.NaN);
    }

    private static String time(Epoch epoch) {
        LocalDate day = epoch.date();
        double part = epoch.secondOfDay() / Epoch.DAY;
        return String.format(
                Locale.ROOT,
                "%.5f %.4f",
                (double) epoch.mjd() + part,
                day.getYear() + (day.getDayOfYear() - 1 + part) / day.lengthOfYear());
    }
}
