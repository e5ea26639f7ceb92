package cma.runtime.options;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the name that the user may have meant. */
public final class Spelling {
    private static final int SHOWN_WHOLE = 10;
    private static final int NEAREST = 4;

    private Spelling() {}

    /** One or two sentences: the nearest known name, if any is near, and all of them. */
    public static String advice(String given, Collection<String> known) {
        if (known.isEmpty()) {
            return "There are none to choose from.";
        }
        return guess(given.toLowerCase(Locale.ROOT), known) + "Known: " + String.join(", ", known) + ".";
    }

    /**
     * The same for a list that may be too long to show: of such a one, only the nearest few.
     *
     * @param listing the command that lists them all
     */
    public static String shortAdvice(String given, Collection<String> known, String listing) {
        if (known.size() <= SHOWN_WHOLE) {
            return advice(given, known);
        }
        String lower = given.toLowerCase(Locale.ROOT);
        List<String> nearest = known.stream()
                .distinct()
                .sorted(Comparator.comparing((String name) -> !isNear(lower, name))
                        .thenComparingInt(name -> distance(lower, name)))
                .limit(NEAREST)
                .toList();
        return guess(lower, nearest) + "The nearest names are " + String.join(", ", nearest) + ". '" + listing
                + "' lists all.";
    }

    private static String guess(String lower, Collection<String> known) {
        return known.stream()
                .filter(name -> isNear(lower, name))
                .min(Comparator.comparingInt(name -> distance(lower, name)))
                .map(name -> "Did you mean '" + name + "'? ")
                .orElse("");
    }

    private static boolean isNear(String lower, String name) {
        return distance(lower, name) <= Math.max(2, name.length() / 3)
                || (lower.length() > 2 && (name.contains(lower) || lower.contains(name)));
    }

    /** Levenshtein's. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }

    /** The known name that was meant: the same, or else the only one that differs in letter case alone. */
    public static Optional<String> meant(String typed, Collection<String> known) {
        if (known.contains(typed)) {
            return Optional.of(typed);
        }
        List<String> alike = known.stream().filter(typed::equalsIgnoreCase).toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }
}
