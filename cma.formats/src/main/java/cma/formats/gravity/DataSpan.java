package cma.formats.gravity;

import cma.api.data.Source;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers what a header says about the time of the data behind a field. */
final class DataSpan {
    private static final Pattern DAY = Pattern.compile("(?<![\\d.])((?:19|20)\\d\\d)-?(\\d\\d)-?(\\d\\d)(?!\\d)");
    private static final Pattern STAMP =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(T\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?)?");
    private static final Pattern DAYS_OF_YEAR =
            Pattern.compile("(?<!\\d)((?:19|20)\\d\\d)(\\d{3})-((?:19|20)\\d\\d)(\\d{3})(?!\\d)");
    private static final Pattern MONTH =
            Pattern.compile("(?<!\\d)((?:19|20)\\d\\d)[-_](0[1-9]|1[0-2])(?:[-_](\\d\\d))?(?!\\d)");

    /** The longest solutions of GRACE span about six weeks. */
    private static final double LONGEST_MONTH = 62.0 * Epoch.DAY;

    /** Producers differ in whether they count the last day, and days without data at the ends. */
    private static final double SLACK = 5.0 * Epoch.DAY;

    private final Source source;
    private Optional<Epoch> start = Optional.empty();
    private Optional<Epoch> end = Optional.empty();
    private Optional<Span> period = Optional.empty();

    DataSpan(Source source) {
        this.source = source;
    }

    /** Looks at a line of the header. */
    void offer(Lines lines) {
        String key = lines.keyword();
        try {
            if (key.startsWith("time_coverage_start")) {
                start = Optional.of(stamp(lines.text(), 0));
            } else if (key.startsWith("time_coverage_end")) {
                end = Optional.of(stamp(lines.text(), 1));
            } else if (key.startsWith("time_period_of_data")) {
                List<LocalDate> days = DAY.matcher(lines.text())
                        .results()
                        .limit(2)
                        .map(day -> LocalDate.of(
                                Integer.parseInt(day.group(1)),
                                Integer.parseInt(day.group(2)),
                                Integer.parseInt(day.group(3))))
                        .toList();
                if (days.size() < 2) {
                    throw new DateTimeException("No two days");
                }
                period = days(days.get(0), days.get(1));
                if (period.isEmpty()) {
                    throw new DateTimeException("The end is before the start");
                }
            }
        } catch (DateTimeException e) {
            source.warn("the line " + key + " is left out, as its dates cannot be read");
        }
    }

    /**
     * What the header's keywords say, or else the rows, or else a name. The user is told where they disagree.
     *
     * @param named gives way to the others, as a name often tells only the month
     */
    Optional<Span> checked(Optional<Span> ofRows, Optional<Span> named) {
        Optional<Span> coverage =
                start.flatMap(from -> end.filter(from::isBefore).map(to -> new Span(from, to)));
        if (coverage.isEmpty() && start.isPresent() && end.isPresent()) {
            source.warn("time_coverage_end is not after time_coverage_start, so both are left out");
        }
        if (differ(coverage, period)) {
            warn("time_coverage_start and time_coverage_end", coverage, "time_period_of_data", period);
        }
        Optional<Span> stated = coverage.or(() -> period);
        if (differ(stated, ofRows)) {
            if (named.isPresent() && !differ(ofRows, named)) {
                warn("its rows and its name", ofRows, "its header", stated);
                return ofRows;
            }
            warn("its header", stated, "its rows", ofRows);
        }
        Optional<Span> inside = stated.or(() -> ofRows);
        if (inside.filter(DataSpan::isMonthly).isPresent()
                && named.isPresent()
                && !(inside.get().start().isBefore(named.get().end())
                        && named.get().start().isBefore(inside.get().end()))) {
            warn("its content", inside, "its name", named);
        }
        return inside.or(() -> named);
    }

    static boolean isMonthly(Span span) {
        return span.duration() <= LONGEST_MONTH;
    }

    private static boolean differ(Optional<Span> a, Optional<Span> b) {
        return a.isPresent()
                && b.isPresent()
                && (Math.abs(a.get().start().minus(b.get().start())) > SLACK
                        || Math.abs(a.get().end().minus(b.get().end())) > SLACK);
    }

    private void warn(String trusted, Optional<Span> taken, String doubted, Optional<Span> other) {
        source.warn("by " + trusted + " the data are of " + taken.orElseThrow() + ", but by " + doubted + " of "
                + other.orElseThrow() + "; the first is taken");
    }

    /** What the file's name says. */
    Optional<Span> named() {
        return inName(source.name().substring(source.name().lastIndexOf('/') + 1));
    }

    /** From {@code 2008183-2008213}, {@code 2008-07} or {@code 2008-07-16}; of several dates, from the first to the last. */
    static Optional<Span> inName(String name) {
        try {
            Matcher range = DAYS_OF_YEAR.matcher(name);
            if (range.find()) {
                return days(
                        LocalDate.ofYearDay(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2))),
                        LocalDate.ofYearDay(Integer.parseInt(range.group(3)), Integer.parseInt(range.group(4))));
            }
            List<LocalDate> ends = new ArrayList<>();
            for (Matcher date = MONTH.matcher(name); date.find(); ) {
                String day = date.group(3);
                LocalDate first = LocalDate.of(
                        Integer.parseInt(date.group(1)),
                        Integer.parseInt(date.group(2)),
                        day == null ? 1 : Integer.parseInt(day));
                ends.add(first);
                ends.add(day == null ? first.plusMonths(1).minusDays(1) : first);
            }
            return ends.isEmpty() ? Optional.empty() : days(ends.get(0), ends.get(ends.size() - 1));
        } catch (DateTimeException notADate) {
            return Optional.empty();
        }
    }

    private static Optional<Span> days(LocalDate first, LocalDate last) {
        return last.isBefore(first)
                ? Optional.empty()
                : Optional.of(new Span(Epoch.of(first), Epoch.of(last.plusDays(1))));
    }

    /** JPL ends a month at 23:59:59, and CSR at the next midnight. */
    private static Epoch stamp(String text, int daysAfterBareDate) {
        Matcher stamp = STAMP.matcher(text);
        if (!stamp.find()) {
            throw new DateTimeException("No date");
        }
        if (stamp.group(2) == null) {
            return Epoch.of(LocalDate.parse(stamp.group(1)).plusDays(daysAfterBareDate));
        }
        Epoch epoch = Epoch.of(LocalDateTime.parse(stamp.group()));
        return epoch.secondOfDay() >= Epoch.DAY - 1 ? Epoch.of(epoch.date().plusDays(1)) : epoch;
    }
}
