package cma.formats.orbit;

import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.time.Epoch;
import cma.api.time.LeapSeconds;
import cma.formats.text.Lines;
import cma.formats.text.OrbitLabels;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What stands above the first epoch of an SP3 file.
 *
 * @param id of the satellite in the records
 * @param epochs how many the first line announces
 */
record Sp3Header(
        String id, String satellite, Frame frame, Orbit.Kind kind, int epochs, boolean velocities, Clock clock) {

    /** The time systems of the line {@code %c}. */
    enum Clock {
        GPS(0),
        GAL(0),
        QZS(0),
        IRN(0),
        BDT(14),
        TAI(-LeapSeconds.TAI_MINUS_GPS),
        UTC(0);

        private final int toGps;

        Clock(int toGps) {
            this.toGps = toGps;
        }

        Epoch epoch(Times.Reading time) {
            return time.gps().plus(this == UTC ? LeapSeconds.BUILT_IN.gpsMinusUtc(time.day()) : toGps);
        }
    }

    /** Leaves the lines at the first epoch. */
    static Sp3Header read(Lines lines) throws IOException {
        do {
            advance(lines);
        } while (!lines.textAt(1, 7).matches("(?i)#[a-dk][pv ]\\d{4}"));
        boolean velocities = lines.textAt(3, 3).equalsIgnoreCase("V");
        boolean kinematic =
                lines.textAt(2, 2).equalsIgnoreCase("k") || lines.textAt(53, 55).equalsIgnoreCase("KIN");
        boolean fitted = lines.textAt(53, 55).equalsIgnoreCase("FIT");
        int epochs = lines.integerAt(33, 39, "the number of epochs");
        Frame frame = frame(lines);
        String id = null;
        Clock clock = null;
        List<Map.Entry<String, String>> comments = new ArrayList<>();
        while (!lines.startsWith("*")) {
            if (lines.startsWith("+ ") && id == null) {
                id = onlySatellite(lines);
            } else if (lines.textAt(1, 2).equalsIgnoreCase("%c") && clock == null) {
                clock = clock(lines);
            } else if (lines.startsWith("/*")) {
                comments.add(OrbitLabels.entry(lines.text().substring(2)));
            }
            advance(lines);
        }
        if (id == null) {
            throw lines.expected("the line + with the satellites before the first epoch", lines.text());
        }
        Orbit.Kind told = kinematic ? Orbit.Kind.KINEMATIC : kind(comments, fitted && velocities);
        return new Sp3Header(
                id,
                OrbitLabels.satellite(comments).orElse(id),
                frame,
                OrbitLabels.kind(comments).orElse(told),
                epochs,
                velocities,
                clock == null ? Clock.GPS : clock);
    }

    private static void advance(Lines lines) throws IOException {
        if (!lines.next()) {
            throw lines.error("the file ends before its first epoch. " + Lines.CUT);
        }
    }

    private static String onlySatellite(Lines lines) {
        int count = lines.integerAt(2, 6, "the number of satellites");
        if (count != 1) {
            throw lines.error("the file holds " + count + " satellites, but the orbit of one is needed."
                    + " Use a file with that satellite alone.");
        }
        return lines.textAt(10, 12);
    }

    private static Frame frame(Lines lines) {
        String name = lines.textAt(47, 51).toUpperCase(Locale.ROOT);
        if (name.startsWith("EME")
                || name.startsWith("J2")
                || Set.of("TOD", "MOD", "TEME").contains(name)) {
            throw lines.error(
                    "the frame is " + name + ", but an Earth-fixed one or the GCRF is needed. Convert the orbit.");
        }
        return name.startsWith("GCR") || name.startsWith("ICR") ? Frame.CELESTIAL : Frame.EARTH_FIXED;
    }

    /** SP3-a has the placeholder {@code ccc}, and is always in GPS time. */
    private static Clock clock(Lines lines) {
        String name = lines.textAt(10, 12).toUpperCase(Locale.ROOT);
        return Stream.of(Clock.values())
                .filter(clock -> clock.name().equals(name.equals("CCC") ? "GPS" : name))
                .findFirst()
                .orElseThrow(() -> lines.expected("a time system of " + Arrays.toString(Clock.values()), name));
    }

    /** Where the comments do not tell: only a fit to a force model gives velocities. */
    private static Orbit.Kind kind(List<Map.Entry<String, String>> comments, boolean fittedVelocities) {
        String text = comments.toString().toLowerCase(Locale.ROOT);
        if (text.contains("dynamic") || text.contains("rdod")) {
            return text.contains("kinematic") ? Orbit.Kind.UNKNOWN : Orbit.Kind.REDUCED_DYNAMIC;
        }
        if (text.contains("kinematic")) {
            return Orbit.Kind.KINEMATIC;
        }
        return fittedVelocities ? Orbit.Kind.REDUCED_DYNAMIC : Orbit.Kind.UNKNOWN;
    }
}
