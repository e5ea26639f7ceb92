package cma.formats.earth;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.earth.LeapSecondTable;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import cma.api.time.LeapSeconds;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Tables of TAI minus UTC. Their rows before 1972, when UTC had a rate of its own, are passed over. */
@Component
@ServiceName("leap-seconds")
@Help("Leap second tables: tai-utc.dat of the USNO, and UTC-TAI.history and Leap_Second.dat of the IERS")
public final class LeapSecondFormat implements FileFormat<NoOptions> {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final int FIRST_YEAR = 1972;

    /** A mark in the file's head, and its rows with single blanks. */
    private enum Layout {
        USNO("=jd 24", "(?<year>\\d{4}) (?<month>[a-z]{3}) 1 =jd \\S+ tai-utc= ?(?<offset>\\S+) s.*"),
        HISTORY(
                "relationship between tai and utc",
                "(?:(?<year>\\d{4}) )?(?<month>[a-z]{3,5})\\.? 1\\.? ?-.* (?<offset>\\d+)s(?: .*)?"),
        BULLETIN_C("value of tai-utc in second", "\\d{5}\\.0 1 (?<month>\\d\\d?) (?<year>\\d{4}) (?<offset>\\d+)");

        final String mark;
        final Pattern row;

        Layout(String mark, String row) {
            this.mark = mark;
            this.row = Pattern.compile(row);
        }
    }

    @Override
    public boolean recognizes(Source source) {
        return layout(source).isPresent();
    }

    @Override
    public LeapSecondTable read(Source source, NoOptions options) throws IOException {
        NavigableMap<LocalDate, Integer> steps = new TreeMap<>();
        try (Lines lines = new Lines(source)) {
            Layout layout = layout(source)
                    .orElseThrow(() -> lines.error("this is no table of leap seconds. Name another file."));
            int year = 0;
            while (lines.next()) {
                String text = lines.text().toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
                Matcher row = layout.row.matcher(text);
                if (row.matches()) {
                    year = row.group("year") == null ? year : Integer.parseInt(row.group("year"));
                    if (year >= FIRST_YEAR) {
                        add(steps, lines.date(year, month(row.group("month")), 1), row.group("offset"), lines);
                    }
                } else if (!steps.isEmpty() && !text.startsWith("#") && !text.startsWith("--")) {
                    throw lines.expected("a date and TAI-UTC", lines.text());
                }
            }
            if (steps.isEmpty()) {
                throw lines.error("the file ends before " + FIRST_YEAR + ". " + Lines.CUT);
            }
        }
        NavigableMap<LocalDate, Integer> known = LeapSeconds.BUILT_IN.taiMinusUtc();
        known.entrySet().stream()
                .filter(step -> !step.getValue().equals(steps.get(step.getKey())))
                .findFirst()
                .ifPresent(step -> source.warn("This table lacks the leap second before " + step.getKey()
                        + ". For later times, fetch the current Leap_Second.dat from the IERS."));
        return new LeapSecondTable(new LeapSeconds(steps));
    }

    private static Optional<Layout> layout(Source source) {
        String head = Encodings.head(source);
        return Stream.of(Layout.values())
                .filter(layout -> head.contains(layout.mark))
                .findFirst();
    }

    private static int month(String text) {
        return Character.isDigit(text.charAt(0)) ? Integer.parseInt(text) : MONTHS.indexOf(text.substring(0, 3)) + 1;
    }

    private static void add(NavigableMap<LocalDate, Integer> steps, LocalDate day, String text, Lines lines) {
        double offset = lines.numberOf(text, "TAI-UTC");
        if (!steps.isEmpty() && !day.isAfter(steps.lastKey())) {
            throw lines.expected("a date after " + steps.lastKey(), day.toString());
        } else if (steps.isEmpty()
                ? offset != 10
                : Math.abs(offset - steps.lastEntry().getValue()) != 1) {
            throw lines.expected("TAI-UTC to start at 10 s and to step by one second", text);
        }
        steps.put(day, (int) offset);
    }
}
