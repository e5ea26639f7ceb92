package cma.api.recipe;

import cma.api.gnss.Carrier;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A satellite under the one name that a job gives it.
 *
 * @param mission such as {@code GRACE-FO}, after which results are named
 * @param gpsAntenna from the centre of mass to the phase centres in m, in the science frame; empty if not known
 */
public record Satellite(String name, String mission, Map<Carrier, Vector3D> gpsAntenna) {

    public Satellite {
        gpsAntenna = Map.copyOf(gpsAntenna);
    }

    /** One of which only the name is known. */
    public static Satellite named(String name) {
        return new Satellite(name, name, Map.of());
    }

    /** The name for a table of this satellite, such as {@code grace-a}. */
    public String table() {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
    }
}
