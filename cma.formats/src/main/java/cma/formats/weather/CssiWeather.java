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
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** CelesTrak's table in fixed columns: I4,I3,I3,I5,I3,8I3,I4,8I4,I4,F4.1,I2,I4,F6.1,I2,5F6.1. */
@Component
@ServiceName("cssi-weather")
@Help("Space weather in CelesTrak's text format: observed days and daily predictions")
public final class CssiWeather implements FileFormat<NoOptions> {
    @Override
    public boolean recognizes(Source source) {
        return Encodings.head(source).contains("datatype cssispaceweather");
    }

    @Override
    public SpaceWeather read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            DatedRows<SpaceWeather.Day> days = new DatedRows<>(source, lines, SpaceWeather.Day::date);
            // The monthly predictions have no geomagnetic indices, so no model can use them.
            while (lines.next()) {
                boolean predicted = lines.startsWith("BEGIN DAILY_PREDICTED");
                if ((predicted || lines.startsWith("BEGIN OBSERVED")) && !readBlock(lines, predicted, days)) {
                    source.warn("The file ends before the END of its table. " + Lines.CUT);
                }
            }
            return new SpaceWeather(days.all());
        }
    }

    /** False if the file ends in it. */
    private static boolean readBlock(Lines lines, boolean predicted, DatedRows<SpaceWeather.Day> days)
            throws IOException {
        while (lines.next()) {
            if (lines.startsWith("END")) {
                return true;
            } else if (lines.startsWith("BEGIN")) {
                throw lines.expected("the END of the table above", lines.text());
            }
            days.read(() -> Optional.of(checked(lines, day(lines, predicted))));
        }
        return false;
    }

    private static SpaceWeather.Day day(Lines lines, boolean predicted) {
        LocalDate date = lines.date(
                lines.integerAt(1, 4, "the year"),
                lines.integerAt(5, 7, "the month"),
                lines.integerAt(8, 10, "the day"));
        List<Double> kp = new ArrayList<>();
        List<Double> ap = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            kp.add(lines.numberAt(19 + 3 * i, 21 + 3 * i, "ten times Kp") / 10);
            ap.add(lines.numberAt(47 + 4 * i, 50 + 4 * i, "ap"));
        }
        double flux = lines.numberAt(113, 118, "the observed F10.7");
        double mean = lines.numberAt(119, 124, "the mean F10.7");
        if (lines.textAt(124, 124).isEmpty()) {
            throw lines.expected("the mean F10.7 up to column 124", lines.textAt(119, 124));
        }
        return new SpaceWeather.Day(date, flux, mean, kp, ap, predicted);
    }

    /** The quiet Sun gives 64 units, and flares have brought a day's reading near 1000. */
    static SpaceWeather.Day checked(Lines lines, SpaceWeather.Day day) {
        day.kp().forEach(kp -> require(lines, kp, "Kp", 0, 9));
        day.ap().forEach(ap -> require(lines, ap, "ap", 0, 400));
        require(lines, day.flux(), "the observed F10.7", 40, 2000);
        require(lines, day.meanFlux(), "the mean F10.7", 40, 500);
        return day;
    }

    private static void require(Lines lines, double value, String what, int min, int max) {
        if (value < min || value > max) {
            throw lines.expected(what + " from " + min + " to " + max, Double.toString(value));
        }
    }
}
