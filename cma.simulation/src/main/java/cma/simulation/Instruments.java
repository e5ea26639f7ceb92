package cma.simulation;

import cma.api.data.Ranging;
import cma.api.earth.Earth;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.orbit.State;
import cma.api.time.Epoch;
import cma.numerics.dynamics.Trajectories;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What the instruments measure along the true orbits of one day. */
record Instruments(Mission.Options options, Earth earth, Trajectories orbits) {

    /** Earth-fixed, without noise. */
    Orbit truth(String satellite) {
        List<Orbit.Point> points = epochs(options.positions().sampling())
                .map(epoch -> earth.rotation(epoch).toEarthFixed(orbits.state(satellite, epoch)))
                .toList();
        return new Orbit(satellite, Frame.EARTH_FIXED, Orbit.Kind.SIMULATED, points);
    }

    Orbit positions(Orbit truth) {
        double sigma = options.positions().noise();
        DoubleSupplier noise = noise("positions of " + truth.satellite(), sigma);
        Optional<Orbit.Covariance> covariance = sigma > 0
                ? Optional.of(new Orbit.Covariance(sigma * sigma, sigma * sigma, sigma * sigma, 0, 0, 0))
                : Optional.empty();
        List<Orbit.Point> points = new ArrayList<>();
        for (Orbit.Point point : truth.points()) {
            Vector3D error = new Vector3D(noise.getAsDouble(), noise.getAsDouble(), noise.getAsDouble());
            points.add(new Orbit.Point(point.epoch(), point.position().add(error), point.velocity(), covariance));
        }
        return truth.with(points);
    }

    Ranging ranging(List<String> pair) {
        DoubleSupplier noise = noise("ranging of " + pair, options.ranging().rateNoise());
        List<Ranging.Sample> samples = new ArrayList<>();
        for (Epoch epoch : epochs(options.ranging().sampling()).toList()) {
            State first = orbits.state(pair.get(0), epoch);
            State second = orbits.state(pair.get(1), epoch);
            Vector3D baseline = second.position().subtract(first.position());
            double rate = second.velocity().subtract(first.velocity()).dotProduct(baseline.normalize());
            Ranging.Range measured = new Ranging.Range(baseline.getNorm(), rate + noise.getAsDouble(), 0);
            samples.add(new Ranging.Sample(epoch, measured, Ranging.Range.ZERO, Ranging.Range.ZERO, 0));
        }
        return new Ranging(samples);
    }

    private DoubleSupplier noise(String instrument, double sigma) {
        return new Noise(options.seed(), options.noise())
                .white(instrument + " from " + orbits.span().start(), sigma);
    }

    private Stream<Epoch> epochs(double sampling) {
        return Stream.iterate(orbits.span().start(), orbits.span()::contains, epoch -> epoch.plus(sampling));
    }
}
