package cma.slr.formats;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** The ILRS's Consolidated Prediction Format (Ricklefs). */
@Component
@ServiceName("cpf")
@Help("The predicted orbit of a laser target in CPF 1 or 2")
public final class Cpf implements FileFormat<NoOptions> {
    private static final Pattern MARK = Pattern.compile("(?m)^[ \\t]*h1[ \\t]+cpf[ \\t]");
    private static final Pattern UNUSED = Pattern.compile("h[3-59]|00|[2-7]0|#.*");

    @Override
    public boolean recognizes(Source source) {
        return MARK.matcher(Encodings.head(source)).find();
    }

    @Override
    public Orbit read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            do {
                next(lines);
            } while (!lines.keyword().equals("h1"));
            String target = target(lines);
            // Of predictions that were joined, the later is the fresher.
            Map<Epoch, Orbit.Point> points = new HashMap<>();
            do {
                if (!target(lines.startingWith("h1")).equals(target)) {
                    throw lines.error("the prediction of another target follows that of " + target
                            + ". Put each into a file of its own.");
                }
                positions(lines).forEach(point -> points.put(point.epoch(), point));
            } while (lines.next());
            return new Orbit(target, Frame.EARTH_FIXED, Orbit.Kind.REDUCED_DYNAMIC, List.copyOf(points.values()));
        }
    }

    /** Version 2 has one more sequence number before it. */
    private static String target(Lines lines) {
        return lines.word(8 + lines.integer(2, "the version of CPF", 1, 2), "the target's name")
                .toLowerCase(Locale.ROOT);
    }

    private static List<Orbit.Point> positions(Lines lines) throws IOException {
        do {
            next(lines);
        } while (lines.keyword().equals("00"));
        if (lines.startingWith("h2").integer(19, "the reference frame", 0, 2) != 0) {
            throw lines.error(
                    "the positions are in an inertial frame of date or of J2000. Get an Earth-fixed prediction.");
        }
        List<Orbit.Point> points = new ArrayList<>();
        int gpsMinusUtc = 0;
        for (next(lines); !lines.keyword().equals("99"); next(lines)) {
            if (lines.keyword().equals("10")) {
                if (lines.integer(1, "the direction", 0, 2) != 0) {
                    throw lines.error("the positions are those of the way up or down, as for the Moon."
                            + " Get the prediction of an Earth satellite.");
                }
                Epoch day = Epoch.ofMjd(lines.integer(2, "the Modified Julian Date", 36_000, 124_000), 0);
                // A flagged leap second is not applied to the times, which stay evenly spaced.
                if (lines.integer(4, "the flag of a leap second") == 0 || points.isEmpty()) {
                    gpsMinusUtc = lines.leapSeconds().gpsMinusUtc(day.date());
                }
                points.add(new Orbit.Point(day.plus(gpsMinusUtc).plus(second(lines)), position(lines)));
            } else if (!UNUSED.matcher(lines.keyword()).matches()) {
                throw lines.expected("the name of a CPF record", lines.word(0, "a name"));
            }
        }
        if (points.isEmpty()) {
            throw lines.expected("positions before the record 99", "");
        }
        return points;
    }

    private static double second(Lines lines) {
        double second = lines.number(3, "the second of the day");
        if (second < 0 || second > Epoch.DAY + 1) {
            throw lines.expected("a second of the day", lines.word(3, "the second"));
        }
        return second;
    }

    private static Vector3D position(Lines lines) {
        Vector3D position = new Vector3D(lines.number(5, "x"), lines.number(6, "y"), lines.number(7, "z"));
        if (position.getNorm() < 6.3e6 || position.getNorm() > 2e9) {
            throw lines.expected("the position of an Earth satellite in m", lines.text());
        }
        return position;
    }

    private static void next(Lines lines) throws IOException {
        if (!lines.next()) {
            throw lines.error("the file ends before the record 99. " + Lines.CUT);
        }
    }
}
