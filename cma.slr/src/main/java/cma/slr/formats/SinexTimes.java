package cma.slr.formats;

import cma.api.text.Lines;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Year, day of the year and second of the day in UTC, as in {@code 15:001:00000}. */
final class SinexTimes {
    static final Span ALWAYS = new Span(Epoch.of(LocalDate.of(1900, 1, 1)), Epoch.of(LocalDate.of(2200, 1, 1)));

    private static final Pattern TIME = Pattern.compile("(\\d\\d|\\d{4}):(\\d{3}):(\\d{5})");

    private SinexTimes() {}

    static Epoch epoch(Lines lines, int field) {
        return stated(lines, field).orElseThrow(() -> lines.expected("an epoch", lines.word(field, "an epoch")));
    }

    /** From this field and the next. Zeros leave an end open, and an end in a day's last second includes it. */
    static Span span(Lines lines, int field) {
        Epoch start = stated(lines, field).orElse(ALWAYS.start());
        Epoch end = stated(lines, field + 1)
                .map(last -> last.plus(lines.word(field + 1, "the end").endsWith(":86399") ? 1 : 0))
                .orElse(ALWAYS.end());
        if (end.isBefore(start)) {
            throw lines.expected("an end after the start", lines.word(field + 1, "the end"));
        }
        return new Span(start, end);
    }

    private static Optional<Epoch> stated(Lines lines, int field) {
        String text = lines.word(field, "a time");
        Matcher time = TIME.matcher(text);
        if (!time.matches() || Integer.parseInt(time.group(2)) > 366 || Integer.parseInt(time.group(3)) > Epoch.DAY) {
            throw lines.expected("a time as year:day:second", text);
        }
        if (text.matches("[0:]+")) {
            return Optional.empty();
        }
        int year = Integer.parseInt(time.group(1));
        LocalDate day = LocalDate.of(year + (year <= 50 ? 2000 : year < 100 ? 1900 : 0), 1, 1)
                .plusDays(Integer.parseInt(time.group(2)) - 1L);
        return Optional.of(lines.leapSeconds().fromUtc(day, Integer.parseInt(time.group(3))));
    }
}
