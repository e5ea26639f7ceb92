package cma.formats.level1b;

import cma.api.data.Attitude;
import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.api.time.Epoch;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.osgi.service.component.annotations.Component;

/** The star camera product of GRACE and GRACE-FO. */
@Component
@ServiceName("sca1b")
@Help("GRACE and GRACE-FO Level-1B attitude (SCA1B), binary or text; writes binary")
public final class Sca1b implements FileFormat<SatelliteOptions> {
    private static final Level1bProduct PRODUCT = new Level1bProduct("SCA1B", 6, 47, "ipsca1bf|- quatangle:");
    private static final byte BOTH_CAMERAS = 4;

    @Override
    public boolean recognizes(Source source) {
        return PRODUCT.recognizes(source);
    }

    @Override
    public Attitude read(Source source, SatelliteOptions options) throws IOException {
        Level1bProduct.Content<Attitude.Sample> content = PRODUCT.read(source, Sca1b::sample);
        return new Attitude(
                content.series(Attitude.Sample::epoch).stream()
                        .filter(sample -> sample.quaternion().dot(sample.quaternion()) > 0)
                        .toList(),
                content.satellite());
    }

    private static Attitude.Sample sample(Fields fields) {
        Epoch epoch = fields.time();
        fields.satellite();
        fields.unsigned("the sensor code", Byte.BYTES);
        String what = "a part of the quaternion";
        Attitude.Quaternion q =
                new Attitude.Quaternion(fields.real(what), fields.real(what), fields.real(what), fields.real(what));
        // Four zeros mark a gap.
        if (q.dot(q) != 0 && Math.abs(q.dot(q) - 1) > 1e-3) {
            throw fields.expected("a quaternion of length 1", "length " + Math.sqrt(q.dot(q)));
        }
        fields.real("the formal error");
        return new Attitude.Sample(epoch, q, fields.flags());
    }

    @Override
    public boolean writes(Dataset content) {
        return content instanceof Attitude;
    }

    @Override
    public void write(Dataset content, SatelliteOptions options, OutputStream out) throws IOException {
        Attitude series = (Attitude) content;
        PRODUCT.write(
                series.samples(), Attitude.Sample::epoch, series.satellite(), options.satellite(), Sca1b::put, out);
    }

    private static void put(ByteBuffer bytes, Attitude.Sample sample) {
        Attitude.Quaternion q = sample.quaternion();
        bytes.put(BOTH_CAMERAS);
        bytes.putDouble(q.q0()).putDouble(q.q1()).putDouble(q.q2()).putDouble(q.q3());
        bytes.putDouble(0).put((byte) sample.flags());
    }
}
