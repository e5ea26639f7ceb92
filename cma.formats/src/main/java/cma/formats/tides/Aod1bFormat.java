package cma.formats.tides;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.gravity.Dealiasing;
import cma.api.gravity.Stokes;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** GFZ's Atmosphere and Ocean De-aliasing Level-1B product. */
@Component
@ServiceName("aod1b-text")
@Help("Atmosphere and ocean de-aliasing coefficients of the GRACE product AOD1B")
public final class Aod1bFormat implements FileFormat<NoOptions> {
    private static final Pattern BLOCK = Pattern.compile(
            "DATA SET\\s*\\d+:\\s*(\\d{1,7}) COEFFICIENTS FOR (\\S+) (\\S+)(?: OF TYPE (atm|ocn|glo|oba))?");

    /** Of all data sets together; a day of release 06 has half a million. */
    private static final int MOST_ROWS = 10_000_000;

    @Override
    public boolean recognizes(Source source) {
        String head = Encodings.head(source);
        return !Aod1bTides.isTide(head)
                && (head.contains("ipaod1bf")
                        || (head.contains("number of data sets") && head.contains("coefficients for")));
    }

    @Override
    public Dealiasing read(Source source, NoOptions options) throws IOException {
        // The plain reader would unpack so long a file twice, to count its lines first.
        try (Lines lines = Lines.ofMatrix(source)) {
            Aod1bHeader header = Aod1bHeader.read(lines);
            int most = Math.min(100_000, MOST_ROWS / Stokes.index(header.degree() + 1, 0));
            List<Dealiasing.Snapshot> snapshots = new ArrayList<>();
            while (lines.next()) {
                lines.requireRoom(snapshots.size(), most, "data sets");
                snapshots.add(block(lines, header));
            }
            if (snapshots.isEmpty() || snapshots.size() < header.dataSets()) {
                throw lines.error("the header announces " + header.dataSets() + " data sets, but the file holds "
                        + snapshots.size() + ". " + Lines.CUT);
            }
            return new Dealiasing(header.degree(), snapshots, header.release());
        }
    }

    private static Dealiasing.Snapshot block(Lines lines, Aod1bHeader header) throws IOException {
        Matcher title = BLOCK.matcher(lines.text().strip());
        if (!title.matches()) {
            throw lines.expected("the title of a DATA SET", lines.text());
        }
        Epoch epoch;
        try {
            epoch = Epoch.of(LocalDateTime.parse(title.group(2) + "T" + title.group(3)));
        } catch (DateTimeParseException e) {
            throw lines.expected("a date and a time", e.getParsedString());
        }
        Stokes stokes = header.dataSet(lines, Integer.parseInt(title.group(1)), epoch.toString());
        // The earliest release has only the sum, and names no type.
        String part = Objects.requireNonNullElse(title.group(4), "glo");
        return new Dealiasing.Snapshot(epoch, Dealiasing.Part.valueOf(part.toUpperCase(Locale.ROOT)), stokes);
    }
}
