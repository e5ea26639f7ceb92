package cma.formats.orbit;

import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.text.Lines;
import cma.api.text.TimeSystem;
import cma.api.text.Times;
import cma.formats.text.OrbitLabels;
import cma.formats.text.SatelliteNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * What stands above the first epoch of an SP3 file.
 *
 * @param id of the satellite in the records
 * @param epochs how many the first line announces
 */
record Sp3Header(
        String id,
        String satellite,
        Frame frame,
        Orbit.Kind kind,
        int epochs,
        boolean velocities,
        TimeSystem clock,
        Optional<Times.Reading> start) {
    /** Leaves the lines at the first epoch. */
    static Sp3Header read(Lines lines) throws IOException {
        Sp3Layout.findHeader(lines);
        boolean velocities = lines.textAt(3, 3).equalsIgnoreCase("V");
        boolean kinematic =
                lines.textAt(2, 2).equalsIgnoreCase("k") || lines.textAt(53, 55).equalsIgnoreCase("KIN");
        boolean fitted = lines.textAt(53, 55).equalsIgnoreCase("FIT");
        int epochs = lines.integerAt(33, 39, "the number of epochs");
        Frame frame = Sp3Layout.frame(lines);
        Optional<Times.Reading> start = Sp3Layout.start(lines);
        String id = null;
        TimeSystem clock = null;
        List<Map.Entry<String, String>> comments = new ArrayList<>();
        while (!lines.startsWith("*")) {
            if (lines.startsWith("+ ") && id == null) {
                id = onlySatellite(lines);
            } else if (lines.textAt(1, 2).equalsIgnoreCase("%c") && clock == null) {
                clock = Sp3Layout.timeSystem(lines);
            } else if (lines.startsWith("/*")) {
                comments.add(OrbitLabels.entry(lines.text().substring(2)));
            }
            Sp3Layout.nextInHeader(lines);
        }
        if (id == null) {
            throw lines.expected("the line + with the satellites before the first epoch", lines.text());
        }
        Orbit.Kind told = kinematic ? Orbit.Kind.KINEMATIC : kind(comments, fitted && velocities);
        return new Sp3Header(
                id,
                OrbitLabels.satellite(comments).orElse(SatelliteNames.unified(id)),
                frame,
                OrbitLabels.kind(comments).orElse(told),
                epochs,
                velocities,
                clock == null ? TimeSystem.GPS : clock,
                start);
    }

    private static String onlySatellite(Lines lines) {
        int count = lines.integerAt(2, 6, "the number of satellites");
        if (count != 1) {
            throw lines.error("the file holds " + count + " satellites, but the orbit of one is needed."
                    + " Use a file with that satellite alone.");
        }
        return lines.textAt(10, 12);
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
