package cma.formats.orbit;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Lines;
import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;

/** The Standard Product 3 orbit format. */
@Component
@ServiceName("sp3")
@Help("The orbit of one satellite in SP3-a to SP3-d or the Swarm variant; writes Earth-fixed orbits as SP3-d")
public final class Sp3 implements FileFormat<NoOptions> {

    @Override
    public boolean recognizes(Source source) {
        return Sp3Layout.satellites(source) == 1;
    }

    @Override
    public Orbit read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            Sp3Header header = Sp3Header.read(lines);
            return new Orbit(
                    header.satellite(), header.frame(), header.kind(), new Sp3Records(header, lines, source).read());
        }
    }

    @Override
    public boolean writes(Dataset content) {
        return content instanceof Orbit orbit
                && orbit.frame() == Frame.EARTH_FIXED
                && !orbit.points().isEmpty();
    }

    @Override
    public void write(Dataset content, NoOptions options, OutputStream out) throws IOException {
        if (!writes(content)) {
            throw new IllegalArgumentException("Only an Earth-fixed orbit with positions is written as SP3");
        }
        Sp3Writer.write((Orbit) content, out);
    }
}
