package cma.formats.gravity;

import cma.api.gravity.GravityModel;
import cma.api.text.Lines;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * What a header says of how a field was estimated, in the same words in ICGEM and Level-2. No keyword holds one of ICGEM's,
 * such as {@code max_degree}, as pyshtools looks for those anywhere in a line.
 */
final class ProcessingKeywords {
    static final String UNUSED_DAYS = "unused_days";

    private static final String ESTIMATED = "estimated_degree";
    private static final String REGULARIZED = "regularized_from";
    private static final Pattern DAY = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)");

    private OptionalInt estimated = OptionalInt.empty();
    private OptionalInt regularized = OptionalInt.empty();
    private List<LocalDate> unused = List.of();

    /** The keywords of the degrees that are stated. */
    static Map<String, Object> degrees(GravityModel.Processing processing) {
        Map<String, Object> keywords = new LinkedHashMap<>();
        processing.estimatedDegree().ifPresent(degree -> keywords.put(ESTIMATED, degree));
        processing.regularizedFrom().ifPresent(degree -> keywords.put(REGULARIZED, degree));
        return keywords;
    }

    /** Looks at a line of the header. */
    void offer(Lines lines) {
        switch (lines.keyword().replace(":", "")) {
            case ESTIMATED -> estimated = degree(lines, ESTIMATED);
            case REGULARIZED -> regularized = degree(lines, REGULARIZED);
            case UNUSED_DAYS ->
                unused = DAY.matcher(lines.text())
                        .results()
                        .map(day -> lines.date(
                                Integer.parseInt(day.group(1)),
                                Integer.parseInt(day.group(2)),
                                Integer.parseInt(day.group(3))))
                        .toList();
            default -> {}
        }
    }

    /** @param degree the file's, which another program may have cut below the estimated one */
    GravityModel.Processing upTo(int degree) {
        return new GravityModel.Processing(
                estimated.stream().map(stated -> Math.min(stated, degree)).findFirst(), regularized, unused);
    }

    private static OptionalInt degree(Lines lines, String key) {
        int field = lines.word(1, key).equals(":") ? 2 : 1;
        return OptionalInt.of(lines.integer(field, key, 0, IcgemHeader.HIGHEST_DEGREE));
    }
}
