package cma.estimation.solve;

import cma.api.time.Epoch;
import cma.api.time.Span;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names that results go by: of the model, and of its Level-2 files. */
public final class ResultNames {
    private static final Pattern UNTELLING = Pattern.compile("(?i)job(?:[-_ ]?\\d+)?");
    private static final Pattern MISSION_AND_DATES = Pattern.compile("([^_]+)(?:_\\d{4}-\\d\\d(?:-\\d\\d)?)+(_.*)?");
    private static final DateTimeFormatter DAY_OF_YEAR = DateTimeFormatter.ofPattern("uuuuDDD", Locale.ROOT);

    /** Names that share fewer letters do so by chance. */
    private static final int SHORTEST_MISSION = 3;

    /** Keeps a file's name within what file systems take. */
    private static final int LONGEST_LABEL = 80;

    private ResultNames() {}

    /** The name of the job file if it tells something, and else mission and month. */
    public static String of(String job, List<String> satellites, Span span) {
        return tells(job, satellites) ? job : mission(satellites) + "_" + dates(span);
    }

    /** The same without dates. */
    public static String stem(String job, List<String> satellites) {
        return tells(job, satellites) ? job : mission(satellites);
    }

    public static String withoutDates(String name) {
        Matcher parts = MISSION_AND_DATES.matcher(name);
        return parts.matches() ? parts.replaceFirst("$1$2") : name;
    }

    /**
     * Such as {@code GSM-2_2019182-2019212_GRFO_CMA_0060_0600}. What a name says beyond mission and dates joins the centre,
     * and the last field tells readers that the layout is that of release 06.
     */
    static String level2(String product, String name, List<String> satellites, Span span, int degree) {
        Matcher parts = MISSION_AND_DATES.matcher(name);
        boolean dated = parts.matches();
        String label = String.join("-", words(dated ? parts.replaceFirst("$2") : name));
        List<LocalDate> days = span.days();
        return String.format(
                Locale.ROOT,
                "%s-2_%s-%s_%s_CMA%s_%04d_0600",
                product,
                DAY_OF_YEAR.format(days.get(0)),
                DAY_OF_YEAR.format(days.get(days.size() - 1)),
                code(dated ? name.substring(0, name.indexOf('_')) : mission(satellites)),
                label.isEmpty() ? "" : "-" + label.substring(0, Math.min(LONGEST_LABEL, label.length())),
                degree);
    }

    private static boolean tells(String job, List<String> satellites) {
        return satellites.isEmpty() || !UNTELLING.matcher(job).matches();
    }

    /** What the satellites' names share, or else all of them. */
    private static String mission(List<String> satellites) {
        String shared = satellites.stream().reduce(ResultNames::commonStart).orElse("");
        String stem = String.join("-", words(shared));
        return stem.length() >= SHORTEST_MISSION ? stem : String.join("-", words(String.join(" ", satellites)));
    }

    private static String commonStart(String a, String b) {
        int length = 0;
        while (length < Math.min(a.length(), b.length()) && a.regionMatches(true, length, b, length, 1)) {
            length++;
        }
        return a.substring(0, length);
    }

    /** The centres name a field for its month even if half of the days are missing, or some are borrowed. */
    private static String dates(Span span) {
        List<LocalDate> days = span.days();
        if (span.duration() >= 15 * Epoch.DAY && span.duration() <= 45 * Epoch.DAY) {
            return YearMonth.from(span.middle().date()).toString();
        }
        return days.get(0) + (days.size() == 1 ? "" : "_" + days.get(days.size() - 1));
    }

    /** Four letters, of which a last word gives up to two: GRAC for GRACE, and GRFO for GRACE-FO. */
    private static String code(String mission) {
        List<String> words = words(mission.toUpperCase(Locale.ROOT));
        String last = words.size() < 2 ? "" : words.get(words.size() - 1);
        String end = last.substring(0, Math.min(2, last.length()));
        return ((words.isEmpty() ? "" : words.get(0)) + "XXXX").substring(0, 4 - end.length()) + end;
    }

    private static List<String> words(String text) {
        return Pattern.compile("[^A-Za-z0-9]+")
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
