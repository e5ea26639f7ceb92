package cma.formats.products;

import cma.api.gnss.Carrier;
import cma.api.recipe.Satellite;
import cma.formats.text.SatelliteNames;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The satellites that the products name. */
final class Satellites {
    /** In m, from VGN1B: how far above the centre of mass the phase centres of L1 and L2 lie. The rest is under 1 mm. */
    private static final Map<SatelliteNames, Map<Carrier, Vector3D>> GPS_ANTENNAS =
            Map.of(SatelliteNames.GRACE_A, above(0.4514, 0.4757), SatelliteNames.GRACE_B, above(0.4517, 0.4760));

    private Satellites() {}

    static Optional<Satellite> known(String name) {
        return SatelliteNames.of(name)
                .map(names ->
                        new Satellite(names.title(), names.mission(), GPS_ANTENNAS.getOrDefault(names, Map.of())));
    }

    static Satellite named(String name) {
        return known(name).orElse(Satellite.named(name));
    }

    private static Map<Carrier, Vector3D> above(double l1, double l2) {
        return Map.of(Carrier.L1, new Vector3D(0, 0, -l1), Carrier.L2, new Vector3D(0, 0, -l2));
    }
}
