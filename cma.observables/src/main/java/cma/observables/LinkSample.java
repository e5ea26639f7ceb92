package cma.observables;

import cma.api.data.Ranging;
import cma.api.time.Epoch;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A ranging record as a table takes it.
 *
 * @param antennas the first satellite's antenna offset less the second's, where the correction is recomputed
 */
record LinkSample(Ranging.Sample ranging, Optional<AntennaOffsetSeries.Offset> antennas, boolean leftOut) {

    Epoch epoch() {
        return ranging.epoch();
    }

    /**
     * The biased distance between the centres of mass.
     *
     * @param direction the unit vector from the first satellite to the second
     * @param turn its rate, in 1/s
     */
    double range(Vector3D direction, Vector3D turn) {
        return antennas.map(offset -> uncorrected().value() + offset.value().on(direction, turn))
                .orElseGet(() -> ranging.corrected().value());
    }

    double rate(Vector3D direction, Vector3D turn) {
        return antennas.map(offset -> uncorrected().rate() + offset.rate().on(direction, turn))
                .orElseGet(() -> ranging.corrected().rate());
    }

    /** Whether the attitude turns the antennas away from each other, where the file has them face to face. */
    boolean facesAway(Vector3D direction) {
        return antennas.isPresent()
                && antennas.get().value().on(direction, Vector3D.ZERO)
                        < 0.5 * ranging.antenna().value()
                && ranging.antenna().value() > 0;
    }

    private Ranging.Range uncorrected() {
        return ranging.measured().plus(ranging.lightTime());
    }
}
