package cma.slr;

import cma.api.laser.NormalPoints;
import cma.api.orbit.State;
import cma.api.time.Epoch;
import cma.slr.stations.StationNetwork.Telescope;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * One range that is to be used, with the known biases taken off.
 *
 * @param bounce by the measured time of flight, unless the file gives it
 * @param range one-way, in m
 * @param weather empty if the troposphere's delay is already taken off
 * @param centreOfMass by how much the range falls short
 * @param reflector from the centre of mass, in the celestial frame
 * @param suspect whether the data handling file asks for a bias
 */
record NormalPoint(
        String station,
        Telescope telescope,
        Epoch bounce,
        NormalPoints.Event event,
        double range,
        double wavelength,
        Optional<NormalPoints.Weather> weather,
        double centreOfMass,
        Function<State, Vector3D> reflector,
        boolean suspect) {}
