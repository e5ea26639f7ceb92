package cma.formats.earth;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.earth.Body;
import cma.api.earth.Ephemeris;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.Keys;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** JPL's Development Ephemerides in their own binary layout: two records of header, then one for each interval. */
@Component
@ServiceName("jpl-de")
@Help("Sun, Moon and planets from a JPL DE binary file of either byte order")
public final class JplDe implements FileFormat<NoOptions> {
    /** What stands in the place of a DE number. */
    private static final int INPOP = 100;

    private static final String EDITIONS = " Get one of JPL's, such as de440s.bsp or the binary linux_p1550p2650.440.";

    @Override
    public boolean recognizes(Source source) {
        return DeHeader.of(source.head()).isPresent() || isText(source);
    }

    private static boolean isText(Source source) {
        return Encodings.head(source).stripLeading().startsWith("ksize=");
    }

    @Override
    public Ephemeris read(Source source, NoOptions options) throws IOException {
        if (isText(source)) {
            throw new InputException(
                    source.name() + " is the header of an ephemeris in ASCII, which is not read." + EDITIONS);
        }
        DeHeader header = DeHeader.of(source.head())
                .orElseThrow(() -> damaged(source, "it does not start with the header of a JPL DE binary file"));
        if (header.number() == INPOP || header.constants().contains("GM_Sun")) {
            throw new InputException(source.name() + " is an INPOP ephemeris, which is not read." + EDITIONS);
        }
        try (InputStream in = source.open()) {
            record(in, header, -2, source);
            double[] constants = record(in, header, -1, source);
            List<double[]> records = new ArrayList<>();
            for (int i = 0; i < header.records(); i++) {
                double[] record = record(in, header, i, source);
                double start = header.start() + i * header.step();
                if (record[0] != start || record[1] != start + header.step()) {
                    throw damaged(
                            source, "record " + (i + 1) + " starts at Julian day " + record[0] + ", not " + start);
                }
                if (!Arrays.stream(record).allMatch(Double::isFinite)) {
                    throw damaged(source, "record " + (i + 1) + " holds a value that is no number");
                }
                records.add(record);
            }
            return new DeEphemeris(header, records, masses(header, constants, source));
        }
    }

    private static double[] record(InputStream in, DeHeader header, int index, Source source) throws IOException {
        double[] record = new double[header.recordLength()];
        byte[] bytes = in.readNBytes(Double.BYTES * record.length);
        if (bytes.length < Double.BYTES * record.length) {
            throw new InputException(source.name() + ": the header announces " + header.records()
                    + " records, but the file holds " + Math.max(index, 0) + ". " + Lines.CUT);
        }
        ByteBuffer.wrap(bytes).order(header.order()).asDoubleBuffer().get(record);
        return record;
    }

    /** The file has GM in au³/day², and one for the Earth and the Moon together. */
    private static Map<Body, Double> masses(DeHeader header, double[] constants, Source source) {
        double unit = Math.pow(header.astronomicalUnit(), 3) / Epoch.DAY / Epoch.DAY;
        Map<Body, Double> masses = new EnumMap<>(Body.class);
        for (Body body : Body.values()) {
            String name = switch (body) {
                case SUN -> "GMS";
                case MOON -> "GMB";
                default -> "GM" + (DeEphemeris.item(body) + 1);
            };
            int index = header.constants().indexOf(name);
            if (index < 0 || index >= constants.length || !(constants[index] > 0)) {
                throw damaged(source, "its header lacks the constant " + name);
            }
            masses.put(body, unit * constants[index] / (body == Body.MOON ? 1 + header.earthMoonRatio() : 1));
        }
        // Since DE200, none has changed by more than a percent.
        List<String> odd = new ArrayList<>();
        DeMasses.of(DeMasses.LATEST).orElseThrow().forEach((body, usual) -> {
            double gm = masses.getOrDefault(body, 0.0);
            if (!(Math.abs(gm / usual - 1) < 0.05)) {
                if (body == Body.SUN || body == Body.MOON) {
                    throw damaged(source, "its GM of " + Keys.of(body) + " is " + gm + " m³/s², far from " + usual);
                }
                odd.add(Keys.of(body));
            }
        });
        if (!odd.isEmpty()) {
            source.warn("the GM of " + String.join(", ", odd)
                    + " is far from the known one. That matters only to a job that names such a body.");
        }
        return masses;
    }

    private static InputException damaged(Source source, String problem) {
        return new InputException(source.name() + ": " + problem + ". Get a fresh copy of the file.");
    }
}
