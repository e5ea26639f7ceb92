package cma.testkit;

import cma.api.gravity.Scale;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.orbit.State;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A low, nearly polar orbit about a point mass of {@link Scale#STANDARD}, in closed form.
 *
 * @param meanAnomaly at {@link TestEarth#EPOCH}, in rad
 */
public record KeplerOrbit(double meanAnomaly) {
    public static final KeplerOrbit LOW = new KeplerOrbit(0.4);

    private static final double A = 6.858e6;
    private static final double E = 0.01;
    private static final double B = A * Math.sqrt(1 - E * E);
    private static final double MOTION = Math.sqrt(Scale.STANDARD.gm() / (A * A * A));
    private static final Vector3D PERIGEE = new Vector3D(0.3, 0);
    private static final Vector3D APEX = new Vector3D(0.3 + Math.PI / 2, Math.toRadians(80));

    public State at(Epoch epoch) {
        double mean = meanAnomaly + MOTION * epoch.minus(TestEarth.EPOCH);
        double eccentric = mean;
        // Each round gains a factor of the eccentricity.
        for (int i = 0; i < 9; i++) {
            eccentric = mean + E * Math.sin(eccentric);
        }
        double cos = Math.cos(eccentric);
        double sin = Math.sin(eccentric);
        double rate = MOTION / (1 - E * cos);
        return new State(
                epoch,
                new Vector3D(A * (cos - E), PERIGEE, B * sin, APEX),
                new Vector3D(-A * sin * rate, PERIGEE, B * cos * rate, APEX));
    }

    /** Its positions in the celestial frame, at that spacing in seconds. */
    public Orbit tabulate(String satellite, Span span, double spacing) {
        return new Orbit(
                satellite,
                Frame.CELESTIAL,
                Orbit.Kind.SIMULATED,
                Stream.iterate(span.start(), span::contains, epoch -> epoch.plus(spacing))
                        .map(epoch -> new Orbit.Point(epoch, at(epoch).position()))
                        .toList());
    }
}
