package cma.analysis.forces;

import cma.api.earth.EarthRotation;
import cma.api.orbit.Axis;
import cma.api.orbit.State;
import cma.api.service.Keys;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The axes along which accelerations are given. */
public enum Directions {
    ORBITAL,
    CELESTIAL,
    EARTH_FIXED;

    List<String> names() {
        return this == ORBITAL ? Stream.of(Axis.values()).map(Keys::of).toList() : List.of("x", "y", "z");
    }

    /** The components of a celestial vector. */
    Vector3D resolve(Vector3D vector, State state, EarthRotation rotation) {
        return switch (this) {
            case ORBITAL ->
                new Vector3D(Stream.of(Axis.values())
                        .mapToDouble(axis -> axis.of(state).dotProduct(vector))
                        .toArray());
            case CELESTIAL -> vector;
            case EARTH_FIXED -> rotation.toEarthFixed(vector);
        };
    }
}
