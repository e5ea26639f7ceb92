package cma.numerics.harmonics;

import cma.api.earth.EarthRotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A potential with its first two derivatives at one point, in the frame of that point.
 *
 * @param potential in m²/s²
 * @param acceleration in m/s²
 * @param gradient of the acceleration in 1/s²: nine elements, row by row
 */
public record Attraction(double potential, Vector3D acceleration, double[] gradient) {

    /** An attraction in the Earth-fixed frame, turned into the celestial one. */
    public Attraction toCelestial(EarthRotation rotation) {
        double[] half = new double[9];
        double[] turned = new double[9];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                for (int k = 0; k < 3; k++) {
                    half[3 * i + j] += gradient[3 * i + k] * rotation.element(k, j);
                }
            }
        }
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                for (int k = 0; k < 3; k++) {
                    turned[3 * i + j] += rotation.element(k, i) * half[3 * k + j];
                }
            }
        }
        return new Attraction(potential, rotation.toCelestial(acceleration), turned);
    }
}
