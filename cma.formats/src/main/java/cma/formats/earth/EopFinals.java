package cma.formats.earth;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.earth.EarthOrientation;
import cma.api.earth.Pole;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** The series of the IERS Rapid Service, in the columns of its {@code readme.finals2000A}. */
@Component
@ServiceName("eop-finals")
@Help("Earth orientation parameters of IERS Bulletin A with their forecast: finals2000A.all, .data and .daily")
public final class EopFinals implements FileFormat<NoOptions> {
    private static final Pattern ROW = Pattern.compile("^[ \\d]{6} \\d{5}\\.00 [ip] ", Pattern.MULTILINE);
    private static final int MJD_OF_2000 = 51_544;

    @Override
    public boolean recognizes(Source source) {
        return ROW.matcher(Encodings.head(source)).find();
    }

    @Override
    public EarthOrientation read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            DailyRows days = new DailyRows(source, lines);
            while (lines.next()) {
                if (lines.startsWith("#") || (days.isEmpty() && !lines.startsWithNumber())) {
                    continue;
                }
                days.read(() -> row(lines, days));
            }
            return days.table();
        }
    }

    private static Optional<EarthOrientation.Day> row(Lines lines, DailyRows days) {
        double stated = lines.numberAt(8, 15, "the MJD");
        int year = lines.integerAt(1, 2, "the year") + (stated < MJD_OF_2000 ? 1900 : 2000);
        int mjd = days.mjd(
                lines.date(year, lines.integerAt(3, 4, "the month"), lines.integerAt(5, 6, "the day")), stated);
        // The file ends with dates that have no values yet.
        return lines.textAt(16, 134).isEmpty() ? Optional.empty() : Optional.of(day(mjd, lines, days));
    }

    private static EarthOrientation.Day day(int mjd, Lines lines, DailyRows days) {
        lines.requireWholeRow();
        boolean predicted = isPredicted(lines, 17) || isPredicted(lines, 58);
        return new EarthOrientation.Day(
                mjd,
                new Pole(
                        DailyRows.ARCSECOND * lines.numberAt(19, 27, "the pole's x"),
                        DailyRows.ARCSECOND * lines.numberAt(38, 46, "the pole's y")),
                lines.numberAt(59, 68, "UT1-UTC"),
                days.lengthOfDay(lines.textAt(80, 86), 1e-3),
                days.offset(lines.textAt(98, 106), 1e-3 * DailyRows.ARCSECOND, predicted, "dX"),
                days.offset(lines.textAt(117, 125), 1e-3 * DailyRows.ARCSECOND, predicted, "dY"),
                predicted);
    }

    private static boolean isPredicted(Lines lines, int column) {
        String flag = lines.textAt(column, column);
        if (!flag.equalsIgnoreCase("I") && !flag.equalsIgnoreCase("P")) {
            throw lines.expected("the flag I or P in column " + column, flag);
        }
        return flag.equalsIgnoreCase("P");
    }
}
