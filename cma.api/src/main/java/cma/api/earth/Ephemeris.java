package cma.api.earth;

import cma.api.data.Dataset;
import cma.api.time.Epoch;
import cma.api.time.Span;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.annotation.versioning.ConsumerType;

/** Positions of the Sun, the Moon and the planets from a file. Safe for all threads. */
@ConsumerType
public interface Ephemeris extends Dataset {

    /** The time that it covers. */
    Span span();

    /** The geometric position from the Earth's centre in m, in the celestial frame. The epoch must lie in the span. */
    Vector3D position(Body body, Epoch epoch);

    /** In m³/s². */
    double gm(Body body);
}
