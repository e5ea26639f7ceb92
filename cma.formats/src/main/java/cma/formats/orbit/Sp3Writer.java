package cma.formats.orbit;

import cma.api.orbit.Orbit;
import cma.api.time.Epoch;
import cma.formats.text.OrbitLabels;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Writes SP3-d in GPS time. It keeps positions to 1 mm, velocities to 0.1 µm/s and epochs to 10 ns. */
final class Sp3Writer {
    private static final Map<String, String> KNOWN_IDS = Map.of(
            "CHAMP", "L06", "GRACEA", "L09", "GRACEB", "L10", "GOCE", "L15", "SWARMA", "L47", "SWARMB", "L48", "SWARMC",
            "L49", "GRACEC", "L64", "GRACED", "L65");
    private static final Epoch GPS_ORIGIN = Epoch.of(LocalDate.of(1980, 1, 6));
    private static final int WEEK = 7 * Epoch.DAY;
    private static final int LIST_LINES = 5;
    private static final int LEAST_COMMENTS = 4;
    private static final int WIDTH = 14;

    private Sp3Writer() {}

    static void write(Orbit orbit, OutputStream out) throws IOException {
        String id = id(orbit.satellite());
        boolean velocities =
                orbit.points().stream().anyMatch(point -> point.velocity().isPresent());
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        text.write(header(orbit, id, velocities));
        for (Orbit.Point point : orbit.points()) {
            text.write("*  " + time(point.epoch()) + "\n");
            text.write(record("P" + id, point.position().scalarMultiply(1e-3)));
            if (velocities) {
                text.write(
                        record("V" + id, point.velocity().orElse(Vector3D.ZERO).scalarMultiply(10)));
            }
        }
        text.write("EOF\n");
        text.flush();
    }

    private static String id(String satellite) {
        String name = satellite.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
        return satellite.matches("[GRELCJ]\\d\\d") ? satellite : KNOWN_IDS.getOrDefault(name, "L01");
    }

    private static String header(Orbit orbit, String id, boolean velocities) {
        Epoch start = orbit.points().get(0).epoch();
        long seconds = start.seconds() - GPS_ORIGIN.seconds();
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                "#d%s%s %7d ORBIT ITRF  FIT CMA ",
                velocities ? "V" : "P",
                time(start),
                orbit.points().size()));
        lines.add(String.format(
                Locale.ROOT,
                "## %4d %15.8f %14.8f %5d %15.13f",
                seconds / WEEK,
                (double) (seconds % WEEK) + start.fraction(),
                orbit.sampling(),
                start.mjd(),
                start.secondOfDay() / Epoch.DAY));
        lines.add("+    1   " + id + "  0".repeat(16));
        lines.addAll(Collections.nCopies(LIST_LINES - 1, "+        " + "  0".repeat(17)));
        lines.addAll(Collections.nCopies(LIST_LINES, "++       " + "  0".repeat(17)));
        lines.add("%c " + id.charAt(0) + "  cc GPS ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc");
        lines.add("%c cc cc ccc ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc");
        lines.addAll(Collections.nCopies(2, "%f  0.0000000  0.000000000  0.00000000000  0.000000000000000"));
        lines.addAll(Collections.nCopies(2, "%i    0    0    0    0      0      0      0      0         0"));
        List<Map.Entry<String, String>> labels = OrbitLabels.of(orbit);
        labels.forEach(label -> lines.add("/* " + label.getKey() + ": " + label.getValue()));
        lines.addAll(Collections.nCopies(Math.max(0, LEAST_COMMENTS - labels.size()), "/* "));
        return String.join("\n", lines) + "\n";
    }

    private static String time(Epoch epoch) {
        LocalDateTime time = epoch.plus(5e-9).dateTime();
        return String.format(
                Locale.ROOT,
                "%4d %2d %2d %2d %2d %2d.%08d",
                time.getYear(),
                time.getMonthValue(),
                time.getDayOfMonth(),
                time.getHour(),
                time.getMinute(),
                time.getSecond(),
                time.get(ChronoField.NANO_OF_SECOND) / 10);
    }

    private static String record(String start, Vector3D vector) {
        if (!(vector.getNormInf() < 999_999)) {
            throw new IllegalArgumentException(
                    "The value " + Arrays.toString(vector.toArray()) + " does not fit into SP3");
        }
        StringBuilder line = new StringBuilder(start);
        for (double value : vector.toArray()) {
            String digits = BigDecimal.valueOf(Math.round(value * 1e6), 6).toPlainString();
            line.append(" ".repeat(WIDTH - digits.length())).append(digits);
        }
        return line.append(" 999999.999999\n").toString();
    }
}
