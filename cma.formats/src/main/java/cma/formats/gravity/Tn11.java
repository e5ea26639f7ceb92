package cma.formats.gravity;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.gravity.LowDegrees;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** GRACE Technical Notes 07 and 11 (Cheng and Ries 2017): zero-tide C20 from satellite laser ranging. */
@Component
@ServiceName("tn11")
@Help("Monthly C20 from satellite laser ranging, of GRACE Technical Notes 11 and 07")
public final class Tn11 implements FileFormat<NoOptions> {
    private static final Pattern TN05 = Pattern.compile("(?m)^\\s*(?:title: *)?grace technical note 0?5\\b");
    private static final Pattern END = Pattern.compile("column +6: *mjd of end");

    @Override
    public boolean recognizes(Source source) {
        String head = Encodings.head(source);
        return head.contains("replacement c20") && head.contains("product:") && !new Tn14().recognizes(source);
    }

    @Override
    public LowDegrees read(Source source, NoOptions options) throws IOException {
        String head = Encodings.head(source);
        if (TN05.matcher(head).find()) {
            throw new InputException(
                    source.name() + " is Technical Note 05, for the releases up to 04, which is not read."
                            + " Get TN-14 or TN-11 for release 06, or TN-07 for release 05.");
        }
        boolean statesEnd = END.matcher(head).find();
        LowDegrees table = ZonalNote.read(
                source,
                note -> new LowDegrees.Month(
                        statesEnd ? note.span(5) : month(note.epoch(0)), List.of(note.zonal(2, 2))));
        if (head.contains("based on grace rl05")) {
            source.warn("These values are meant for fields of release 05. For release 06, get TN-14 or TN-11.");
        }
        return table;
    }

    /** TN-07 gives only the start. Its special solutions last a month too. */
    private static Span month(Epoch start) {
        return new Span(start, Epoch.of(start.dateTime().plusMonths(1)));
    }
}
