package cma.formats.orbit;

import cma.api.orbit.Orbit;
import cma.formats.text.OrbitLabels;
import cma.formats.text.SatelliteNames;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Writes SP3-d in GPS time. It keeps positions to 1 mm, velocities to 0.1 µm/s and epochs to 10 ns. An orbit with
 * covariances gets one more decimal, as in the Swarm variant, and records EP.
 */
final class Sp3Writer {
    private Sp3Writer() {}

    static void write(Orbit orbit, OutputStream out) throws IOException {
        String id = id(orbit.satellite());
        boolean velocities =
                orbit.points().stream().anyMatch(point -> point.velocity().isPresent());
        int decimals =
                orbit.points().stream().anyMatch(point -> point.covariance().isPresent()) ? 7 : 6;
        List<String> comments = OrbitLabels.of(orbit).stream()
                .map(label -> label.getKey() + ": " + label.getValue())
                .toList();
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        text.write(Sp3Layout.header(orbit, List.of(id), velocities, comments));
        for (Orbit.Point point : orbit.points()) {
            text.write(Sp3Layout.epoch(point.epoch()));
            text.write(Sp3Layout.record("P" + id, point.position().scalarMultiply(1e-3), decimals, Sp3Layout.NO_CLOCK));
            text.write(point.covariance().map(Sp3Writer::covariance).orElse(""));
            if (velocities) {
                text.write(Sp3Layout.record(
                        "V" + id,
                        point.velocity().orElse(Vector3D.ZERO).scalarMultiply(10),
                        decimals,
                        Sp3Layout.NO_CLOCK));
            }
        }
        text.write("EOF\n");
        text.flush();
    }

    private static String id(String satellite) {
        return satellite.matches("[GRELCJ]\\d\\d")
                ? satellite
                : SatelliteNames.of(satellite).map(SatelliteNames::sp3).orElse("L01");
    }

    /**
     * Other programs cut the record by column, where sigmas are whole millimetres. So those to 1 nm follow column 80. The
     * clock's sigma and correlations are zero.
     */
    private static String covariance(Orbit.Covariance c) {
        double x = Math.sqrt(c.xx());
        double y = Math.sqrt(c.yy());
        double z = Math.sqrt(c.zz());
        if (!Double.isFinite(x + y + z + c.xy() + c.xz() + c.yz())) {
            throw new IllegalArgumentException("The covariance " + c + " does not fit into SP3");
        }
        return String.format(
                Locale.ROOT,
                "EP  %4d %4d %4d       0 %8d %8d        0 %8d        0        0 %s %11.6f %11.6f %11.6f\n",
                wholeMillimetres(x),
                wholeMillimetres(y),
                wholeMillimetres(z),
                correlation(c.xy() / (x * y)),
                correlation(c.xz() / (x * z)),
                correlation(c.yz() / (y * z)),
                Sp3Records.FINE_SIGMAS,
                x / Sp3Records.MILLIMETRE,
                y / Sp3Records.MILLIMETRE,
                z / Sp3Records.MILLIMETRE);
    }

    /** Zero would mean unknown, and 9999 stands for any larger sigma. */
    private static long wholeMillimetres(double sigma) {
        return Math.max(1, Math.min(9999, Math.round(sigma / Sp3Records.MILLIMETRE)));
    }

    /** Cut towards zero in the last place only where rounding would give ±1, which no weight could be made from. */
    private static long correlation(double value) {
        return Math.max(-9_999_999, Math.min(9_999_999, Math.round(value / Sp3Records.CORRELATION)));
    }
}
