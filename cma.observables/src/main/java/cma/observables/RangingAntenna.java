package cma.observables;

import cma.api.data.InputFile;
import cma.api.data.InputFiles;
import cma.api.data.SensorOffsets;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.OptionException;
import cma.api.service.Unit;
import cma.api.time.Epoch;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The options of one satellite's ranging antenna. */
public record RangingAntenna(
        @Help("Attitude of the satellite's science frame, such as SCA1B")
        InputFiles attitude,

        @Help("From the centre of mass to the antenna's phase centre, in the science frame")
        Optional<Centre> centre,

        @Help("A VKB1B file that gives the centre") Optional<InputFile> centreFile) {

    /** A vector in the science frame. */
    public record Centre(
            @Help("Towards the other satellite") @Unit("m") double x,
            @Help("Sideways") @Default("0 m") @Unit("m") double y,
            @Help("Downwards") @Default("0 m") @Unit("m") double z) {}

    /** @param key of this table */
    void check(String key) {
        if (centre.isPresent() == centreFile.isPresent()) {
            throw new OptionException(
                    key, "needs either centre, as in centre = { x = \"1.445 m\" }, or centre-file, a VKB1B file.");
        }
    }

    Vector3D centreAt(Epoch epoch) {
        if (centre.isPresent()) {
            return new Vector3D(centre.get().x(), centre.get().y(), centre.get().z());
        }
        InputFile file = centreFile.orElseThrow();
        SensorOffsets offsets = file.read(SensorOffsets.class);
        if (!Set.of("VKB", "unknown").contains(offsets.sensor())) {
            throw new InputException(file.name() + " holds the offsets of the sensor " + offsets.sensor()
                    + ", not those of the K-band antenna. Name a VKB1B file as centre-file.");
        }
        return offsets.at(epoch)
                .orElseThrow(() -> new InputException(file.name() + " has no vector that holds at " + epoch
                        + ". Name an earlier VKB1B file, or give centre in place of centre-file."));
    }
}
