package cma.estimation.validation;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The verdict on one model, by the table that judges.
 *
 * @param best the score of least RMS
 * @param enough the one of lowest degree and order that comes within {@link #NOTHING} of it
 */
record Ranking(Score best, Score enough) {

    /** An improvement by less than this share counts as none. */
    static final double NOTHING = 0.01;

    /** The first control, or else the first table. */
    static String judge(List<Score> scores) {
        return scores.stream()
                .filter(Score::control)
                .findFirst()
                .orElse(scores.get(0))
                .table();
    }

    /** The best model first. The scores of each model rise in degree and order. */
    static List<Ranking> of(List<Score> scores) {
        String judge = judge(scores);
        return scores.stream()
                .filter(score -> score.table().equals(judge))
                .collect(Collectors.groupingBy(Score::model, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> {
                    Score best = Collections.min(own, Comparator.comparingDouble(Score::rms));
                    return new Ranking(
                            best,
                            own.stream()
                                    .filter(score -> score.rms() <= (1 + NOTHING) * best.rms())
                                    .findFirst()
                                    .orElse(best));
                })
                .sorted(Comparator.comparingDouble(ranking -> ranking.best.rms()))
                .toList();
    }
}
