package cma.simulation;

import cma.api.gnss.Antennas;
import cma.api.gnss.Antennas.PhaseCentre;
import cma.api.gnss.Carrier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Made-up antenna calibrations of a realistic size, in whole hundredths of a millimetre as ANTEX has them. */
final class Patterns {

    static final String RECEIVER = "SIMULATED NONE";

    /** The transmitters are calibrated, and heard, up to this many degrees from their boresight. */
    static final int BEAM = 25;

    private final List<Antennas.Antenna> antennas = new ArrayList<>();

    Patterns() {
        for (int s = 0; s < GpsConstellation.SIZE; s++) {
            double[][] variations = new double[1][BEAM + 1];
            for (int angle = 0; angle <= BEAM; angle++) {
                variations[0][angle] = rounded(0.002 * (1 + s % 4) * Math.cos(0.4 * angle + s % 3));
            }
            PhaseCentre centre = new PhaseCentre(
                    new Vector3D(s % 3 == 0 ? 0.279 : 0, s % 5 == 0 ? 0.01 : 0, 0.8 + 0.06 * s),
                    0,
                    Math.toRadians(1),
                    variations);
            antennas.add(new Antennas.Antenna(
                    GpsConstellation.name(s), Optional.empty(), Map.of(Carrier.L1, centre, Carrier.L2, centre)));
        }
        antennas.add(new Antennas.Antenna(
                RECEIVER,
                Optional.empty(),
                Map.of(
                        Carrier.L1, receiver(new Vector3D(0.002, -0.001, 0.02), 0.004),
                        Carrier.L2, receiver(new Vector3D(-0.001, 0.003, 0.03), -0.003))));
    }

    private static PhaseCentre receiver(Vector3D offset, double size) {
        double step = Math.toRadians(5);
        double[][] variations = new double[73][19];
        for (int row = 0; row < variations.length; row++) {
            for (int column = 0; column < variations[row].length; column++) {
                double zenith = column * step;
                variations[row][column] =
                        rounded(size * (Math.sin(3 * zenith) + Math.sin(zenith) * Math.cos(2 * (row % 72) * step - 1)));
            }
        }
        return new PhaseCentre(offset, 0, step, variations);
    }

    private static double rounded(double metres) {
        return Math.rint(metres * 1e5) / 1e5;
    }

    Antennas all() {
        return new Antennas(antennas);
    }

    PhaseCentre transmitter(int satellite, Carrier carrier) {
        return Objects.requireNonNull(antennas.get(satellite).carriers().get(carrier));
    }

    PhaseCentre receiver(Carrier carrier) {
        return transmitter(GpsConstellation.SIZE, carrier);
    }

    /** In m, bilinear, towards a direction in the antenna's frame. */
    static double variation(PhaseCentre centre, Vector3D direction) {
        double[][] rows = centre.variations();
        double column = Vector3D.angle(direction, Vector3D.PLUS_K) / centre.step();
        if (rows.length == 1) {
            return linear(rows[0], column);
        }
        double turns = Math.atan2(direction.getX(), direction.getY()) / (2 * Math.PI);
        double row = (turns - Math.floor(turns)) * (rows.length - 1);
        int k = Math.min((int) row, rows.length - 2);
        return (k + 1 - row) * linear(rows[k], column) + (row - k) * linear(rows[k + 1], column);
    }

    private static double linear(double[] values, double index) {
        int k = Math.min((int) index, values.length - 2);
        return (k + 1 - index) * values[k] + (index - k) * values[k + 1];
    }
}
