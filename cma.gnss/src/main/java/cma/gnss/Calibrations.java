package cma.gnss;

import cma.api.data.InputFiles;
import cma.api.gnss.Antennas;
import cma.api.gnss.Carrier;
import cma.api.service.OptionException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The antennas of a table's ANTEX files, for the ionosphere-free combination. */
final class Calibrations {
    /** One antenna on both carriers. */
    record Calibration(Antennas.PhaseCentre first, Antennas.PhaseCentre second) {
        private static final Antennas.PhaseCentre POINT =
                new Antennas.PhaseCentre(Vector3D.ZERO, 0, 1, new double[][] {{0}});

        static final Calibration NONE = new Calibration(POINT, POINT);

        Vector3D offset() {
            return IonosphereFree.of(first.offset(), second.offset());
        }

        /** What adds to the range in a direction of the antenna's frame. Beyond the table's last angle, its value holds. */
        double variation(Vector3D direction) {
            double angle = Math.acos(Math.min(1, direction.getZ()));
            double turns = Math.atan2(direction.getX(), direction.getY()) / (2 * Math.PI);
            return IonosphereFree.of(
                    variation(first, angle, turns - Math.floor(turns)),
                    variation(second, angle, turns - Math.floor(turns)));
        }

        private static double variation(Antennas.PhaseCentre centre, double angle, double turns) {
            double[][] rows = centre.variations();
            double column = (angle - centre.firstAngle()) / centre.step();
            return linear(
                    turns * (rows.length - 1), rows.length, row -> linear(column, rows[row].length, k -> rows[row][k]));
        }

        private static double linear(double place, int count, IntToDoubleFunction value) {
            double held = Math.max(0, Math.min(count - 1, place));
            int before = (int) held;
            double share = held - before;
            return (1 - share) * value.applyAsDouble(before)
                    + share * value.applyAsDouble(Math.min(count - 1, before + 1));
        }
    }

    private final InputFiles files;
    private final Map<String, List<Antennas.Antenna>> byName;

    Calibrations(InputFiles files, Span span) {
        this.files = files;
        byName = files.covering(span).stream()
                .flatMap(file -> file.read(Antennas.class).antennas().stream())
                .collect(Collectors.groupingBy(antenna -> key(antenna.name())));
    }

    /** @throws OptionException if the files lack it, on either carrier */
    Calibration of(String name, Epoch epoch) {
        for (Antennas.Antenna antenna : byName.getOrDefault(name, byName.getOrDefault(key(name), List.of()))) {
            Antennas.PhaseCentre first = antenna.carriers().get(Carrier.L1);
            Antennas.PhaseCentre second = antenna.carriers().get(Carrier.L2);
            if (first != null
                    && second != null
                    && antenna.validity().map(span -> span.contains(epoch)).orElse(true)) {
                return new Calibration(first, second);
            }
        }
        throw new OptionException(
                "antennas",
                "'" + files.pattern() + "' has no antenna '" + name + "' for L1 and L2 on " + epoch.date()
                        + ". Name a newer ANTEX file, or check receiver-antenna.");
    }

    /** Type and radome stand in 20 columns, so any number of blanks may part them, or none. */
    private static String key(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[\\s\\h]", "").replaceFirst("NONE$", "");
    }
}
