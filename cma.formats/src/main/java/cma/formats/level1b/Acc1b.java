package cma.formats.level1b;

import cma.api.data.Accelerometry;
import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.api.time.Epoch;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** The accelerometer products of GRACE and GRACE-FO, which share one layout. */
@Component
@ServiceName("acc1b")
@Help("GRACE and GRACE-FO Level-1B accelerations (ACC1B, ACT1B, ACH1B), binary or text; writes binary")
public final class Acc1b implements FileFormat<SatelliteOptions> {
    private static final Level1bProduct PRODUCT = new Level1bProduct("ACC1B", 8, 78, "ipac[cth]1bf|- lin_accl_x:");

    @Override
    public boolean recognizes(Source source) {
        return PRODUCT.recognizes(source);
    }

    @Override
    public Accelerometry read(Source source, SatelliteOptions options) throws IOException {
        Level1bProduct.Content<Accelerometry.Sample> content = PRODUCT.read(source, Acc1b::sample);
        return new Accelerometry(content.series(Accelerometry.Sample::epoch), content.satellite());
    }

    private static Accelerometry.Sample sample(Fields fields) {
        Epoch epoch = fields.time();
        fields.satellite();
        Vector3D linear = fields.vector("a linear acceleration");
        fields.vector("an angular acceleration");
        fields.vector("a residual of the fit");
        return new Accelerometry.Sample(epoch, linear, fields.flags());
    }

    @Override
    public boolean writes(Dataset content) {
        return content instanceof Accelerometry;
    }

    @Override
    public void write(Dataset content, SatelliteOptions options, OutputStream out) throws IOException {
        Accelerometry series = (Accelerometry) content;
        PRODUCT.write(
                series.samples(),
                Accelerometry.Sample::epoch,
                series.satellite(),
                options.satellite(),
                Acc1b::put,
                out);
    }

    private static void put(ByteBuffer bytes, Accelerometry.Sample sample) {
        Arrays.stream(sample.linear().toArray()).forEach(bytes::putDouble);
        bytes.put(new byte[6 * Double.BYTES]).put((byte) sample.flags());
    }
}
