package cma.simulation;

import cma.api.gnss.Carrier;
import cma.api.gnss.Transmitters;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The orbits and clocks of the simulated GPS satellites. The true orbit is the interpolant of the table as SP3 rounds
 * it, and the true clock is linear between its nodes, so that the files lose nothing.
 */
final class GpsConstellation {

    static final int SIZE = 30;

    /** In m³/s². */
    static final double GM = 3.986004418e14;

    /** In s: how far the files of a day reach beyond it. */
    static final double MARGIN = 7200;

    private static final int PLANES = 6;
    private static final double AXIS = 26_560e3;
    private static final double EARTH_RATE = 7.292115e-5;
    private static final double ORBIT_STEP = 900;
    private static final int NODES = 12;
    private static final double CLOCK_STEP = 30;

    /** The time of the first node of both tables. */
    private final Epoch origin;

    private final Vector3D[][] table = new Vector3D[SIZE][];
    private final double[][] clocks = new double[SIZE][];

    /** @param stability the clocks' Allan deviation over 1 s */
    GpsConstellation(Span span, double stability, Noise noise) {
        origin = span.start().plus(-MARGIN);
        double duration = span.duration() + 2 * MARGIN;
        for (int s = 0; s < SIZE; s++) {
            int satellite = s;
            table[s] = IntStream.range(0, (int) (duration / ORBIT_STEP) + 2)
                    .mapToObj(k -> rounded(kepler(satellite, k * ORBIT_STEP)))
                    .toArray(Vector3D[]::new);
            SplittableRandom random = noise.random("clock of " + name(s));
            double drift = random.nextDouble(-5e-12, 5e-12);
            double[] clock = new double[(int) ((duration + ORBIT_STEP) / CLOCK_STEP) + 2];
            clock[0] = random.nextDouble(-3e-4, 3e-4);
            for (int k = 1; k < clock.length; k++) {
                clock[k] =
                        clock[k - 1] + drift * CLOCK_STEP + stability * Math.sqrt(CLOCK_STEP) * random.nextGaussian();
            }
            clocks[s] = clock;
        }
    }

    static String name(int satellite) {
        return (satellite < 9 ? "G0" : "G") + (satellite + 1);
    }

    /** Of the centre of mass, Earth-fixed. */
    Vector3D position(int satellite, Epoch epoch) {
        double u = epoch.minus(origin) / ORBIT_STEP;
        int first = (int) u - NODES / 2 + 1;
        Vector3D sum = Vector3D.ZERO;
        for (int i = 0; i < NODES; i++) {
            double above = 1;
            double below = 1;
            for (int j = 0; j < NODES; j++) {
                if (j != i) {
                    above *= u - first - j;
                    below *= i - j;
                }
            }
            sum = sum.add(above / below, table[satellite][first + i]);
        }
        return sum;
    }

    /** Earth-fixed and within 10 km, by a parabola; enough to tell what is in view. */
    Vector3D roughPosition(int satellite, Epoch epoch) {
        double time = epoch.minus(origin) / ORBIT_STEP;
        int k = (int) Math.round(time);
        double u = time - k;
        Vector3D[] nodes = table[satellite];
        return new Vector3D(u * (u - 1) / 2, nodes[k - 1], 1 - u * u, nodes[k], u * (u + 1) / 2, nodes[k + 1]);
    }

    /** The clock less GPS time in s, with the periodic relativistic term (IS-GPS-200, section 20.3.3.3.3.1). */
    double clock(int satellite, Epoch epoch) {
        double periodic = -2
                * Math.sqrt(GM * AXIS)
                * eccentricity(satellite)
                * Math.sin(eccentricAnomaly(satellite, epoch.minus(origin)));
        return publishedClock(satellite, epoch) + periodic / (Carrier.SPEED_OF_LIGHT * Carrier.SPEED_OF_LIGHT);
    }

    /** What the SP3 file of a day holds. */
    Transmitters orbits(Span day) {
        return tabulate(day.widened(MARGIN), ORBIT_STEP, true);
    }

    /** What the clock file of a day holds. */
    Transmitters clocks(Span day, double sampling) {
        return tabulate(day.widened(sampling), sampling, false);
    }

    private Transmitters tabulate(Span span, double step, boolean withPositions) {
        List<Transmitters.Sample> samples = new ArrayList<>();
        for (int k = 0; k * step <= span.duration(); k++) {
            Epoch epoch = span.start().plus(k * step);
            Map<String, Vector3D> positions = new HashMap<>();
            Map<String, Double> offsets = new HashMap<>();
            for (int s = 0; s < SIZE; s++) {
                offsets.put(name(s), publishedClock(s, epoch));
                if (withPositions) {
                    positions.put(name(s), table[s][(int) Math.round(epoch.minus(origin) / ORBIT_STEP)]);
                }
            }
            samples.add(new Transmitters.Sample(epoch, positions, offsets));
        }
        return new Transmitters(samples);
    }

    private double publishedClock(int satellite, Epoch epoch) {
        double u = epoch.minus(origin) / CLOCK_STEP;
        int k = (int) u;
        return clocks[satellite][k] + (u - k) * (clocks[satellite][k + 1] - clocks[satellite][k]);
    }

    /** An ellipse inclined by 55°, seen from the turning Earth. */
    private static Vector3D kepler(int satellite, double time) {
        double e = eccentricity(satellite);
        double anomaly = eccentricAnomaly(satellite, time);
        double latitude =
                perigee(satellite) + Math.atan2(Math.sqrt(1 - e * e) * Math.sin(anomaly), Math.cos(anomaly) - e);
        double node = 2 * Math.PI * (satellite % PLANES) / PLANES - EARTH_RATE * time;
        double radius = AXIS * (1 - e * Math.cos(anomaly));
        return new Vector3D(
                radius * Math.cos(latitude), new Vector3D(node, 0),
                radius * Math.sin(latitude), new Vector3D(node + Math.PI / 2, Math.toRadians(55)));
    }

    private static double eccentricAnomaly(int satellite, double time) {
        // Evenly spaced in each plane, and a thirtieth of a turn ahead of the plane before.
        double mean = 2 * Math.PI * satellite / SIZE - perigee(satellite) + Math.sqrt(GM / AXIS) / AXIS * time;
        double anomaly = mean;
        for (int i = 0; i < 8; i++) {
            anomaly = mean + eccentricity(satellite) * Math.sin(anomaly);
        }
        return anomaly;
    }

    private static double eccentricity(int satellite) {
        return 0.02 * (1 + 7 * satellite % SIZE) / SIZE;
    }

    private static double perigee(int satellite) {
        return 2.4 * satellite;
    }

    private static Vector3D rounded(Vector3D position) {
        return new Vector3D(Arrays.stream(position.toArray())
                .map(x -> Math.rint(x * 1000) / 1000)
                .toArray());
    }
}
