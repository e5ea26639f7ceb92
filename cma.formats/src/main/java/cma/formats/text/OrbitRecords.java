package cma.formats.text;

import cma.api.data.Source;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.text.EpochOrder;
import java.util.List;

/** Collects the points of an orbit file, and checks their sizes, epochs and velocities against each other. */
public final class OrbitRecords {
    private final Source source;
    private final EpochOrder<Orbit.Point> order;
    private final PositionSizes sizes;

    /** For a text file. */
    public OrbitRecords(Source source) {
        this(source, "line");
    }

    /** @param unit in which places are counted: {@code line} or {@code record} */
    public OrbitRecords(Source source, String unit) {
        this.source = source;
        order = new EpochOrder<>(unit, Orbit.Point::epoch);
        sizes = new PositionSizes(unit);
    }

    public void add(Orbit.Point point, int place) {
        add(point, place, 0);
    }

    /** @param carry what the time tag carries over, in s, as with hour 24 */
    public void add(Orbit.Point point, int place, int carry) {
        if (sizes.accepts(point.position(), place)) {
            order.add(
                    point,
                    place,
                    carry,
                    epoch -> new Orbit.Point(epoch, point.position(), point.velocity(), point.covariance()));
        }
    }

    /** Those that are sound, in order of time. */
    public List<Orbit.Point> points(Frame frame) {
        sizes.report(source);
        return VelocityCheck.checked(order.series(source::warn), frame, source);
    }
}
