package cma.api.recipe;

import cma.api.time.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The files that are taken of several products or releases that could serve one purpose, such as a satellite's attitude.
 *
 * @param reasons a sentence for each choice that was made, and for each mixture
 * @param passedOver for each other file, why it is not taken
 */
public record Selection(Downloads files, List<String> reasons, Map<Download, String> passedOver) {

    /** The product that its family prefers, in its newest release; then the one that covers most. */
    private static final Comparator<Downloads> ORDER = Comparator.<Downloads>comparingInt(
                    series -> series.first().outline().preference().rank())
            .thenComparing(series -> series.first().outline().release())
            .thenComparingDouble(series -> series.stretches().spans().stream()
                    .mapToDouble(Span::duration)
                    .sum())
            .reversed();

    public Selection {
        reasons = List.copyOf(reasons);
        passedOver = Map.copyOf(passedOver);
    }

    /** The preferred product in its newest release. The next best stand in on the days that it lacks. */
    public static Selection best(Downloads candidates, Span span) {
        List<Downloads> all = series(candidates.during(span));
        Downloads taken = Downloads.NONE;
        List<String> reasons = new ArrayList<>();
        Map<Download, String> passedOver = new HashMap<>();
        for (Downloads series : all) {
            Stretches covered = taken.stretches();
            Downloads more = withoutCopies(series.where(file -> covered.share(span(file)) < 0.5), passedOver);
            if (!taken.isEmpty()) {
                Outline best = taken.first().outline();
                Outline other = series.first().outline();
                reasons.add(best.title() + " is taken before " + other.title() + ": " + reason(best, other) + ".");
                if (!more.isEmpty()) {
                    reasons.add((best.product().equals(other.product()) ? "Releases" : "Products") + " are mixed: "
                            + other.title() + " stands in for " + best.title() + " on "
                            + Stretches.text(more.files().stream()
                                    .map(file -> span(file).middle().date())
                                    .toList())
                            + ". Fetch those days to avoid that.");
                }
                series.where(file -> !more.files().contains(file))
                        .files()
                        .forEach(file -> passedOver.putIfAbsent(file, best.title() + " is taken"));
            }
            taken = taken.and(more);
        }
        return new Selection(taken, reasons, passedOver);
    }

    /** For products that must not be mixed: the best of those that cover at least nine tenths of what any covers. */
    public static Selection unmixed(Downloads candidates, Span span) {
        List<Downloads> all = series(candidates.during(span));
        double most = all.stream()
                .mapToDouble(series -> series.stretches().secondsIn(span))
                .max()
                .orElse(0);
        Downloads chosen = all.stream()
                .filter(series -> series.stretches().secondsIn(span) >= 0.9 * most)
                .findFirst()
                .orElse(Downloads.NONE);
        List<String> reasons = new ArrayList<>();
        Map<Download, String> passedOver = new HashMap<>();
        for (Downloads series : all) {
            if (!series.equals(chosen)) {
                Outline best = chosen.first().outline();
                Outline other = series.first().outline();
                reasons.add(best.title() + " is taken before " + other.title() + ": "
                        + (all.indexOf(series) < all.indexOf(chosen)
                                ? "it covers more of the span, and the two must not be mixed"
                                : reason(best, other))
                        + ".");
                series.files().forEach(file -> passedOver.put(file, best.title() + " is taken"));
            }
        }
        return new Selection(withoutCopies(chosen, passedOver), reasons, passedOver);
    }

    private static List<Downloads> series(Downloads files) {
        return files.groupedBy(file -> file.outline().title()).stream()
                .sorted(ORDER)
                .toList();
    }

    private static String reason(Outline best, Outline other) {
        if (best.preference().rank() > other.preference().rank()
                && !best.preference().reason().isEmpty()) {
            return best.preference().reason();
        }
        return best.product().equals(other.product()) ? "it is the newer release" : "it covers no less of the span";
    }

    /** An archive and its unpacked files hold the same. The fuller set of like names is kept, then the one less deep. */
    private static Downloads withoutCopies(Downloads series, Map<Download, String> passedOver) {
        Map<Span, Download> kept =
                new TreeMap<>(Comparator.comparing(Span::start).thenComparing(Span::end));
        series.groupedBy(file -> file.path().toString().replaceAll("\\d", "")).stream()
                .sorted(Comparator.<Downloads>comparingInt(like -> -like.files().size())
                        .thenComparingInt(like -> like.first().path().getNameCount()))
                .flatMap(like -> like.files().stream())
                .forEach(file -> {
                    if (kept.putIfAbsent(span(file), file) != null) {
                        passedOver.put(file, "another file holds the same");
                    }
                });
        return new Downloads(List.copyOf(kept.values()));
    }

    private static Span span(Download file) {
        return file.outline().span().orElseThrow();
    }
}
