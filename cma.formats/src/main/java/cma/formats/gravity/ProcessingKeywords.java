package cma.formats.gravity;

import cma.api.gravity.AbsentCoefficients;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Stokes;
import cma.api.text.Lines;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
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
    private static final String ABSENT = "absent_rows";
    private static final String LOVE_NUMBER = "degree_1_love_number";
    private static final Pattern DAY = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)");

    private OptionalInt estimated = OptionalInt.empty();
    private OptionalInt regularized = OptionalInt.empty();
    private OptionalInt absentRows = OptionalInt.empty();
    private OptionalDouble loveNumber = OptionalDouble.empty();
    private List<LocalDate> unused = List.of();

    /** The keywords of the degrees that are stated, and the number of rows that are left out as absent. */
    static Map<String, Object> of(GravityModel.Processing processing, AbsentCoefficients absent) {
        Map<String, Object> keywords = new LinkedHashMap<>();
        processing.estimatedDegree().ifPresent(degree -> keywords.put(ESTIMATED, degree));
        processing.regularizedFrom().ifPresent(degree -> keywords.put(REGULARIZED, degree));
        processing.degreeOneLoveNumber().ifPresent(number -> keywords.put(LOVE_NUMBER, number));
        if (!absent.isEmpty()) {
            keywords.put(ABSENT, absent.count());
        }
        return keywords;
    }

    /** Looks at a line of the header. */
    void offer(Lines lines) {
        switch (lines.keyword().replace(":", "")) {
            case ESTIMATED -> estimated = degree(lines, ESTIMATED);
            case REGULARIZED -> regularized = degree(lines, REGULARIZED);
            case ABSENT -> absentRows = OptionalInt.of(lines.integer(valueField(lines), ABSENT, 0, Integer.MAX_VALUE));
            case LOVE_NUMBER ->
                loveNumber = OptionalDouble.of(loveNumber(lines, lines.word(valueField(lines), LOVE_NUMBER)));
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
                estimated.stream().map(stated -> Math.min(stated, degree)).findFirst(),
                regularized,
                unused,
                loveNumber);
    }

    /** After the last row: all that were not given, if the header counts absent rows. */
    Optional<AbsentCoefficients> absent(BitSet given, int degree, Lines lines) {
        if (absentRows.isEmpty()) {
            return Optional.empty();
        }
        int missing = Stokes.index(degree + 1, 0) - given.cardinality();
        if (missing != absentRows.getAsInt()) {
            throw lines.error("the header says " + ABSENT + " " + absentRows.getAsInt() + ", but " + missing
                    + " rows are missing up to degree " + degree + ". "
                    + (missing > absentRows.getAsInt() ? Lines.CUT + " " : "")
                    + "If the file was edited, correct that number.");
        }
        return Optional.of(AbsentCoefficients.allBut(given, degree));
    }

    /** A load Love number of degree 1 is 0 or a few hundredths, by its frame. At -1, degree 1 tells nothing of mass. */
    static double loveNumber(Lines lines, String word) {
        double number = lines.numberOf(word, "the Love number of degree 1");
        if (Math.abs(number) > 0.5) {
            throw lines.error(
                    "the Love number of degree 1 is " + word + ", but must be near 0, such as 0.021. Correct it.");
        }
        return number;
    }

    private static int valueField(Lines lines) {
        return lines.word(1, "a value").equals(":") ? 2 : 1;
    }

    private static OptionalInt degree(Lines lines, String key) {
        return OptionalInt.of(lines.integer(valueField(lines), key, 0, IcgemHeader.HIGHEST_DEGREE));
    }
}
