package cma.simulation;

import cma.api.data.Attitude;
import cma.api.data.Ranging;
import cma.api.time.Epoch;
import cma.numerics.dynamics.Trajectories;
import cma.numerics.filters.SlidingPolynomial;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** One day of what is added to the range between two antennas, for that between the centres of mass. */
final class AntennaCorrection {
    /** In m, as on GRACE. */
    private static final double DISTANCE = 1.445;

    private static final int DEGREE = 6;
    /** In s. Denser attitude is smoothed to this, as the ranges are filtered at 0.1 Hz. */
    private static final double RESOLUTION = 5;

    private final Epoch start;
    private final double[] times;
    private final double[] exact;
    private final double[] errors;
    private final SlidingPolynomial polynomial;

    /** @param centres of the antennas in the science frames, in the order of the pair, as are the attitudes */
    AntennaCorrection(Trajectories orbits, List<String> pair, List<Vector3D> centres, List<StarCamera.Day> attitudes) {
        start = orbits.span().start();
        List<Attitude.Sample> ticks = attitudes.get(0).truth();
        times = ticks.stream().mapToDouble(tick -> tick.epoch().minus(start)).toArray();
        exact = new double[times.length];
        errors = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            for (int own = 0; own < 2; own++) {
                Vector3D sight = lineOfSight(orbits, pair, own, ticks.get(i).epoch());
                StarCamera.Day day = attitudes.get(own);
                double term = sight.dotProduct(day.truth().get(i).quaternion().toCelestial(centres.get(own)));
                exact[i] += term;
                errors[i] += sight.dotProduct(day.noisy().get(i).quaternion().toCelestial(centres.get(own))) - term;
            }
        }
        int stride = times.length < 2 ? 1 : (int) Math.max(1, Math.round(RESOLUTION / (times[1] - times[0])));
        polynomial = new SlidingPolynomial(times, 1 + DEGREE * stride, DEGREE);
    }

    /**
     * An antenna that looks at the other satellite at the start of the orbits, but for a turn downwards. The simulated x
     * axis lies along the track, about a degree from the line of sight, so a centre on it would magnify the noise tenfold.
     *
     * @param own the index in the pair
     * @param misalignment in rad
     */
    static Vector3D centre(Trajectories orbits, List<String> pair, int own, double misalignment) {
        Epoch start = orbits.span().start();
        Vector3D sight = StarCamera.attitude(orbits.state(pair.get(own), start), Vector3D.ZERO)
                .toScience(lineOfSight(orbits, pair, own, start));
        Vector3D down = Vector3D.PLUS_K.subtract(sight.getZ(), sight);
        return sight.add(misalignment, down).normalize().scalarMultiply(DISTANCE);
    }

    Ranging.Range truth(Epoch epoch) {
        return fit(exact, epoch);
    }

    /** As a producer derives it from the star cameras. Their noise is not extrapolated beyond the day's samples. */
    Ranging.Range measured(Epoch epoch) {
        double t = epoch.minus(start);
        return t < times[0] || t > times[times.length - 1]
                ? truth(epoch)
                : truth(epoch).plus(fit(errors, epoch));
    }

    private Ranging.Range fit(double[] series, Epoch epoch) {
        SlidingPolynomial.Fit fit = polynomial.at(epoch.minus(start));
        return new Ranging.Range(
                fit.derivative(0, i -> series[i]),
                fit.derivative(1, i -> series[i]),
                fit.derivative(2, i -> series[i]));
    }

    private static Vector3D lineOfSight(Trajectories orbits, List<String> pair, int own, Epoch epoch) {
        return orbits.state(pair.get(1 - own), epoch)
                .position()
                .subtract(orbits.state(pair.get(own), epoch).position())
                .normalize();
    }
}
