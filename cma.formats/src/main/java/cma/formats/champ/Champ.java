package cma.formats.champ;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.data.TimeSeries;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** CHAMP's files of accelerometer and star camera data, in GFZ's format CH-GFZ-FD-001. */
@Component
@ServiceName("champ")
@Help("CHAMP's accelerations or attitude, which share one file")
public final class Champ implements FileFormat<Champ.Options> {
    private static final Pattern TIME = Pattern.compile("(?m)^tim\\s+\\d{4}\\s");
    private static final Pattern DATA = Pattern.compile("(?m)^(acl|att)\\s");

    /** What a file holds. */
    public enum Content {
        ACCELERATIONS,
        ATTITUDE
    }

    public record Options(
            @Help("What to read; by default the accelerations, if the file has them")
            Optional<Content> content) {}

    @Override
    public boolean recognizes(Source source) {
        String head = Encodings.head(source);
        return TIME.matcher(head).find() && DATA.matcher(head).find();
    }

    @Override
    public TimeSeries read(Source source, Options options) throws IOException {
        try (Lines lines = new Lines(source)) {
            ChampRecords records = new ChampRecords(lines);
            records.read(source);

            boolean attitude = options.content().map(Content.ATTITUDE::equals).orElse(!records.hasAccelerations());
            return attitude ? records.attitude(source) : records.accelerations(source);
        }
    }
}
