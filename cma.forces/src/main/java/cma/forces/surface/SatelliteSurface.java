package cma.forces.surface;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A satellite's surface. Vectors are in its own frame, and {@code source} is the unit vector to where a flow comes from. */
interface SatelliteSurface {
    /** In m². */
    double crossSection(Vector3D source);

    /** The force in N of a beam with these radiation pressures in N/m². */
    Vector3D push(Vector3D source, double visible, double infrared);

    record Sphere(double area, double coefficient) implements SatelliteSurface {
        @Override
        public double crossSection(Vector3D source) {
            return area;
        }

        @Override
        public Vector3D push(Vector3D source, double visible, double infrared) {
            return source.scalarMultiply(-coefficient * area * (visible + infrared));
        }
    }
}
