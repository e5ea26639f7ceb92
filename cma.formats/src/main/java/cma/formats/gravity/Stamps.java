package cma.formats.gravity;

import cma.api.text.Lines;
import cma.api.time.Epoch;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The dates in rows of coefficients. */
final class Stamps {
    static final Pattern STAMP = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:\\.(\\d{0,4}))?");

    private static final DateTimeFormatter WRITTEN = DateTimeFormatter.ofPattern("uuuuMMdd.HHmm", Locale.ROOT);

    private Stamps() {}

    /** With the time of day, as readers take a bare date at 0 h or at 12 h. */
    static String of(Epoch epoch) {
        return WRITTEN.format(epoch.dateTime());
    }

    /** Minute 60 occurs in EIGEN-6S4. */
    static Epoch epoch(String stamp, Lines lines) {
        Matcher parts = STAMP.matcher(stamp);
        if (parts.matches()) {
            int time = Integer.parseInt((Objects.requireNonNullElse(parts.group(4), "") + "0000").substring(0, 4));
            LocalDate day = lines.date(
                    Integer.parseInt(parts.group(1)),
                    Integer.parseInt(parts.group(2)),
                    Integer.parseInt(parts.group(3)));
            int minutes = time / 100 * 60 + time % 100;
            if (time <= 2400 && time % 100 <= 60) {
                return Epoch.of(day).plus(60.0 * minutes);
            }
        }
        throw lines.expected("a date as yyyymmdd or yyyymmdd.hhmm", stamp);
    }
}
