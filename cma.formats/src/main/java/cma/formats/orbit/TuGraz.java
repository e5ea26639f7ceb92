package cma.formats.orbit;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.orbit.OrbitCovariance;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.EpochOrder;
import cma.api.text.Lines;
import cma.api.text.Times;
import cma.api.time.Epoch;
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

/** The text instrument files of GROOPS, in which TU Graz publishes orbits and their covariances. */
@Component
@ServiceName("tu-graz")
@Help("Orbits of TU Graz and their covariances: GROOPS instrument files, text")
public final class TuGraz implements FileFormat<TuGraz.Options> {
    private static final Pattern START = Pattern.compile("(?m)^\\uFEFF?groops[ \\t]+instrument[ \\t]+version");

    /** Only the file's name tells the satellite. */
    private static final Pattern SATELLITE =
            Pattern.compile("([^/\\\\!:]+?)[_-](?:kinematic|reducedDynamic)Orbit[^/\\\\]*$");

    private static final int ORBIT = -6;
    private static final int COVARIANCE = -5;

    /** In s. The MJD is printed from a number of 64 binary digits, so a whole second comes out up to 0.31 ns off. */
    private static final double ROUNDING = 4e-10;

    public record Options(
            @Help("The frame, which the file does not name") @Default("celestial")
            Frame frame) {}

    @Override
    public boolean recognizes(Source source) {
        return START.matcher(Encodings.head(source)).find();
    }

    @Override
    public Dataset read(Source source, Options options) throws IOException {
        String satellite = satellite(source);
        try (Lines lines = new Lines(source)) {
            do {
                advance(lines);
            } while (!START.matcher(lines.text().toLowerCase(Locale.ROOT)).find());
            advance(lines);
            int type = lines.integer(0, "the type of the data");
            if (type == ORBIT) {
                OrbitRecords records = new OrbitRecords(source);
                rows(source, lines, () -> point(lines).ifPresent(point -> records.add(point, lines.lineNumber())));
                List<Orbit.Point> points = records.points(options.frame());
                boolean kinematic =
                        points.stream().allMatch(point -> point.velocity().isEmpty());
                return new Orbit(
                        satellite,
                        options.frame(),
                        kinematic ? Orbit.Kind.KINEMATIC : Orbit.Kind.REDUCED_DYNAMIC,
                        points);
            }
            if (type == COVARIANCE) {
                EpochOrder<OrbitCovariance.Block> blocks =
                        new EpochOrder<>("line", block -> block.epochs().get(0));
                rows(source, lines, () -> block(lines).ifPresent(block -> blocks.add(block, lines.lineNumber())));
                return new OrbitCovariance(satellite, options.frame(), blocks.series(source::warn));
            }
            throw lines.error("the data are of type " + type
                    + ", but only orbits (-6) and their covariances (-5) are read." + " Name such a file.");
        }
    }

    static String satellite(Source source) {
        Matcher named = SATELLITE.matcher(source.name());
        return named.find() ? SatelliteNames.unified(named.group(1)) : "unnamed";
    }

    /** Each arc starts with a line that holds its number of epochs alone. */
    private static void rows(Source source, Lines lines, Runnable row) throws IOException {
        // The first count may also follow the type and the number of arcs on their line.
        if (lines.fields() < 3) {
            advance(lines);
        }
        long announced = count(lines);
        long found = 0;
        while (next(lines)) {
            if (lines.fields() == 1 && found == announced) {
                announced += count(lines);
            } else {
                row.run();
                lines.requireWholeRow();
                found++;
            }
        }
        if (found != announced) {
            source.warn("the header announces " + announced + " epochs, but the file holds " + found);
        }
    }

    private static int count(Lines lines) {
        return lines.integer(lines.fields() == 3 ? 2 : 0, "a number of epochs", 0, Integer.MAX_VALUE);
    }

    private static Optional<Orbit.Point> point(Lines lines) {
        Epoch epoch = epoch(lines);
        Vector3D position = Columns.vector(lines, 1, "a coordinate");
        // Kinematic files pad the velocity with zeros.
        Optional<Vector3D> velocity =
                Optional.of(Columns.vector(lines, 4, "a velocity")).filter(v -> v.getNormInf() > 0);
        return position.getNormInf() == 0
                ? Optional.empty()
                : Optional.of(new Orbit.Point(epoch, position, velocity, Optional.empty()));
    }

    private static Optional<OrbitCovariance.Block> block(Lines lines) {
        Epoch epoch = epoch(lines);
        return Columns.covariance(lines, i -> lines.number(1 + i, "a term of the covariance"))
                .map(c -> new OrbitCovariance.Block(List.of(epoch), c.matrix()));
    }

    private static Epoch epoch(Lines lines) {
        return epoch(lines, ROUNDING);
    }

    /** @param rounding in s: an epoch this near to a whole second is that second */
    static Epoch epoch(Lines lines, double rounding) {
        String what = "a Modified Julian Date";
        double mjd = lines.number(0, what);
        if (mjd < 36_000 || mjd > 125_000) {
            throw lines.expected(what + " of the years 1957 to 2200", lines.word(0, what));
        }
        Epoch epoch = Times.ofDecimal(Epoch.ofMjd(0, 0), lines.word(0, what), Epoch.DAY);
        Epoch whole = Epoch.ofSeconds(epoch.seconds() + Math.round(epoch.fraction()));
        return Math.abs(epoch.minus(whole)) < rounding ? whole : epoch;
    }

    private static boolean next(Lines lines) throws IOException {
        while (lines.next()) {
            if (!lines.keyword().startsWith("#")) {
                return true;
            }
        }
        return false;
    }

    private static void advance(Lines lines) throws IOException {
        if (!next(lines)) {
            throw lines.error("the file ends within its header. " + Lines.CUT);
        }
    }
}
