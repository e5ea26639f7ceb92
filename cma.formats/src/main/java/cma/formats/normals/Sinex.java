package cma.formats.normals;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.estimation.FieldNormals;
import cma.api.laser.SinexContent;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;

/** SINEX 2.02 as the gravity field community exchanges it. */
@Component
@ServiceName("sinex")
@Help("Normal equations of Stokes coefficients in SINEX; read and written")
public final class Sinex implements FileFormat<NoOptions> {

    @Override
    public boolean recognizes(Source source) {
        return Encodings.head(source).lines().anyMatch(line -> line.startsWith("%=snx"))
                && !SinexContent.isOfStations(source);
    }

    @Override
    public FieldNormals read(Source source, NoOptions options) throws IOException {
        try (Lines lines = Lines.ofMatrix(source)) {
            return new SinexBlocks(source, lines).read();
        }
    }

    @Override
    public boolean writes(Dataset content) {
        return content instanceof FieldNormals;
    }

    @Override
    public void write(Dataset content, NoOptions options, OutputStream out) throws IOException {
        SinexWriter.write((FieldNormals) content, out);
    }
}
