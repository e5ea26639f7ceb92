package cma.formats.table;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.OptionException;
import cma.api.service.ServiceName;
import cma.api.service.Within;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** Positions in a plain table. Its header or the job says what the columns hold. */
@Component
@ServiceName("table")
@Help("Positions as a plain table or CSV, whose header or options name the columns")
public final class PositionTable implements FileFormat<PositionTable.Options> {
    private static final int SAMPLE_ROWS = 100;
    private static final int MOST_TOP_LINES = 10_000;
    private static final Pattern NUMBERS = Pattern.compile("\\d[^a-zA-Z]{12}");
    private static final int ROWS_TO_RECOGNIZE = 10;
    private static final List<Pattern> AXES = Stream.of("x", "y", "z")
            .map(axis ->
                    Pattern.compile(axis + "(?<=(?:^|[^a-z]|pos|position|\\br)" + axis + ")(?:pos|position)?(?![a-z])"))
            .toList();
    private static final String NAME_COLUMNS =
            "name its columns, as in { type = \"table\", columns = [\"mjd\", \"x\", \"y\", \"z\"] }: in a job as format, and for inspect and convert as --input-format.";

    public record Options(
            @Help("What the columns hold, from the left; further columns are ignored. If empty, the header says it")
            @Default("[]")
            List<Column> columns,

            @Help("Of positions and sigmas; velocities are in this unit per second, covariances in its square")
            @Default("m")
            Length unit,

            @Help("The frame of positions, velocities and covariances") @Default("earth-fixed")
            Frame frame,

            @Help("The time scale of the columns mjd, iso, date and time") @Default("gps")
            TimeScale timeScale,

            @Help("Lines at the top to pass over, not counting blank ones; titles and comments need none")
            @Default("0")
            @Within(min = 0)
            int headerLines,

            @Help("How the positions were made") @Default("unknown")
            Orbit.Kind kind) {
        public Options {
            Optional<Layout> layout = layout(columns);
            if (timeScale == TimeScale.UTC
                    && layout.filter(given -> given.has(Column.GPS_SECONDS_2000) || given.has(Column.GPS_WEEK))
                            .isPresent()) {
                throw new OptionException(
                        "time-scale", "GPS seconds and weeks are always GPS time. Leave time-scale out.");
            }
        }
    }

    public enum Length {
        M,
        KM
    }

    public enum TimeScale {
        GPS,
        UTC
    }

    /** By a header that names a time and a position. */
    @Override
    public boolean recognizes(Source source) {
        List<String> lines = firstLines(source);
        // Every file is asked, so the search for a separator comes only after a cheap look for the axes.
        OptionalInt header = IntStream.range(0, lines.size())
                .filter(i -> AXES.stream()
                        .allMatch(axis -> axis.matcher(lines.get(i)).find()))
                .max();
        return header.isPresent()
                && Dialect.of(
                                lines.stream()
                                        .limit(header.getAsInt() + 1L + ROWS_TO_RECOGNIZE)
                                        .toList(),
                                Optional.empty(),
                                0)
                        .filter(dialect -> dialect.rows().stream()
                                .anyMatch(row -> dialect.layout().fitting(row) >= 3))
                        .isPresent();
    }

    @Override
    public Optional<String> whyNotRead(Source source) {
        return firstLines(source).stream()
                        .filter(line -> !Dialect.holdsNothing(line))
                        .limit(2 * ROWS_TO_RECOGNIZE)
                        .anyMatch(PositionTable::mayHoldPosition)
                ? Optional.of("If it is a plain table of positions, " + NAME_COLUMNS)
                : Optional.empty();
    }

    @Override
    public Orbit read(Source source, Options options) throws IOException {
        Dialect dialect = Dialect.of(
                        sample(source, options.headerLines()), layout(options.columns()), options.headerLines())
                .orElseThrow(() -> new InputException(
                        source.name() + ": no header names a time and x, y and z. Add one, or " + NAME_COLUMNS));
        try (Lines lines = new Lines(source)) {
            return new TableReader(source, lines, dialect, options).read();
        }
    }

    private static Optional<Layout> layout(List<Column> columns) {
        return columns.isEmpty() ? Optional.empty() : Optional.of(new Layout(columns));
    }

    /** Whether three numbers in a row are the position of a low satellite, in m or km. */
    private static boolean mayHoldPosition(String line) {
        for (Separator separator : Separator.values()) {
            double[] numbers = separator.split(line).stream()
                    .mapToDouble(cell -> DecimalMark.of(List.of(cell))
                            .digits(cell, true)
                            .map(Double::valueOf)
                            .orElse(Double.NaN))
                    .toArray();
            for (int i = 2; i < numbers.length; i++) {
                double radius = new Vector3D(numbers[i - 2], numbers[i - 1], numbers[i]).getNorm();
                if ((radius > 6.5e6 && radius < 8e6) || (radius > 6.5e3 && radius < 8e3)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<String> firstLines(Source source) {
        String head = Encodings.head(source);
        return head.indexOf('\0') >= 0
                ? List.of()
                : head.lines()
                        .filter(line -> !line.isBlank())
                        .limit(2 * SAMPLE_ROWS)
                        .toList();
    }

    /** The lines that are not blank, down to some that look like rows. */
    private static List<String> sample(Source source, int headerLines) throws IOException {
        List<String> sample = new ArrayList<>();
        try (Lines lines = new Lines(source)) {
            int rows = 0;
            while (rows < SAMPLE_ROWS && sample.size() - headerLines < MOST_TOP_LINES && lines.next()) {
                String line = lines.indented();
                if (sample.size() >= headerLines
                        && !Dialect.holdsNothing(line)
                        && NUMBERS.matcher(line).find()) {
                    rows++;
                }
                sample.add(line);
            }
        }
        return sample;
    }
}
