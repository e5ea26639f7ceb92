package cma.formats.level1b;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Ranging;
import cma.api.data.Source;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.time.Epoch;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** The K-band ranging product of GRACE. */
@Component
@ServiceName("kbr1b")
@Help("GRACE and GRACE-FO Level-1B K-band ranging (KBR1B), binary or text; writes binary")
public final class Kbr1b implements FileFormat<NoOptions> {
    private static final Level1bProduct PRODUCT =
            new Level1bProduct("KBR1B", 7, 93, "(?s)ipkbr1bf|\\A(?!.*" + Lri1b.TITLE + ").*- biased_range:");

    /** K and Ka band of each satellite. */
    private static final int SIGNAL_TO_NOISE_RATIOS = 4;

    @Override
    public boolean recognizes(Source source) {
        return PRODUCT.recognizes(source);
    }

    @Override
    public Ranging read(Source source, NoOptions options) throws IOException {
        return new Ranging(PRODUCT.read(source, Kbr1b::sample).series(Ranging.Sample::epoch));
    }

    static Ranging.Sample sample(Fields fields) {
        Epoch epoch = fields.time();
        Ranging.Range measured = range(fields, "the range or a derivative");
        fields.real("the ionosphere correction"); // already applied to the range
        Ranging.Range lightTime = range(fields, "a light-time correction");
        Ranging.Range antenna = range(fields, "an antenna correction");
        for (int i = 0; i < SIGNAL_TO_NOISE_RATIOS; i++) {
            fields.skip("a signal-to-noise ratio", Short.BYTES);
        }
        return new Ranging.Sample(epoch, measured, lightTime, antenna, fields.flags());
    }

    private static Ranging.Range range(Fields fields, String what) {
        return new Ranging.Range(fields.real(what), fields.real(what), fields.real(what));
    }

    @Override
    public boolean writes(Dataset content) {
        return content instanceof Ranging;
    }

    @Override
    public void write(Dataset content, NoOptions options, OutputStream out) throws IOException {
        PRODUCT.write(
                ((Ranging) content).samples(),
                Ranging.Sample::epoch,
                List.of(Map.entry("SATELLITE NAME", "GRACE A+B")),
                Kbr1b::put,
                out);
    }

    private static void put(ByteBuffer bytes, Ranging.Sample sample) {
        put(bytes, sample.measured());
        bytes.putDouble(0);
        put(bytes, sample.lightTime());
        put(bytes, sample.antenna());
        bytes.put(new byte[SIGNAL_TO_NOISE_RATIOS * Short.BYTES]).put((byte) sample.flags());
    }

    private static void put(ByteBuffer bytes, Ranging.Range range) {
        bytes.putDouble(range.value()).putDouble(range.rate()).putDouble(range.acceleration());
    }
}
