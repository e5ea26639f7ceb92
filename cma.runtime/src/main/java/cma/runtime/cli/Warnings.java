package cma.runtime.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A command's warnings: all for the summary, and each matter once for a reader. For use by one thread at a time. */
final class Warnings {
    private static final String DATE = "\\d{4}-\\d\\d-\\d\\d(?:T[\\d:]*\\d(?:\\.\\d+)?)?";

    /** What a warning is about: the file that it starts with, or else its first date. */
    private static final Pattern SUBJECT = Pattern.compile("^[^:']*\\.\\w+(?=: | is )|" + DATE);

    /** A date, or a number that is no part of a name. */
    private static final Pattern FIGURE = Pattern.compile(DATE + "|(?<=[\\s(])\\d[\\d.:e+-]*");

    private static final Pattern FIGURES = Pattern.compile("#(?:(?:, | to | and )#| more|, \\.\\.\\.)*");
    private static final int MOST_NAMED = 3;

    /** Warnings that differ only in their arc or file, and in the figures that go with it. */
    private record Group(String first, Set<String> subjects) {
        List<String> others() {
            return subjects.stream().skip(1).toList();
        }

        String alsoFor() {
            List<String> others = others();
            return others.size() <= MOST_NAMED
                    ? String.join(", ", others)
                    : others.size() + " more, from " + others.get(0) + " to " + others.get(others.size() - 1);
        }
    }

    private final Set<String> all = new LinkedHashSet<>();
    private final Map<String, Group> groups = new LinkedHashMap<>();
    private final List<String> withheld = new ArrayList<>();
    private Predicate<String> saidElsewhere = message -> false;

    void withhold(Predicate<String> which) {
        saidElsewhere = which;
    }

    /** @return whether it is news to a reader */
    boolean add(String message) {
        if (!all.add(message)) {
            return false;
        }
        if (saidElsewhere.test(message)) {
            withheld.add(message);
            return false;
        }
        return group(message);
    }

    private boolean group(String message) {
        Matcher found = SUBJECT.matcher(message);
        String subject = found.find() ? found.group() : "";
        String kind = subject.isEmpty()
                ? message
                : FIGURES.matcher(FIGURE.matcher(found.replaceFirst("#")).replaceAll("#"))
                        .replaceAll("#");
        Group known = groups.get(kind);
        if (known != null && known.subjects().add(subject)) {
            return false;
        }
        // Other figures for the same subject are another matter.
        groups.put(known == null ? kind : message, new Group(message, new LinkedHashSet<>(List.of(subject))));
        return true;
    }

    /** Ends the withholding, and returns those of the withheld ones that are news. */
    List<String> release() {
        List<String> news = new ArrayList<>();
        for (String message : withheld) {
            if (group(message)) {
                news.add(message);
            }
        }
        withheld.clear();
        return news;
    }

    List<String> all() {
        return List.copyOf(all);
    }

    /** One for each matter. */
    List<String> digest() {
        return groups.values().stream()
                .map(group ->
                        group.first() + (group.others().isEmpty() ? "" : " Likewise for " + group.alsoFor() + "."))
                .toList();
    }

    /** A line for each matter that came again after it was shown. */
    List<String> repeats() {
        return groups.values().stream()
                .filter(group -> !group.others().isEmpty())
                .map(group -> "What is said above of "
                        + group.subjects().iterator().next() + " holds likewise for " + group.alsoFor() + ".")
                .toList();
    }
}
