package cma.formats.table;

import cma.api.orbit.Frame;
import cma.api.service.Keys;
import cma.formats.table.PositionTable.TimeScale;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What the numbers of a table mean, from its options and its header. Options that name the columns win over the header, but
 * they cannot give a column a unit of its own, and the header can.
 *
 * @param metres of the unit of length in each column
 * @param followsFile whether the header gave the columns, so that a time marked as UTC is taken as that
 * @param doubts warnings, where the header and the options differ
 */
record Conventions(
        Map<Column, Double> metres,
        DecimalMark mark,
        boolean thousands,
        boolean utc,
        Frame frame,
        boolean followsFile,
        List<String> doubts) {

    static Conventions of(Dialect dialect, PositionTable.Options options) {
        boolean follows = options.columns().isEmpty();
        List<String> doubts = new ArrayList<>();
        List<String> contradictions = dialect.header().contradictions(dialect.layout());
        if (!follows && !contradictions.isEmpty()) {
            doubts.add("the header contradicts the format's columns: " + String.join(", ", contradictions)
                    + ". Mend the columns, or leave them out to follow the header.");
        }
        Optional<TimeScale> scale = stated(dialect, Heading::scale);
        Optional<Frame> frame = stated(dialect, Heading::frame);
        if (!follows) {
            scale.filter(stated -> stated != options.timeScale())
                    .ifPresent(stated -> doubts.add(differs("time-scale", stated, options.timeScale())));
            frame.filter(stated -> stated != options.frame())
                    .ifPresent(stated -> doubts.add(differs("frame", stated, options.frame())));
        }
        List<String> numbers = dialect.numbers();
        DecimalMark mark = DecimalMark.of(numbers);
        return new Conventions(
                units(dialect, options, doubts),
                mark,
                mark.groupsThousands(numbers),
                scale.filter(stated -> follows).orElse(options.timeScale()) == TimeScale.UTC,
                frame.filter(stated -> follows).orElse(options.frame()),
                follows,
                doubts);
    }

    double metres(Column column) {
        return metres.getOrDefault(column, 1.0);
    }

    private static Map<Column, Double> units(Dialect dialect, PositionTable.Options options, List<String> doubts) {
        Layout layout = dialect.layout();
        boolean follows = options.columns().isEmpty();
        double given = options.unit() == PositionTable.Length.KM ? 1000 : 1;
        double ofX =
                dialect.header().over(Column.X, layout).flatMap(Heading::metres).orElse(given);
        double common = follows ? ofX : given;
        if (ofX != common) {
            doubts.add("the header gives the positions another unit than the format's, " + Keys.of(options.unit())
                    + ", which is used. Mend one of the two.");
        }
        Map<Column, Double> metres = new EnumMap<>(Column.class);
        List<String> own = new ArrayList<>();
        for (Column column : layout.named().filter(each -> !each.isTime()).toList()) {
            Optional<Heading> heading = dialect.header().over(column, layout);
            Optional<Double> unit = heading.flatMap(Heading::metres).filter(stated -> stated != ofX);
            metres.put(column, unit.orElse(common));
            unit.ifPresent(stated -> own.add("'" + heading.orElseThrow().text() + "'"));
        }
        if (!follows && !own.isEmpty()) {
            doubts.add("the unit in the header is used in place of the format's for " + String.join(", ", own) + ".");
        }
        return metres;
    }

    private static <T> Optional<T> stated(Dialect dialect, Function<Heading, Optional<T>> fact) {
        return dialect.layout()
                .named()
                .flatMap(column -> dialect.header().over(column, dialect.layout()).flatMap(fact).stream())
                .findFirst();
    }

    private static String differs(String key, Enum<?> stated, Enum<?> given) {
        return "the header says " + Keys.of(stated) + ", but the format's " + key + " is " + Keys.of(given)
                + ", which is used. If the header is right, give " + key + " = \"" + Keys.of(stated) + "\".";
    }
}
