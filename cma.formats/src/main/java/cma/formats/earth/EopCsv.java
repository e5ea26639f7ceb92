package cma.formats.earth;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.earth.EarthOrientation;
import cma.api.earth.Pole;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The tables of the IERS data centre. They state no units, and keep those of the series that they copy. */
@Component
@ServiceName("eop-csv")
@Help("Earth orientation parameters of C04 or finals2000A in the CSV form of the IERS data centre")
public final class EopCsv implements FileFormat<NoOptions> {
    private static final String START = "mjd;year;month;day;";

    private record Row(Lines lines, List<String> names, List<String> cells) {
        String text(String name) {
            int column = names.indexOf(name.toLowerCase(Locale.ROOT));
            if (column < 0) {
                throw lines.error("the header has no column " + name + ". Use the CSV of C04 or of finals2000A.");
            }
            return cells.get(column);
        }

        double number(String name) {
            return lines.numberOf(text(name), name);
        }
    }

    @Override
    public boolean recognizes(Source source) {
        String head = Encodings.head(source);
        return (head.contains(START) && head.contains(";x_pole;"))
                || otherEdition(head).isPresent();
    }

    private static Optional<String> otherEdition(String head) {
        if (head.stripLeading().startsWith("<") && head.contains("<eop") && head.contains("iers")) {
            return Optional.of("the IERS's XML");
        }
        return head.startsWith("date,mjd,x,y,ut1-utc")
                        || (head.contains("ut1-utc") && head.contains("num_observed_points"))
                ? Optional.of("CelesTrak's layout")
                : Optional.empty();
    }

    @Override
    public EarthOrientation read(Source source, NoOptions options) throws IOException {
        Optional<String> other = otherEdition(Encodings.head(source));
        if (other.isPresent()) {
            throw new InputException(source.name() + " holds Earth orientation in " + other.get()
                    + ", which is not read. Get EOP 20 C04 or finals2000A from the IERS, as text or CSV.");
        }
        try (Lines lines = new Lines(source)) {
            DailyRows days = new DailyRows(source, lines);
            List<String> names = List.of();
            while (lines.next()) {
                String text = lines.text().toLowerCase(Locale.ROOT);
                List<String> cells =
                        Stream.of(text.split(";", -1)).map(String::strip).toList();
                if (text.startsWith(START)) {
                    names = cells;
                } else if (!names.isEmpty() && !text.startsWith("#")) {
                    Row row = new Row(lines, names, cells);
                    days.read(() -> day(row, days));
                }
            }
            return days.table();
        }
    }

    private static Optional<EarthOrientation.Day> day(Row row, DailyRows days) {
        Lines lines = row.lines();
        if (row.cells().size() != row.names().size()) {
            throw lines.expected(
                    row.names().size() + " columns, as in the header",
                    Integer.toString(row.cells().size()));
        }
        int mjd = days.mjd(
                lines.date((int) row.number("Year"), (int) row.number("Month"), (int) row.number("Day")),
                row.number("MJD"));
        if (row.text("x_pole").isEmpty() && row.text("UT1-UTC").isEmpty()) {
            return Optional.empty();
        }
        // Only the rapid series has columns of Bulletin B, and only C04 leaves the type blank.
        boolean rapid = row.names().contains("bulb/x_pole");
        if (!rapid && !row.text("Type").isEmpty()) {
            throw lines.error(
                    "this is neither C04 nor finals2000A, so its units are unknown. Use the CSV of one of the two.");
        }
        if (row.text("dX").isEmpty() && !row.text("dPsi").isEmpty()) {
            throw days.oldNutation("the file gives dPsi and dEps, but dX and dY are needed. Use the IAU 2000 edition.");
        }
        double unit = rapid ? 1e-3 : 1;
        boolean predicted = row.cells()
                .subList(0, Math.max(0, row.names().indexOf("ut1-utc")))
                .contains("prediction");
        return Optional.of(new EarthOrientation.Day(
                mjd,
                new Pole(DailyRows.ARCSECOND * row.number("x_pole"), DailyRows.ARCSECOND * row.number("y_pole")),
                row.number("UT1-UTC"),
                days.lengthOfDay(row.text("LOD"), unit),
                days.offset(row.text("dX"), unit * DailyRows.ARCSECOND, predicted, "dX"),
                days.offset(row.text("dY"), unit * DailyRows.ARCSECOND, predicted, "dY"),
                predicted));
    }
}
