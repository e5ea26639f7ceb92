package cma.simulation;

import cma.api.earth.ApproximateSun;
import cma.api.earth.Earth;
import cma.api.gnss.Antennas.PhaseCentre;
import cma.api.gnss.Carrier;
import cma.api.orbit.State;
import cma.api.time.Epoch;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The signals of the GPS satellites as a receiver meets them. It shares no code with the observables that process
 * them, so that a closed loop checks both.
 */
record Sky(GpsConstellation constellation, Patterns patterns, Earth earth) {

    private static final double C = Carrier.SPEED_OF_LIGHT;

    /**
     * One signal in a vacuum, for a perfect receiver clock.
     *
     * @param ranges by carrier in m: between the mean phase centres, with the Shapiro delay and the transmitter's clock
     * @param variations by carrier in m, of both antennas
     * @param windUp in cycles, without the whole ones
     * @param sine of the elevation
     */
    record Ray(double[] ranges, double[] variations, double windUp, double sine) {}

    /** The elevation of each transmitter in rad, to 0.03°; negative if the receiver is outside its beam. */
    double[] elevations(State receiver) {
        Vector3D here = earth.rotation(receiver.epoch()).toEarthFixed(receiver.position());
        double[] elevations = new double[GpsConstellation.SIZE];
        double edge = Math.cos(Math.toRadians(Patterns.BEAM - 0.1));
        Arrays.setAll(elevations, s -> {
            Vector3D there = constellation.roughPosition(s, receiver.epoch());
            Vector3D sight = there.subtract(here).normalize();
            return sight.dotProduct(there) < edge * there.getNorm()
                    ? -1
                    : Math.asin(sight.dotProduct(here) / here.getNorm());
        });
        return elevations;
    }

    /**
     * @param receiver its centre of mass at the true time of reception
     * @param mounts by carrier, the antenna's reference point from the centre of mass, in the antenna's frame
     */
    Ray ray(int satellite, State receiver, List<Vector3D> mounts) {
        // Each round gains five digits. The antennas' few metres change the place of emission by under 0.05 mm.
        Epoch sent = receiver.epoch().plus(-0.07);
        Vector3D source = celestial(satellite, sent);
        for (int round = 0; round < 2; round++) {
            sent = receiver.epoch().plus(-source.distance(receiver.position()) / C);
            source = celestial(satellite, sent);
        }
        Triad transmitting = Triad.yawSteering(source, ApproximateSun.direction(sent));
        Triad receiving = Triad.zenith(receiver);
        Vector3D k = receiver.position().subtract(source).normalize();
        double radii = source.getNorm() + receiver.position().getNorm();
        double distance = source.distance(receiver.position());
        // IERS Conventions (2010), eq. 11.17.
        double shapiro = 2 * GpsConstellation.GM / (C * C) * Math.log((radii + distance) / (radii - distance));
        double delay = shapiro - C * constellation.clock(satellite, sent);
        double[] ranges = new double[2];
        double[] variations = new double[2];
        for (Carrier carrier : Carrier.values()) {
            int i = carrier == Carrier.L1 ? 0 : 1;
            PhaseCentre from = patterns.transmitter(satellite, carrier);
            PhaseCentre to = patterns.receiver(carrier);
            ranges[i] = delay
                    + source.add(transmitting.toCelestial(from.offset()))
                            .distance(receiver.position()
                                    .add(receiving.toCelestial(mounts.get(i).add(to.offset()))));
            variations[i] = Patterns.variation(from, transmitting.toLocal(k))
                    + Patterns.variation(to, receiving.toLocal(k.negate()));
        }
        return new Ray(ranges, variations, transmitting.windUp(receiving, k), -k.dotProduct(receiving.z()));
    }

    private Vector3D celestial(int satellite, Epoch epoch) {
        return earth.rotation(epoch).toCelestial(constellation.position(satellite, epoch));
    }
}
