package cma.formats.orbit;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import cma.api.text.Times;
import cma.api.time.Epoch;
import cma.formats.text.OrbitRecords;
import cma.formats.text.SatelliteNames;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** The kinematic positions of the Bernese GNSS Software, as AIUB publishes them. */
@Component
@ServiceName("aiub-kin")
@Help("Kinematic orbits of AIUB with their covariances: Bernese KIN files")
public final class AiubKin implements FileFormat<NoOptions> {
    private static final Pattern DATUM = Pattern.compile("(?i)geodetic datum:.{0,80}epoch:");

    /** Files of station coordinates have the same line with the datum, but neither of these. */
    private static final Pattern KINEMATIC = Pattern.compile("rms\\s*=|week\\s+seconds");

    private static final Pattern RMS = Pattern.compile("(?i)rms\\s*=\\s*(\\d{0,9}\\.\\d+(?:[ed][-+]?\\d{1,2})?)");
    private static final Pattern ROW = Pattern.compile("\\d\\s+-?\\d+\\.\\d+\\s+-?\\d+\\.");
    private static final Epoch WEEK_ZERO = Epoch.of(LocalDate.of(1980, 1, 6));
    private static final int WEEK = 7 * Epoch.DAY;

    /** Week, second, x, y and z stand between the satellite's name and the flag. */
    private static final int NUMBERS = 5;

    // The six cofactors stand in 13 columns each, so large ones touch, and larger ones become asterisks.
    private static final int BEFORE_COFACTORS = 82;
    private static final int WIDTH = 13;
    private static final String OVERFLOW = "*".repeat(WIDTH);

    @Override
    public boolean recognizes(Source source) {
        String head = Encodings.head(source);
        return DATUM.matcher(head).find() && KINEMATIC.matcher(head).find();
    }

    @Override
    public Orbit read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            Optional<Double> rms = header(lines);
            String satellite = name(lines);
            // The id in SP3 may follow the four letters of the name, and is the surer sign.
            String id = lines.word(flag(lines) - NUMBERS - 1, "the satellite");
            String name = Stream.of(id, satellite, lines.word(0, "the satellite"))
                    .filter(known -> SatelliteNames.of(known).isPresent())
                    .findFirst()
                    .map(SatelliteNames::unified)
                    .orElse(satellite);
            OrbitRecords points = new OrbitRecords(source);
            Map<String, Integer> leftOut = new TreeMap<>();
            do {
                if (!name(lines).equalsIgnoreCase(satellite)) {
                    throw lines.error("the row is of " + name(lines) + ", but the first row's satellite is " + satellite
                            + ". Keep each satellite in a file of its own.");
                }
                int at = flag(lines);
                String flag = lines.word(at, "the flag").toUpperCase(Locale.ROOT);
                Vector3D position = Columns.vector(lines, at - 3, "a coordinate");
                lines.requireWholeRow();
                if (position.getNormInf() == 0) {
                    continue;
                }
                if (!flag.equals("K")) {
                    leftOut.merge("the flag " + flag + " and not K", 1, Integer::sum);
                } else if (lines.text().contains(OVERFLOW)) {
                    leftOut.merge("a cofactor too large for its columns", 1, Integer::sum);
                } else {
                    points.add(
                            new Orbit.Point(
                                    epoch(lines, at - NUMBERS),
                                    position,
                                    Optional.empty(),
                                    covariance(lines, at + 1, rms)),
                            lines.lineNumber());
                }
            } while (lines.next());
            leftOut.forEach((fault, count) -> source.warn(count + " positions have " + fault + ", and are left out"));
            return new Orbit(name, Frame.EARTH_FIXED, Orbit.Kind.KINEMATIC, points.points(Frame.EARTH_FIXED));
        }
    }

    /** Gives the sigma of unit weight, and leaves the lines at the first row. */
    private static Optional<Double> header(Lines lines) throws IOException {
        Optional<Double> rms = Optional.empty();
        boolean datum = false;
        while (lines.next()) {
            Matcher sigma = RMS.matcher(lines.text());
            if (sigma.find()) {
                rms = Optional.of(Double.parseDouble(
                        sigma.group(1).toLowerCase(Locale.ROOT).replace('d', 'e')));
            } else if (datum && ROW.matcher(lines.text()).find()) {
                return rms;
            }
            datum |= DATUM.matcher(lines.text()).find();
        }
        throw lines.error("the file ends before its first position. " + Lines.CUT);
    }

    /** All words before the week, less a last one that is an id such as L09. */
    private static String name(Lines lines) {
        return IntStream.range(0, flag(lines) - NUMBERS)
                .mapToObj(i -> lines.word(i, "the satellite"))
                .collect(Collectors.joining(" "))
                .replaceFirst(" L\\d\\d$", "");
    }

    /** The field of the flag, which varies as a name has one or more words. */
    private static int flag(Lines lines) {
        for (int at = NUMBERS + 1; at < lines.fields(); at++) {
            String word = lines.word(at, "the flag");
            if (word.length() == 1 && Character.isLetter(word.charAt(0))) {
                return at;
            }
        }
        throw lines.expected("name, week, second, x, y, z and a flag", lines.text());
    }

    private static Epoch epoch(Lines lines, int first) {
        int week = lines.integer(first, "a GPS week", 0, 9999);
        double second = lines.number(first + 1, "the second of the week");
        if (second < 0 || second > WEEK + 1) {
            throw lines.expected("a second of the week from 0 to " + WEEK, Double.toString(second));
        }
        return Times.ofDecimal(WEEK_ZERO.plus((double) week * WEEK), lines.word(first + 1, "the second"), 1);
    }

    private static Optional<Orbit.Covariance> covariance(Lines lines, int first, Optional<Double> rms) {
        if (lines.fields() == first) {
            return Optional.empty();
        }
        double sigma = rms.orElseThrow(
                () -> lines.error(
                        "the row has cofactors, but the header has no RMS= to scale them. Add a line with the sigma of unit weight in m, such as RMS= 0.001."));
        String what = "a cofactor";
        boolean touching = lines.fields() < first + 6 && lines.indented().length() == BEFORE_COFACTORS + 6 * WIDTH;
        return Columns.covariance(
                lines,
                i -> sigma
                        * sigma
                        * (touching
                                ? lines.numberAt(
                                        BEFORE_COFACTORS + i * WIDTH + 1, BEFORE_COFACTORS + (i + 1) * WIDTH, what)
                                : lines.number(first + i, what)));
    }
}
