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
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The combined series of the IERS Earth Orientation Centre. */
@Component
@ServiceName("eop-c04")
@Help("Earth orientation parameters of the IERS series 14 C04 and 20 C04, for IAU 2000, at 0 h or 12 h UTC")
public final class EopC04 implements FileFormat<NoOptions> {
    private static final double ARCSECOND = DailyRows.ARCSECOND;

    /** The fields of a row, from 0. The pole's x and y and UT1-UTC follow the MJD; dY follows dX. */
    private enum Layout {
        C04_14(3, 7, 8),
        C04_20(4, 12, 8);

        final int mjd;
        final int lengthOfDay;
        final int dx;

        Layout(int mjd, int lengthOfDay, int dx) {
            this.mjd = mjd;
            this.lengthOfDay = lengthOfDay;
            this.dx = dx;
        }
    }

    @Override
    public boolean recognizes(Source source) {
        String head = Encodings.head(source);
        return head.contains("c04")
                && head.contains("ut1-utc")
                && head.contains("mjd")
                && !new EopCsv().recognizes(source);
    }

    @Override
    public EarthOrientation read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            DailyRows days = new DailyRows(source, lines);
            while (lines.next()) {
                if (days.isEmpty() && !lines.startsWithNumber()) {
                    refuseOldNutation(lines);
                } else if (!lines.startsWith("#")) {
                    days.read(() -> Optional.of(day(lines, days)));
                }
            }
            return days.table();
        }
    }

    private static void refuseOldNutation(Lines lines) {
        String text = lines.text().toLowerCase(Locale.ROOT);
        if (text.contains("mjd") && text.contains("dpsi")) {
            throw lines.error(
                    "the file gives dPsi and dEps, but dX and dY are needed. Use the IAU 2000 edition of C04.");
        }
    }

    private static EarthOrientation.Day day(Lines lines, DailyRows days) {
        lines.requireWholeRow();
        LocalDate date =
                lines.date(lines.integer(0, "the year"), lines.integer(1, "the month"), lines.integer(2, "the day"));
        Layout layout = lines.number(3, "the hour or the MJD") <= 24 ? Layout.C04_20 : Layout.C04_14;
        if (layout == Layout.C04_20 && lines.number(3, "the hour") != 24 * (lines.number(4, "the MJD") % 1)) {
            throw lines.expected("the hour of the MJD " + lines.word(4, "the MJD"), lines.word(3, "the hour"));
        }
        return new EarthOrientation.Day(
                days.mjd(date, lines.number(layout.mjd, "the MJD")),
                new Pole(
                        ARCSECOND * lines.number(layout.mjd + 1, "the pole's x"),
                        ARCSECOND * lines.number(layout.mjd + 2, "the pole's y")),
                lines.number(layout.mjd + 3, "UT1-UTC"),
                lines.number(layout.lengthOfDay, "the length of day"),
                days.offset(lines.word(layout.dx, "dX"), ARCSECOND, false, "dX"),
                days.offset(lines.word(layout.dx + 1, "dY"), ARCSECOND, false, "dY"),
                false);
    }
}
