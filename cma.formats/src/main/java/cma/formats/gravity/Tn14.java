package cma.formats.gravity;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.gravity.LowDegrees;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** GRACE Technical Note 14 (Loomis et al. 2020): zero-tide C20 and C30 from satellite laser ranging. */
@Component
@ServiceName("tn14")
@Help("Monthly C20 and C30 from satellite laser ranging, of GRACE Technical Note 14; read and written")
public final class Tn14 implements FileFormat<NoOptions> {
    @Override
    public boolean recognizes(Source source) {
        String head = Encodings.head(source);
        boolean columns = head.contains("replacement c20") && head.contains("replacement c30");
        return (columns || head.contains("title: nasa gsfc slr c20 and c30")) && head.contains("product:");
    }

    @Override
    public LowDegrees read(Source source, NoOptions options) throws IOException {
        return ZonalNote.read(source, note -> {
            // C30 is given only since LARES flies, from March 2012.
            boolean hasC30 = !note.lines().word(5, "C30").equalsIgnoreCase("NaN");
            return new LowDegrees.Month(
                    note.span(8), hasC30 ? List.of(note.zonal(2, 2), note.zonal(3, 5)) : List.of(note.zonal(2, 2)));
        });
    }

    @Override
    public boolean writes(Dataset content) {
        return content instanceof LowDegrees table && Tn14Writer.takes(table);
    }

    @Override
    public void write(Dataset content, NoOptions options, OutputStream out) throws IOException {
        Tn14Writer.write((LowDegrees) content, out);
    }
}
