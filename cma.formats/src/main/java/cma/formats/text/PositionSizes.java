package cma.formats.text;

import cma.api.data.Source;
import cma.api.service.InputException;
import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Finds the positions of a file at which no satellite flies. */
public final class PositionSizes {
    // In m: inside the Earth, and beyond the reach of its gravity.
    private static final double LEAST = 6.3e6;
    private static final double GREATEST = 2e9;

    private final String unit;
    private int sound;
    private int unsound;
    private String first = "";

    /** @param unit in which places are counted: {@code line} or {@code record} */
    public PositionSizes(String unit) {
        this.unit = unit;
    }

    public boolean accepts(Vector3D position, int place) {
        double radius = position.getNorm();
        if (radius >= LEAST && radius <= GREATEST) {
            sound++;
            return true;
        }
        if (unsound++ == 0) {
            first = String.format(
                    Locale.ROOT,
                    "%s %d: the position is %.6g km from the Earth's centre, where no satellite flies",
                    unit,
                    place,
                    radius / 1000);
        }
        return false;
    }

    /** Refuses a file in which most are so, and warns of a few. */
    public void report(Source source) {
        if (unsound > sound) {
            throw new InputException(
                    source.name() + ", " + first
                            + ". The unit is probably not the format's: SP3 and GOCE's XML have km, the others m. Convert the positions.");
        } else if (unsound > 0) {
            source.warn(first + ". Such positions are left out: " + unsound);
        }
    }
}
