package cma.formats.orbit;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.service.Help;
import cma.api.service.Keys;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import cma.formats.text.CentralField;
import cma.formats.text.OrbitRecords;
import cma.formats.text.SatelliteNames;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** The older layout of TU Graz's kinematic orbits: two lines of titles, then MJD, position and covariance. */
@Component
@ServiceName("tu-graz-2016")
@Help("Kinematic orbits of TU Graz in their older layout, with the covariances in the same file")
public final class TuGraz2016 implements FileFormat<NoOptions> {
    private static final String DATUM = "geodetic datum";
    private static final Pattern START = Pattern.compile(
            DATUM
                    + "[^\\r\\n]*+\\s++(?:[^\\d\\s][^\\r\\n]*+\\s++){0,3}\\d{5}\\.\\d++(?:[ \\t]++[-+.\\ded]++){9}[ \\t]*+[\\r\\n]");
    private static final Pattern NAME = Pattern.compile("(?i)\\s-\\s+(.{1,40}?)\\s+kinematic");
    private static final Pattern CELESTIAL = Pattern.compile("(?i)\\b(ECI|[IG]?CR[FS]|celestial|inertial)\\b");

    /** In s. The tags scatter by some 30 ns around whole seconds, and in 100 ns a satellite moves less than 1 mm. */
    private static final double ROUNDING = 1e-7;

    @Override
    public boolean recognizes(Source source) {
        String head = Encodings.head(source);
        int at = head.indexOf(DATUM);
        return at >= 0 && START.matcher(head).region(at, head.length()).lookingAt();
    }

    @Override
    public Orbit read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            String title = title(lines);
            OrbitRecords records = new OrbitRecords(source);
            do {
                if (!lines.keyword().startsWith("#")) {
                    point(lines).ifPresent(point -> records.add(point, lines.lineNumber()));
                }
            } while (lines.next());
            Frame stated = CELESTIAL.matcher(title).find() ? Frame.CELESTIAL : Frame.EARTH_FIXED;
            List<Orbit.Point> points = records.points(stated);
            Frame frame = CentralField.frameOf(points).orElse(stated);
            if (frame != stated) {
                source.warn("by its header the orbit is " + Keys.of(stated) + ", but its motion shows that it is "
                        + Keys.of(frame) + ", and it is read so");
            }
            Matcher name = NAME.matcher(title);
            return new Orbit(
                    name.find() ? SatelliteNames.unified(name.group(1)) : TuGraz.satellite(source),
                    frame,
                    Orbit.Kind.KINEMATIC,
                    points);
        }
    }

    /** Gives the line with the datum, and leaves the lines at the first row. */
    private static String title(Lines lines) throws IOException {
        String title = "";
        while (lines.next()) {
            if (lines.startsWithNumber()) {
                return title;
            } else if (lines.text().toLowerCase(Locale.ROOT).contains(DATUM)) {
                title = lines.text();
            }
        }
        throw lines.error("the file ends before its first position. " + Lines.CUT);
    }

    private static Optional<Orbit.Point> point(Lines lines) {
        Epoch epoch = TuGraz.epoch(lines, ROUNDING);
        Vector3D position = Columns.vector(lines, 1, "a coordinate");
        Optional<Orbit.Covariance> covariance =
                Columns.covariance(lines, i -> lines.number(4 + i, "a term of the covariance"));
        lines.requireWholeRow();
        return position.getNormInf() == 0
                ? Optional.empty()
                : Optional.of(new Orbit.Point(epoch, position, Optional.empty(), covariance));
    }
}
