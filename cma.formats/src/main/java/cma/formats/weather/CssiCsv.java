package cma.formats.weather;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.earth.SpaceWeather;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import cma.formats.rows.DatedRows;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.osgi.service.component.annotations.Component;

/** CelesTrak's SW-All.csv and SW-Last5Years.csv, by the names of their columns. */
@Component
@ServiceName("cssi-csv")
@Help("Space weather in CelesTrak's CSV: observed days and daily predictions")
public final class CssiCsv implements FileFormat<NoOptions> {
    private static final Pattern HEADER = Pattern.compile("(?i)[,;\\t] *\"? *f10\\.7_obs_center81\\b");
    private static final Pattern EMPTY_ROW = Pattern.compile("[\\s,;\"]*");

    private record Row(Lines lines, List<String> names, List<String> cells) {
        String text(String name) {
            if (!names.contains(name)) {
                throw lines.error("the header has no column " + name + ". Use CelesTrak's SW-All.csv.");
            }
            return cells.get(names.indexOf(name));
        }

        double number(String name) {
            return lines.numberOf(text(name).replace(',', '.'), name);
        }

        List<Double> eight(String name) {
            return IntStream.rangeClosed(1, 8).mapToObj(i -> number(name + i)).toList();
        }

        LocalDate date() {
            try {
                return LocalDate.parse(text("DATE"));
            } catch (DateTimeParseException e) {
                throw lines.expected("a date such as 2020-02-15", text("DATE"));
            }
        }
    }

    @Override
    public boolean recognizes(Source source) {
        String head = Encodings.head(source);
        return HEADER.matcher(head).find() && head.contains("kp1");
    }

    @Override
    public SpaceWeather read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            DatedRows<SpaceWeather.Day> days = new DatedRows<>(source, lines, SpaceWeather.Day::date);
            while (lines.next() && !HEADER.matcher(lines.text()).find()) {
                // Text above the header.
            }
            CSVFormat csv = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(
                            lines.text().contains(";") ? ';' : lines.text().contains(",") ? ',' : '\t')
                    .setTrim(true)
                    .get();
            List<String> names = cells(lines, csv);
            while (lines.next()) {
                if (!lines.startsWith("#") && !EMPTY_ROW.matcher(lines.text()).matches()) {
                    days.read(() -> day(new Row(lines, names, cells(lines, csv))));
                }
            }
            return new SpaceWeather(days.all());
        }
    }

    private static List<String> cells(Lines lines, CSVFormat csv) {
        try (CSVParser parser = CSVParser.parse(lines.text().toUpperCase(Locale.ROOT), csv)) {
            return parser.stream().flatMap(CSVRecord::stream).toList();
        } catch (IOException | UncheckedIOException e) {
            throw lines.expected("quotes in pairs around a cell", lines.text());
        }
    }

    private static Optional<SpaceWeather.Day> day(Row row) {
        Lines lines = row.lines();
        if (row.cells().size() != row.names().size()) {
            throw lines.expected(
                    row.names().size() + " columns, as in the header",
                    Integer.toString(row.cells().size()));
        }
        String type = row.text("F10.7_DATA_TYPE");
        // The monthly predictions have no geomagnetic indices.
        if (type.equals("PRM")) {
            return Optional.empty();
        } else if (!List.of("OBS", "INT", "PRD").contains(type)) {
            throw lines.expected("the type OBS, INT, PRD or PRM", type);
        }
        return Optional.of(CssiWeather.checked(
                lines,
                new SpaceWeather.Day(
                        row.date(),
                        row.number("F10.7_OBS"),
                        row.number("F10.7_OBS_CENTER81"),
                        row.eight("KP").stream().map(tenths -> tenths / 10).toList(),
                        row.eight("AP"),
                        type.equals("PRD"))));
    }
}
