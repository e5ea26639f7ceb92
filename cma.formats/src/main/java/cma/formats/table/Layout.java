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
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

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
