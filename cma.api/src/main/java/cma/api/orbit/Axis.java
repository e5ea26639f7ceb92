package cma.api.orbit;

import cma.api.service.PerAxis;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The three orbital directions R, S and W of Beutler et al. (2010), which form a right-handed frame. */
public enum Axis {
    RADIAL,
    ALONG_TRACK,
    CROSS_TRACK;

    /** The unit vector of this direction, in the celestial frame. */
    public Vector3D of(State state) {
        return switch (this) {
            case RADIAL -> state.position().normalize();
            case CROSS_TRACK -> state.position().crossProduct(state.velocity()).normalize();
            case ALONG_TRACK -> {
                Vector3D r = state.position();
                Vector3D v = state.velocity();
                yield v.subtract(v.dotProduct(r) / r.getNormSq(), r).normalize();
            }
        };
    }

    /** This direction's value of an option. */
    public <T> Optional<T> of(PerAxis<T> option) {
        return option.values().get(ordinal());
    }
}
