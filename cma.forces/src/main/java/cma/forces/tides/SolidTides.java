package cma.forces.tides;

import cma.api.earth.Body;
import cma.api.earth.Earth;
import cma.api.earth.EarthRotation;
import cma.api.force.Force;
import cma.api.force.ForceModel;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.time.Span;
import cma.api.verdict.Finding;
import cma.api.verdict.NeededForField;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** Solid Earth tides, IERS Conventions (2010), section 6.2.1. */
@Component
@ServiceName("solid-tides")
@Help("The tides that Sun and Moon raise in an anelastic Earth, with the frequency-dependent terms")
@NeededForField(effect = "the solid Earth tides", size = 5e-9, severity = Finding.Severity.BAD)
public final class SolidTides implements ForceModel<NoOptions> {
    // Love numbers by order (table 6.3). K2_PLUS carries the tide of degree 2 into degree 4.
    private static final double[] K2_REAL = {0.30190, 0.29830, 0.30102};
    private static final double[] K2_IMAGINARY = {0, -0.00144, -0.00130};
    private static final double[] K2_PLUS = {-0.00089, -0.00080, -0.00057};
    private static final double[] K3 = {0.093, 0.093, 0.093, 0.094};

    @Override
    public Force create(NoOptions options, Earth earth) {
        return new Tides(earth, earth.gm(Body.SUN), earth.gm(Body.MOON), FrequencyDependence.read());
    }

    private record Tides(Earth earth, double sunGm, double moonGm, FrequencyDependence corrections)
            implements Force.Potential {
        @Override
        public int degree() {
            return 4;
        }

        @Override
        public boolean includesPermanentTide() {
            return true;
        }

        @Override
        public double permanentTide() {
            return TideSystem.CONVENTIONAL_PERMANENT_TIDE;
        }

        @Override
        public Force.Change during(Span span) {
            return (epoch, change) -> {
                EarthRotation rotation = earth.rotation(epoch);
                raise(sunGm, rotation.toEarthFixed(earth.position(Body.SUN, epoch)), change);
                raise(moonGm, rotation.toEarthFixed(earth.position(Body.MOON, epoch)), change);
                corrections.addTo(earth.tideArguments(epoch), change);
            };
        }
    }

    /** Step 1 for one body at an Earth-fixed position (eq. 6.6 and 6.7). */
    private static void raise(double gm, Vector3D body, Stokes change) {
        double distance = body.getNorm();
        double x = body.getX() / distance;
        double y = body.getY() / distance;
        double z = body.getZ() / distance;
        // The normalised Legendre functions without their factor cos^m of the latitude, which goes with the longitude.
        double[] p2 = {Math.sqrt(5.0 / 4) * (3 * z * z - 1), Math.sqrt(15) * z, Math.sqrt(15.0 / 4)};
        double[] p3 = {
            Math.sqrt(7.0 / 4) * z * (5 * z * z - 3),
            Math.sqrt(21.0 / 8) * (5 * z * z - 1),
            Math.sqrt(105.0 / 4) * z,
            Math.sqrt(35.0 / 8)
        };
        double[] cos = {1, x, x * x - y * y, x * (x * x - 3 * y * y)};
        double[] sin = {0, y, 2 * x * y, y * (3 * x * x - y * y)};
        double ratio = Scale.STANDARD.radius() / distance;
        double strength = gm / Scale.STANDARD.gm() * ratio * ratio * ratio;
        for (int m = 0; m <= 2; m++) {
            double c = strength / 5 * p2[m] * cos[m];
            double s = strength / 5 * p2[m] * sin[m];
            change.add(2, m, K2_REAL[m] * c + K2_IMAGINARY[m] * s, K2_REAL[m] * s - K2_IMAGINARY[m] * c);
            change.add(4, m, K2_PLUS[m] * c, K2_PLUS[m] * s);
        }
        for (int m = 0; m <= 3; m++) {
            double factor = K3[m] * strength * ratio / 7 * p3[m];
            change.add(3, m, factor * cos[m], factor * sin[m]);
        }
    }
}
