package cma.slr.start;

import cma.api.earth.Body;
import cma.api.earth.Earth;
import cma.api.gravity.Scale;
import cma.api.orbit.Orbit;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.slr.start.RangeOrbit.Range;
import cma.testkit.TestEarth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.DenseOutputModel;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/** An orbit that is integrated numerically, with J2, J3, Sun, Moon and a changing drag, and ranges to it. */
final class SimulatedRanges implements OrdinaryDifferentialEquation {
    static final Earth EARTH = new TestEarth();

    private static final double GM = Scale.STANDARD.gm();
    private static final double RADIUS = Scale.STANDARD.radius();

    /** Latitude and longitude in degrees. */
    private static final double[][] STATIONS = {{-29, 115}, {51, 0}, {39, -77}, {44, 125}, {47, 15}, {-26, 28}};

    final Span span;
    private final Random random;
    private final double drag;
    private final double period;
    private final DenseOutputModel truth = new DenseOutputModel();

    /** @param inclination in degrees */
    SimulatedRanges(double height, double inclination, double eccentricity, int days, long seed) {
        span = new Span(TestEarth.EPOCH, TestEarth.EPOCH.plus(days * Epoch.DAY));
        random = new Random(seed);
        double axis = RADIUS + height;
        period = 2 * Math.PI * Math.sqrt(axis * axis * axis / GM);
        // 200 m a day at 400 km.
        drag = 1.3e-6 * Math.exp((400e3 - height) / 60e3);
        double node = random.nextDouble(2 * Math.PI);
        double perigee = random.nextDouble(2 * Math.PI);
        Vector3D first = new Vector3D(node, 0);
        Vector3D apex = new Vector3D(node + Math.PI / 2, Math.toRadians(inclination));
        Vector3D r = new Vector3D(Math.cos(perigee), first, Math.sin(perigee), apex)
                .scalarMultiply(axis * (1 - eccentricity));
        Vector3D v = new Vector3D(-Math.sin(perigee), first, Math.cos(perigee), apex)
                .scalarMultiply(Math.sqrt(GM * (1 + eccentricity) / r.getNorm()));
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(1, period, 1e-3, 1e-10);
        integrator.addStepHandler(truth);
        integrator.integrate(this, new ODEState(0, join(r, v)), span.duration());
    }

    @Override
    public int getDimension() {
        return 6;
    }

    @Override
    public double[] computeDerivatives(double t, double[] y) {
        Vector3D r = new Vector3D(y[0], y[1], y[2]);
        Vector3D v = new Vector3D(y[3], y[4], y[5]);
        double s = y[2] / r.getNorm();
        double ratio = RADIUS / r.getNorm();
        double j2 = 1.08263e-3 * ratio * ratio;
        double j3 = -2.5324e-6 * ratio * ratio * ratio;
        Vector3D a = new Vector3D(
                        -1 + 1.5 * j2 * (5 * s * s - 1) + 2.5 * j3 * s * (7 * s * s - 3),
                        r.normalize(),
                        -3 * j2 * s - 1.5 * j3 * (5 * s * s - 1),
                        Vector3D.PLUS_K)
                .scalarMultiply(GM / r.getNormSq())
                .add(-drag * (1 + 0.4 * Math.sin(t / Epoch.DAY * 1.5)), v.normalize());
        for (Body body : List.of(Body.SUN, Body.MOON)) {
            Vector3D b = EARTH.position(body, span.start().plus(t));
            a = a.add(EARTH.gm(body), pull(b.subtract(r)).subtract(pull(b)));
        }
        return join(v, a);
    }

    private static Vector3D pull(Vector3D towards) {
        return towards.scalarMultiply(1 / (towards.getNormSq() * towards.getNorm()));
    }

    private static double[] join(Vector3D a, Vector3D b) {
        return new double[] {a.getX(), a.getY(), a.getZ(), b.getX(), b.getY(), b.getZ()};
    }

    Orbit.Point at(Epoch epoch) {
        double[] y = truth.getInterpolatedState(epoch.minus(span.start())).getPrimaryState();
        return new Orbit.Point(epoch, new Vector3D(y[0], y[1], y[2]), new Vector3D(y[3], y[4], y[5]));
    }

    /** Passes of two to eight points above 15°, drawn from all that the first stations could have tracked. */
    List<List<Range>> passes(int count, int stations) {
        List<List<Range>> passes = new ArrayList<>();
        double spacing = period / 180;
        for (int draw = 0; passes.size() < count && draw < 100_000; draw++) {
            int station = random.nextInt(stations);
            Vector3D site = new Vector3D(
                    6.37e6, new Vector3D(Math.toRadians(STATIONS[station][1]), Math.toRadians(STATIONS[station][0])));
            double start = random.nextDouble(span.duration() - 8 * spacing);
            List<Range> pass = new ArrayList<>();
            for (int k = 0, points = 2 + random.nextInt(7); k < points; k++) {
                Epoch epoch = span.start().plus(start + k * spacing);
                Vector3D sight =
                        EARTH.rotation(epoch).toEarthFixed(at(epoch).position()).subtract(site);
                if (Vector3D.angle(sight, site) > Math.toRadians(75)) {
                    break;
                }
                double blunder = random.nextInt(20) == 0 ? random.nextDouble(-200, 200) : 0;
                pass.add(new Range(epoch, site, sight.getNorm() + 5 + blunder, "700" + station));
            }
            if (pass.size() > 1) {
                passes.add(pass);
            }
        }
        return passes;
    }

    /** The largest distance from the truth, in m. */
    double error(Orbit orbit) {
        return orbit.points().stream()
                .mapToDouble(
                        point -> point.position().distance(at(point.epoch()).position()))
                .max()
                .orElseThrow();
    }
}
