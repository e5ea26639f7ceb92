package cma.formats.level1b;

import cma.api.data.FileFormat;
import cma.api.data.Ranging;
import cma.api.data.Source;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** The laser ranging product of GRACE-FO, which has the columns of KBR1B. */
@Component
@ServiceName("lri1b")
@Help("GRACE-FO Level-1B laser ranging (LRI1B), text")
public final class Lri1b implements FileFormat<NoOptions> {
    /** Only the title tells the two products apart. */
    static final String TITLE = "title:[^\\n]*(laser|lri)";

    private static final Level1bProduct PRODUCT =
            new Level1bProduct("LRI1B", 0, 93, "(?s)\\A(?=.*" + TITLE + ").*- biased_range:");

    /** The files' header gives the phase break and the two bits of filled gaps as for KBR1B, and no meaning to the others. */
    private static final int DEFINED_FLAGS = 0b1100_0001;

    @Override
    public boolean recognizes(Source source) {
        return PRODUCT.recognizes(source);
    }

    @Override
    public Ranging read(Source source, NoOptions options) throws IOException {
        return new Ranging(PRODUCT.read(source, Lri1b::sample).series(Ranging.Sample::epoch));
    }

    private static Ranging.Sample sample(Fields fields) {
        Ranging.Sample read = Kbr1b.sample(fields);
        return new Ranging.Sample(
                read.epoch(), read.measured(), read.lightTime(), read.antenna(), read.flags() & DEFINED_FLAGS);
    }
}
