package cma.slr.formats;

import cma.api.data.Dataset;
import cma.api.laser.StationCatalogue;
import cma.api.time.Epoch;
import cma.api.time.LeapSeconds;
import cma.slr.stations.LocalFrame;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Writes the sites, solutions and eccentricities of stations in SINEX 2.02, without sigmas. */
final class StationSinexWriter {
    private static final String OPEN = "00:000:00000";
    private static final List<String> TYPES = List.of("STAX", "STAY", "STAZ", "VELX", "VELY", "VELZ");

    private final StringBuilder text = new StringBuilder();

    private StationSinexWriter() {}

    static boolean writes(Dataset content) {
        return content instanceof StationCatalogue catalogue
                && !catalogue.solutions().isEmpty()
                && catalogue.postSeismic().isEmpty()
                && catalogue.handling().isEmpty();
    }

    static void write(StationCatalogue catalogue, OutputStream out) throws IOException {
        StationSinexWriter writer = new StationSinexWriter();
        List<StationCatalogue.Solution> solutions = catalogue.solutions();
        // An epoch of the content stands for the time of production, so that the same stations give the same file.
        writer.line(
                "%%=SNX 2.02 CMA %s CMA %s %s L %05d 2 S",
                time(solutions.get(0).epoch()), OPEN, OPEN, TYPES.size() * solutions.size());
        writer.sites(catalogue);
        writer.eccentricities(catalogue.eccentricities());
        writer.solutions(solutions);
        writer.line("%%ENDSNX");
        out.write(writer.text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private void sites(StationCatalogue catalogue) {
        line("+SITE/ID");
        for (StationCatalogue.Site site : catalogue.sites()) {
            String place = catalogue.solutions().stream()
                    .filter(solution -> solution.station().equals(site.station()))
                    .findFirst()
                    .map(solution -> LocalFrame.at(solution.position()).place())
                    .map(at -> String.format(
                            Locale.ROOT,
                            " %s %s %7.1f",
                            angle((Math.toDegrees(at.getLongitude()) + 360) % 360),
                            angle(Math.toDegrees(at.getLatitude())),
                            at.getAltitude()))
                    .orElse("");
            line(
                    " %4s %2s %9s L %-22.22s%s",
                    site.station(),
                    site.point(),
                    site.domes().isEmpty() ? "---------" : site.domes(),
                    site.description(),
                    place);
        }
        line("-SITE/ID");
    }

    private void eccentricities(List<StationCatalogue.Eccentricity> entries) {
        line("+SITE/ECCENTRICITY");
        for (StationCatalogue.Eccentricity entry : entries) {
            line(
                    " %4s %2s    1 L %s %s %s %8.4f %8.4f %8.4f%s",
                    entry.station(),
                    entry.point(),
                    time(entry.validity().start()),
                    time(entry.validity().end()),
                    entry.local() ? "UNE" : "XYZ",
                    entry.offset().getX(),
                    entry.offset().getY(),
                    entry.offset().getZ(),
                    entry.occupation().isEmpty() ? "" : "        " + entry.occupation());
        }
        line("-SITE/ECCENTRICITY");
    }

    private void solutions(List<StationCatalogue.Solution> solutions) {
        Map<String, Integer> counts = new HashMap<>();
        List<String> keys = new ArrayList<>();
        line("+SOLUTION/EPOCHS");
        for (StationCatalogue.Solution solution : solutions) {
            String key = String.format(
                    Locale.ROOT,
                    "%4s %2s %4d",
                    solution.station(),
                    solution.point(),
                    counts.merge(solution.station(), 1, Integer::sum));
            keys.add(key);
            line(
                    " %s L %s %s %s",
                    key,
                    time(solution.validity().start()),
                    time(solution.validity().end()),
                    time(solution.epoch()));
        }
        line("-SOLUTION/EPOCHS");
        line("+SOLUTION/ESTIMATE");
        for (int i = 0; i < solutions.size(); i++) {
            StationCatalogue.Solution solution = solutions.get(i);
            for (int k = 0; k < TYPES.size(); k++) {
                Vector3D vector =
                        k < 3 ? solution.position() : solution.velocity().scalarMultiply(Epoch.YEAR);
                line(
                        " %5d %-6s %s %s %-4s 2 %21.14E %11.5E",
                        TYPES.size() * i + k + 1,
                        TYPES.get(k),
                        keys.get(i),
                        time(solution.epoch()),
                        k < 3 ? "m" : "m/y",
                        vector.toArray()[k % 3],
                        0.0);
            }
        }
        line("-SOLUTION/ESTIMATE");
    }

    /** In UTC; open beyond the years that two digits tell apart. */
    private static String time(Epoch epoch) {
        if (epoch.date().getYear() <= 1950 || epoch.date().getYear() > 2050) {
            return OPEN;
        }
        LocalDate day = epoch.isBefore(LeapSeconds.BUILT_IN.fromUtc(epoch.date(), 0))
                ? epoch.date().minusDays(1)
                : epoch.date();
        return String.format(
                Locale.ROOT,
                "%02d:%03d:%05d",
                day.getYear() % 100,
                day.getDayOfYear(),
                Math.round(epoch.minus(LeapSeconds.BUILT_IN.fromUtc(day, 0))));
    }

    private static String angle(double degrees) {
        long tenths = Math.round(Math.abs(degrees) * 36_000);
        return String.format(
                Locale.ROOT,
                "%3s %2d %4.1f",
                (degrees < 0 ? "-" : "") + tenths / 36_000,
                tenths / 600 % 60,
                tenths % 600 / 10.0);
    }

    @SuppressWarnings("AnnotateFormatMethod") // That annotation is not on the class path.
    private void line(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
