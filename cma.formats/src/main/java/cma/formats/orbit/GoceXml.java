package cma.formats.orbit;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.service.Help;
import cma.api.service.Keys;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Times;
import cma.api.time.Epoch;
import cma.formats.text.OrbitRecords;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** GOCE's precise science orbits SST_PSO_2, in ESA's Earth Explorer XML. */
@Component
@ServiceName("goce-xml")
@Help(
        "GOCE's precise science orbits (SST_PSO_2) in XML: the kinematic one with its covariances, or the reduced-dynamic one")
public final class GoceXml implements FileFormat<GoceXml.Options> {
    private static final Pattern MARK = Pattern.compile("<(\\w+:)?sst_p(so|ki|rd)_2\\b");
    private static final List<String> TIME = Stream.of("Year", "Month", "Day_of_Month", "Hour", "Minute", "Second")
            .map(part -> "Start/Gregorian/" + part)
            .toList();
    private static final List<String> POSITION = List.of("L15/Position/X", "L15/Position/Y", "L15/Position/Z");
    private static final List<String> VELOCITY = List.of("L15/Velocity/X", "L15/Velocity/Y", "L15/Velocity/Z");
    private static final String STEP = "Time_Step_Size";
    private static final String RMS = "RMS_of_Unit_Weight";

    /** The orbits of a file. */
    public enum Part {
        KINEMATIC,
        REDUCED_DYNAMIC
    }

    public record Options(
            @Help("Which orbit to read; by default the kinematic one, if the file has it")
            Optional<Part> orbit) {}

    @Override
    public boolean recognizes(Source source) {
        return MARK.matcher(Encodings.head(source)).find();
    }

    @Override
    public Orbit read(Source source, Options options) throws IOException {
        Map<Part, OrbitRecords> orbits = new EnumMap<>(Part.class);
        Map<String, Double> values = new HashMap<>();
        Map<String, Double> scaling = new HashMap<>();
        Map<Long, double[]> cofactors = new HashMap<>();
        try (XmlElements xml = new XmlElements(source)) {
            while (xml.next()) {
                String name = xml.name(1);
                if (name.equals("Covariance_Record")) {
                    cofactor(xml, cofactors);
                } else if (name.equals("SP3c_Record")) {
                    Part part = xml.within("SST_PKI_2") ? Part.KINEMATIC : Part.REDUCED_DYNAMIC;
                    int carry = all(values, TIME)
                            .map(time -> Times.carry(time[3], time[4], time[5]))
                            .orElse(0);
                    point(xml, values)
                            .ifPresent(point -> orbits.computeIfAbsent(part, key -> new OrbitRecords(source))
                                    .add(point, xml.line(), carry));
                    values.clear();
                } else if (xml.within("SP3c_Record")) {
                    keep(xml, values);
                } else if (xml.within("SST_PCV_2") && (name.equals(STEP) || name.equals(RMS))) {
                    scaling.put(name, xml.number());
                } else if (xml.within("SST_PCV_2")) {
                    keep(xml, scaling);
                }
            }
            boolean first = options.orbit().map(Part.KINEMATIC::equals).orElse(orbits.containsKey(Part.KINEMATIC));
            OrbitRecords chosen = orbits.get(first ? Part.KINEMATIC : Part.REDUCED_DYNAMIC);
            if (chosen == null) {
                throw xml.error("the file holds no positions"
                        + options.orbit()
                                .map(part -> " of a " + Keys.of(part) + " orbit")
                                .orElse("") + ". Name the file with the product's data block.");
            }
            List<Orbit.Point> points = chosen.points(Frame.EARTH_FIXED);
            return first
                    ? new Orbit(
                            "L15",
                            Frame.EARTH_FIXED,
                            Orbit.Kind.KINEMATIC,
                            withCovariances(points, cofactors, scaling, source))
                    : new Orbit("L15", Frame.EARTH_FIXED, Orbit.Kind.REDUCED_DYNAMIC, points);
        }
    }

    private static void keep(XmlElements xml, Map<String, Double> values) {
        String key = xml.name(3);
        if (TIME.contains(key) || POSITION.contains(key) || VELOCITY.contains(key)) {
            values.put(key, xml.number());
        }
    }

    private static Optional<Orbit.Point> point(XmlElements xml, Map<String, Double> values) {
        Epoch epoch = epoch(values)
                .orElseThrow(() -> xml.error(
                        "the record has no whole date and time of the calendar. Get a fresh copy of the file."));
        double[] position = all(values, POSITION)
                .orElseThrow(() -> xml.error("the record lacks a coordinate of L15. Get a fresh copy of the file."));
        Optional<Vector3D> velocity =
                all(values, VELOCITY).flatMap(v -> Sp3Layout.known(new Vector3D(v), Sp3Records.DECIMETRE));
        return Sp3Layout.known(new Vector3D(position), Sp3Records.KILOMETRE)
                .map(known -> new Orbit.Point(epoch, known, velocity, Optional.empty()));
    }

    private static Optional<Epoch> epoch(Map<String, Double> values) {
        return all(values, TIME).flatMap(Times::of).map(Times.Reading::gps);
    }

    private static Optional<double[]> all(Map<String, Double> values, List<String> keys) {
        return values.keySet().containsAll(keys)
                ? Optional.of(keys.stream()
                        .mapToDouble(key -> values.getOrDefault(key, 0.0))
                        .toArray())
                : Optional.empty();
    }

    /** Keeps xx, yy, zz, xy, xz and yz of each step of time. Rows and columns count x, y and z of each step in turn. */
    private static void cofactor(XmlElements xml, Map<Long, double[]> cofactors) {
        int row = xml.index("row") - 1;
        int column = xml.index("column") - 1;
        if (row / 3 == column / 3) {
            cofactors
                            .computeIfAbsent((long) (row / 3), step -> new double[6])[
                            row == column ? row % 3 : 2 + row % 3 + column % 3] =
                    xml.number();
        }
    }

    private static List<Orbit.Point> withCovariances(
            List<Orbit.Point> points, Map<Long, double[]> cofactors, Map<String, Double> scaling, Source source) {
        if (cofactors.isEmpty()) {
            return points;
        }
        Optional<Epoch> start = epoch(scaling);
        double step = scaling.getOrDefault(STEP, 0.0);
        double rms = scaling.getOrDefault(RMS, 0.0);
        if (start.isEmpty() || step <= 0 || rms <= 0) {
            source.warn("the covariances are left out, as the file has no header with their start, " + STEP + " and "
                    + RMS + ". Put the product's .HDR and .DBL into one XML element, or give the positions a sigma");
            return points;
        }
        double variance = rms * rms;
        List<Orbit.Point> weighted = points.stream()
                .map(point -> new Orbit.Point(
                        point.epoch(),
                        point.position(),
                        point.velocity(),
                        Optional.ofNullable(
                                        cofactors.get(Math.round(point.epoch().minus(start.get()) / step)))
                                .filter(c -> c[0] > 0 && c[1] > 0 && c[2] > 0)
                                .map(c -> new Orbit.Covariance(
                                        variance * c[0],
                                        variance * c[1],
                                        variance * c[2],
                                        variance * c[3],
                                        variance * c[4],
                                        variance * c[5]))))
                .toList();
        long missed =
                weighted.stream().filter(point -> point.covariance().isEmpty()).count();
        if (missed > 0) {
            source.warn(missed + " of " + points.size() + " positions have no covariance at their time step. If they"
                    + " are many, the others may have that of another epoch: give the positions a sigma");
        }
        return weighted;
    }
}
