package cma.estimation.recipe;

import cma.api.recipe.Stretches;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/**
 * The time of the fields that some observations give.
 *
 * @param months how many calendar months get a field each; 0 for one field that is not a month's
 */
record Period(Span span, int months) {
    /** With fewer days, a month is only the margin of another. */
    private static final double LEAST_DAYS = 7;

    /** With so many, a month stands by itself. */
    private static final double FULL_DAYS = 20;

    /** A stretch up to so many days that fills no month gives one field, as the centres do when GRACE was switched off. */
    private static final double LONGEST_FIELD = 45;

    /** So many days may lack at an end of a month that still counts as whole. */
    private static final double EDGE_DAYS = 3;

    /** @param data not empty */
    static Period of(Stretches data) {
        Span longest = data.longest().orElseThrow();
        Span all = new Span(
                data.spans().get(0).start(),
                data.spans().get(data.spans().size() - 1).end());
        List<Span> months = all.days().stream()
                .map(YearMonth::from)
                .distinct()
                .map(month -> new Span(
                        Epoch.of(month.atDay(1)), Epoch.of(month.plusMonths(1).atDay(1))))
                .filter(month -> days(data, month) >= LEAST_DAYS - 0.5)
                .toList();
        boolean full = months.stream().anyMatch(month -> days(data, month) >= FULL_DAYS - 0.5);
        if (months.isEmpty() || (!full && longest.duration() <= LONGEST_FIELD * Epoch.DAY && months.size() <= 2)) {
            return new Period(longest, 0);
        }
        Span whole =
                new Span(months.get(0).start(), months.get(months.size() - 1).end());
        List<LocalDate> days = new ArrayList<>(whole.days());
        days.removeAll(data.lackingDays(whole));
        Epoch start = Epoch.of(days.get(0));
        Epoch end = Epoch.of(days.get(days.size() - 1).plusDays(1));
        return new Period(
                new Span(
                        start.minus(whole.start()) <= EDGE_DAYS * Epoch.DAY ? whole.start() : start,
                        whole.end().minus(end) <= EDGE_DAYS * Epoch.DAY ? whole.end() : end),
                months.size());
    }

    /** How many days of these data one field has, on average. */
    double daysOfAField(Stretches data) {
        return days(data, span) / Math.max(1, months);
    }

    /** Such as {@code GRACE_2014-01}. A field of a few days is named for the first, and each of several gets its own date. */
    String name(String mission) {
        if (months > 1) {
            return mission;
        }
        boolean monthly = months == 1 || span.duration() >= FULL_DAYS * Epoch.DAY;
        return mission + "_"
                + (monthly
                        ? YearMonth.from(span.middle().date())
                        : span.start().plus(1).date());
    }

    private static double days(Stretches data, Span span) {
        return data.secondsIn(span) / Epoch.DAY;
    }
}
