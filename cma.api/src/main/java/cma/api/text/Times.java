package cma.api.text;

import cma.api.time.Epoch;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** Time tags as mission files write them. */
public final class Times {
    private static final Pattern PLAIN = Pattern.compile("\\d{1,12}\\.\\d{0,30}");

    private Times() {}

    /**
     * The start of a minute, and the seconds since. Second 60 stays with its minute, where in UTC it can be a leap second.
     *
     * @param minute of the day
     */
    public record Reading(LocalDate day, int minute, double second) {
        /** For a clock that shows GPS time. */
        public Epoch gps() {
            return Epoch.of(day).plus(60 * minute).plus(second);
        }
    }

    /** Year, month, day, hour, minute and second in the fields from the first on. */
    public static Reading read(Lines lines, int first) {
        double[] parts = new double[6];
        Arrays.setAll(parts, i -> lines.number(first + i, "a part of the date and time"));
        return of(parts).orElseThrow(() -> lines.expected("a date and time of the calendar", lines.text()));
    }

    /** From six numbers between blanks; empty for any other text. */
    public static Optional<Reading> parse(String text) {
        return text.matches("(\\d+\\s+){5}(\\d+\\.?\\d*|\\.\\d+)")
                ? of(Arrays.stream(text.split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                : Optional.empty();
    }

    /** What the time in the fields from the first on carries over, as {@link #carry(double, double, double)} gives it. */
    public static int carry(Lines lines, int first) {
        return carry(
                lines.number(first + 3, "the hour"),
                lines.number(first + 4, "the minute"),
                lines.number(first + 5, "the second"));
    }

    /** In s: a day for hour 24, an hour for minute 60, a minute for second 60, and otherwise 0. */
    public static int carry(double hour, double minute, double second) {
        if (hour == 24) {
            return Epoch.DAY;
        }
        if (minute == 60) {
            return 3600;
        }
        return second >= 60 ? 60 : 0;
    }

    /**
     * From year, month, day, hour, minute and second; empty if one is out of range. Writers that round give minute 60 or
     * hour 24, which carry over. Day zero is the last of the month before.
     */
    public static Optional<Reading> of(double... parts) {
        int[] least = {1957, 1, 0, 0, 0};
        int[] most = {2200, 12, 31, 24, 60};
        for (int i = 0; i < least.length; i++) {
            if (parts[i] < least[i] || parts[i] > most[i] || parts[i] != Math.rint(parts[i])) {
                return Optional.empty();
            }
        }
        LocalDate first = LocalDate.of((int) parts[0], (int) parts[1], 1);
        if (parts[2] > first.lengthOfMonth() || parts[5] < 0 || parts[5] >= 61) {
            return Optional.empty();
        }
        LocalDateTime start =
                first.plusDays((long) parts[2] - 1).atStartOfDay().plusMinutes((long) (60 * parts[3] + parts[4]));
        return Optional.of(new Reading(start.toLocalDate(), 60 * start.getHour() + start.getMinute(), parts[5]));
    }

    /**
     * The epoch some units after an origin, with all digits of the number: a double MJD keeps only 0.6 µs, or 5 mm.
     *
     * @param number a finite one, as the file writes it
     * @param unit in seconds
     */
    public static Epoch ofDecimal(Epoch origin, String number, int unit) {
        String text = number.replace('D', 'e').replace('d', 'e');
        double rough = Double.parseDouble(text);
        // A vast exponent would make exact arithmetic crawl.
        BigDecimal exact = PLAIN.matcher(text).matches() || (Math.abs(rough) >= 1 && text.length() < 50)
                ? new BigDecimal(text)
                : BigDecimal.valueOf(rough);
        BigDecimal seconds = exact.multiply(BigDecimal.valueOf(unit));
        long whole = seconds.longValue();
        return origin.plus((double) whole)
                .plus(seconds.subtract(BigDecimal.valueOf(whole)).doubleValue());
    }
}
