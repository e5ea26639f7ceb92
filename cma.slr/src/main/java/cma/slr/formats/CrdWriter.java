package cma.slr.formats;

import cma.api.laser.NormalPoints;
import cma.api.time.Epoch;
import cma.api.time.LeapSeconds;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Writes CRD 2, with "na" for the statistics that {@link NormalPoints} do not hold. */
final class CrdWriter {
    /** In s. Seconds of the day are ambiguous in a pass of a day, so a longer one than this is split. */
    private static final double LONGEST_PASS = Epoch.DAY / 2.0;

    private record Utc(LocalDate day, long second, double fraction) {
        static Utc of(Epoch epoch) {
            LocalDate day = epoch.date();
            if (epoch.isBefore(LeapSeconds.BUILT_IN.fromUtc(day, 0))) {
                day = day.minusDays(1);
            } else if (!epoch.isBefore(LeapSeconds.BUILT_IN.fromUtc(day.plusDays(1), 0))) {
                day = day.plusDays(1);
            }
            return new Utc(
                    day, epoch.seconds() - LeapSeconds.BUILT_IN.fromUtc(day, 0).seconds(), epoch.fraction());
        }

        String calendar() {
            long whole = Math.min(second, Epoch.DAY - 1);
            return text(
                    "%d %d %d %d %d %d",
                    day.getYear(), day.getMonthValue(), day.getDayOfMonth(), whole / 3600, whole / 60 % 60, whole % 60);
        }

        String secondOfDay() {
            return BigDecimal.valueOf(second)
                    .add(BigDecimal.valueOf(fraction))
                    .setScale(12, RoundingMode.HALF_EVEN)
                    .toPlainString();
        }
    }

    private CrdWriter() {}

    static void write(NormalPoints content, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        for (NormalPoints.Pass pass : content.passes()) {
            List<NormalPoints.Point> points = pass.points().stream()
                    .sorted(Comparator.comparing(NormalPoints.Point::epoch))
                    .toList();
            int from = 0;
            for (int to = 1; to <= points.size(); to++) {
                if (to == points.size()
                        || points.get(to).epoch().minus(points.get(from).epoch()) > LONGEST_PASS) {
                    write(pass, points.subList(from, to), writer);
                    from = to;
                }
            }
        }
        writer.write("H9\n");
        writer.flush();
    }

    private static void write(NormalPoints.Pass pass, List<NormalPoints.Point> points, Writer writer)
            throws IOException {
        Utc end = Utc.of(points.get(points.size() - 1).epoch().plus(1));
        String occupation = pass.occupation().matches("\\d{8}") ? pass.occupation() : "00000101";
        // The end stands for the time of production, so that the same ranges give the same file.
        writer.write(text("H1 CRD 2 %s\n", end.calendar().replaceFirst(" \\d+ \\d+$", "")));
        writer.write(text(
                "H2 %s %s %s %s 7 na\n",
                word(pass.stationName()), pass.station(), occupation.substring(4, 6), occupation.substring(6)));
        writer.write(text(
                "H3 %s %s na na 0 1 1\n", word(pass.target()), pass.ilrsId().isEmpty() ? "0" : pass.ilrsId()));
        writer.write(text(
                "H4 1 %s %s 0 %d %d 0 %d 0 2 0\n",
                Utc.of(points.get(0).epoch()).calendar(),
                end.calendar(),
                pass.troposphereApplied() ? 1 : 0,
                pass.centreOfMassApplied() ? 1 : 0,
                pass.delayApplied() ? 1 : 0));
        List<Double> wavelengths =
                points.stream().map(NormalPoints.Point::wavelength).distinct().toList();
        for (int i = 0; i < wavelengths.size(); i++) {
            writer.write(text("C0 0 %.3f c%d\n", wavelengths.get(i) * 1e9, i));
        }
        for (NormalPoints.Point point : points) {
            String second = Utc.of(point.epoch()).secondOfDay();
            if (point.weather().isPresent()) {
                NormalPoints.Weather air = point.weather().get();
                writer.write(text(
                        "20 %s %.2f %.2f %.1f 0\n",
                        second, air.pressure() / 100, air.temperature(), 100 * air.humidity()));
            }
            writer.write(text(
                    "11 %s %.13f c%d %d 0 1 na na na na na 0 na\n",
                    second,
                    point.flight(),
                    wavelengths.indexOf(point.wavelength()),
                    Crd.EVENTS.indexOf(point.event())));
        }
        writer.write("H8\n");
    }

    private static String word(String name) {
        return name.isBlank() ? "na" : name.strip().replaceAll("\\s+", "_");
    }

    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
