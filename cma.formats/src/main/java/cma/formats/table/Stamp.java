package cma.formats.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date with a time of day, as a table writes it.
 *
 * @param minute of the day
 * @param utc whether it is marked as UTC
 */
record Stamp(LocalDate day, int minute, double second, boolean utc) {
    private static final Pattern FORM = Pattern.compile(
            "(?:(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)|(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4}))(?:T| +)"
                    + "([01]?\\d|2[0-3]):([0-5]\\d)(?::((?:[0-5]\\d|60)(?:[.,]\\d+)?))?(Z| ?UTC|\\+00(?::?00)?)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern YEAR_LAST = Pattern.compile("\\d\\d?[/-]\\d\\d?[/-]\\d{2,4}\\b.*");

    static Optional<Stamp> of(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Stamp(
                    parts.group(1) != null
                            ? LocalDate.of(whole(parts, 1), whole(parts, 2), whole(parts, 3))
                            : LocalDate.of(whole(parts, 6), whole(parts, 5), whole(parts, 4)),
                    60 * whole(parts, 7) + whole(parts, 8),
                    Double.parseDouble(
                            Objects.requireNonNullElse(parts.group(9), "0").replace(',', '.')),
                    parts.group(10) != null));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** Whether it starts like 01/02/2024, which is January in one country and February in another. */
    static boolean isAmbiguous(String text) {
        return YEAR_LAST.matcher(text).matches();
    }

    private static int whole(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
