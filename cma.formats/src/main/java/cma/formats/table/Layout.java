package cma.formats.table;

import static cma.formats.table.Column.COV_XX;
import static cma.formats.table.Column.COV_XY;
import static cma.formats.table.Column.COV_XZ;
import static cma.formats.table.Column.COV_YY;
import static cma.formats.table.Column.COV_YZ;
import static cma.formats.table.Column.COV_ZZ;
import static cma.formats.table.Column.DATE;
import static cma.formats.table.Column.GPS_SECONDS_2000;
import static cma.formats.table.Column.GPS_WEEK;
import static cma.formats.table.Column.ISO;
import static cma.formats.table.Column.MJD;
import static cma.formats.table.Column.SECOND_OF_DAY;
import static cma.formats.table.Column.SECOND_OF_WEEK;
import static cma.formats.table.Column.SIGMA;
import static cma.formats.table.Column.SIGMA_X;
import static cma.formats.table.Column.SIGMA_Y;
import static cma.formats.table.Column.SIGMA_Z;
import static cma.formats.table.Column.SKIP;
import static cma.formats.table.Column.TIME;
import static cma.formats.table.Column.VX;
import static cma.formats.table.Column.VY;
import static cma.formats.table.Column.VZ;
import static cma.formats.table.Column.X;
import static cma.formats.table.Column.Y;
import static cma.formats.table.Column.Z;

import cma.api.service.Keys;
import cma.api.service.OptionException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns of a table, checked to make sense together. */
record Layout(List<Column> columns) {
    private static final List<List<Column>> TIMES = List.of(
            List.of(GPS_SECONDS_2000),
            List.of(MJD),
            List.of(MJD, SECOND_OF_DAY),
            List.of(GPS_WEEK, SECOND_OF_WEEK),
            List.of(ISO),
            List.of(DATE, TIME));
    private static final List<List<Column>> ERRORS = List.of(
            List.of(SIGMA),
            List.of(SIGMA_X, SIGMA_Y, SIGMA_Z),
            List.of(COV_XX, COV_YY, COV_ZZ),
            List.of(COV_XX, COV_YY, COV_ZZ, COV_XY, COV_XZ, COV_YZ));

    Layout {
        for (Column column : columns) {
            if (column != SKIP && Collections.frequency(columns, column) > 1) {
                throw new OptionException(
                        "columns", "the column " + Keys.of(column) + " stands twice. Name one of them skip.");
            }
        }
        requireOne(columns, "time", TIMES, true);
        requireOne(columns, "position", List.of(List.of(X, Y, Z)), true);
        requireOne(columns, "velocity", List.of(List.of(VX, VY, VZ)), false);
        requireOne(columns, "uncertainty", ERRORS, false);
    }

    /** Takes the fullest time, velocity and uncertainty that these columns give, and skips the rest. */
    static Optional<Layout> among(List<Column> columns) {
        Set<Column> taken = new HashSet<>(List.of(X, Y, Z));
        for (List<List<Column>> choices : List.of(TIMES, List.of(List.of(VX, VY, VZ)), ERRORS)) {
            choices.stream()
                    .filter(columns::containsAll)
                    .max(Comparator.comparingInt(choice -> choice.contains(ISO) ? Integer.MAX_VALUE : choice.size()))
                    .ifPresent(taken::addAll);
        }
        List<Column> kept = new ArrayList<>(columns);
        kept.replaceAll(column -> taken.contains(column) ? column : SKIP);
        try {
            return Optional.of(new Layout(kept));
        } catch (OptionException incomplete) {
            return Optional.empty();
        }
    }

    /** The columns that are read. */
    Stream<Column> named() {
        return columns.stream().filter(column -> column != SKIP);
    }

    /** Empty beyond the end of the row. */
    String cell(Column column, List<String> row) {
        int index = columns.indexOf(column);
        return index < row.size() ? row.get(index) : "";
    }

    /** The text of the columns iso, or date and time. */
    String stamp(List<String> row) {
        return has(ISO) ? cell(ISO, row) : cell(DATE, row) + "T" + cell(TIME, row);
    }

    /** How many of the named cells look like what they should hold. */
    long fitting(List<String> row) {
        return named().filter(column -> column.isNumber()
                        ? DecimalMark.isNumber(cell(column, row))
                        : Stamp.of(stamp(row)).isPresent())
                .count();
    }

    boolean fits(List<String> row) {
        return fitting(row) == named().count();
    }

    boolean has(Column column) {
        return columns.contains(column);
    }

    private static void requireOne(List<Column> columns, String what, List<List<Column>> choices, boolean needed) {
        Set<Column> given =
                choices.stream().flatMap(List::stream).filter(columns::contains).collect(Collectors.toSet());
        if ((needed || !given.isEmpty()) && choices.stream().map(Set::copyOf).noneMatch(given::equals)) {
            throw new OptionException(
                    "columns",
                    "the columns do not give one " + what + ". Name "
                            + choices.stream()
                                    .map(choice -> choice.stream()
                                            .map(Keys::of)
                                            .toList()
                                            .toString())
                                    .collect(Collectors.joining(" or "))
                            + ".");
        }
    }
}
