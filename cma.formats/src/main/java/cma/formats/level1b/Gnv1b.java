package cma.formats.level1b;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.time.Epoch;
import cma.formats.text.OrbitLabels;
import cma.formats.text.OrbitRecords;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** The navigation product of GRACE. */
@Component
@ServiceName("gnv1b")
@Help("GRACE and GRACE-FO Level-1B orbits (GNV1B), binary or text; writes binary")
public final class Gnv1b implements FileFormat<NoOptions> {
    private static final Level1bProduct PRODUCT = new Level1bProduct("GNV1B", 5, 103, "ipgn[vi]1bf|- xpos:");
    private static final int NO_SIGMAS = 1 << 7;

    /** A missing sigma is 0 or 1e33. */
    private static final double LARGEST_SIGMA = 1e30;

    private record Row(char satellite, Frame frame, Orbit.Point point) {}

    @Override
    public boolean recognizes(Source source) {
        return PRODUCT.recognizes(source);
    }

    @Override
    public Orbit read(Source source, NoOptions options) throws IOException {
        Level1bProduct.Content<Row> content = PRODUCT.read(source, Gnv1b::row);
        List<Row> rows = content.records();
        Optional<Row> first = rows.stream().findFirst();
        Frame frame = first.map(Row::frame).orElse(Frame.EARTH_FIXED);
        OrbitRecords records = new OrbitRecords(source, content.unit());
        for (int i = 0; i < rows.size(); i++) {
            int place = content.places().applyAsInt(i);
            if (rows.get(i).frame() != frame) {
                throw new InputException(source.name() + ", " + content.unit() + " " + place
                        + ": the records mix frames. Keep each frame in a file of its own.");
            } else if (rows.get(i).point().position().getNormInf() > 0) {
                records.add(rows.get(i).point(), place);
            }
        }
        List<Orbit.Point> points = records.points(frame);
        if (!points.isEmpty()) {
            content.header()
                    .checkSpan(
                            points.get(0).epoch(), points.get(points.size() - 1).epoch(), source);
        }
        List<Map.Entry<String, String>> entries = content.header().entries();
        return new Orbit(
                OrbitLabels.satellite(entries)
                        .orElse(first.map(row -> "GRACE-" + row.satellite()).orElse("GRACE")),
                frame,
                OrbitLabels.kind(entries).orElse(Orbit.Kind.REDUCED_DYNAMIC),
                points);
    }

    private static Row row(Fields fields) {
        Epoch epoch = fields.time();
        char satellite = fields.satellite();
        char frame = fields.character("the frame");
        if (frame != 'E' && frame != 'I') {
            throw fields.expected("the frame E or I", String.valueOf(frame));
        }
        Vector3D position = fields.vector("a coordinate");
        Vector3D sigma = fields.vector("a coordinate's sigma");
        Optional<Vector3D> velocity = Optional.of(fields.vector("a velocity")).filter(v -> v.getNormInf() > 0);
        fields.vector("a velocity's sigma");
        Optional<Orbit.Covariance> covariance =
                (fields.flags() & NO_SIGMAS) == 0 ? covariance(sigma) : Optional.empty();
        return new Row(
                satellite,
                frame == 'E' ? Frame.EARTH_FIXED : Frame.CELESTIAL,
                new Orbit.Point(epoch, position, velocity, covariance));
    }

    private static Optional<Orbit.Covariance> covariance(Vector3D sigma) {
        double x = sigma.getX();
        double y = sigma.getY();
        double z = sigma.getZ();
        return x > 0 && y > 0 && z > 0 && sigma.getNormInf() < LARGEST_SIGMA
                ? Optional.of(new Orbit.Covariance(x * x, y * y, z * z, 0, 0, 0))
                : Optional.empty();
    }

    @Override
    public boolean writes(Dataset content) {
        return content instanceof Orbit;
    }

    @Override
    public void write(Dataset content, NoOptions options, OutputStream out) throws IOException {
        Orbit orbit = (Orbit) content;
        // A record has room for one letter. The header keeps the whole name.
        char letter = (char) Letter.of(orbit.satellite()).code();
        char frame = orbit.frame() == Frame.EARTH_FIXED ? 'E' : 'I';
        List<Map.Entry<String, String>> entries =
                new ArrayList<>(List.of(Map.entry("SATELLITE NAME", "GRACE " + letter)));
        entries.addAll(OrbitLabels.of(orbit));
        PRODUCT.write(
                orbit.points(),
                Orbit.Point::epoch,
                entries,
                (bytes, point) -> put(bytes.put((byte) letter).put((byte) frame), point),
                out);
    }

    private static void put(ByteBuffer bytes, Orbit.Point point) {
        Vector3D sigma = point.covariance()
                .map(c -> new Vector3D(Math.sqrt(c.xx()), Math.sqrt(c.yy()), Math.sqrt(c.zz())))
                .orElse(Vector3D.ZERO);
        for (Vector3D vector :
                List.of(point.position(), sigma, point.velocity().orElse(Vector3D.ZERO), Vector3D.ZERO)) {
            bytes.putDouble(vector.getX()).putDouble(vector.getY()).putDouble(vector.getZ());
        }
        bytes.put((byte) (point.covariance().isPresent() ? 0 : NO_SIGMAS));
    }
}
