package cma.slr.formats;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.laser.NormalPoints;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** The ILRS's Consolidated laser Ranging Data format (Ricklefs and Moore). */
@Component
@ServiceName("crd")
@Help("Normal points of laser ranging in CRD 1 or 2; writes CRD 2")
public final class Crd implements FileFormat<NoOptions> {
    /** The epoch events 0, 1 and 2. The higher ones are those of one-way ranges. */
    static final List<NormalPoints.Event> EVENTS =
            List.of(NormalPoints.Event.RECEIVE, NormalPoints.Event.BOUNCE, NormalPoints.Event.TRANSMIT);

    private static final Pattern MARK = Pattern.compile("(?m)^[ \\t]*h1[ \\t]+crd[ \\t]");

    @Override
    public boolean recognizes(Source source) {
        return MARK.matcher(Encodings.head(source)).find();
    }

    @Override
    public NormalPoints read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            return new CrdRecords(source, lines).read();
        }
    }

    @Override
    public boolean writes(Dataset content) {
        return content instanceof NormalPoints points && !points.epochs().isEmpty();
    }

    @Override
    public void write(Dataset content, NoOptions options, OutputStream out) throws IOException {
        CrdWriter.write((NormalPoints) content, out);
    }
}
