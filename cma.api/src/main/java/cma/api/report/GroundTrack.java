package cma.api.report;

import cma.api.time.Epoch;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Where a satellite has positions, thinned.
 *
 * @param points in order of time
 */
public record GroundTrack(String satellite, List<Point> points) {
    /**
     * @param direction a unit vector in the Earth-fixed frame
     * @param afterGap whether positions are missing since the point before
     */
    public record Point(Epoch epoch, Vector3D direction, boolean afterGap) {}
}
