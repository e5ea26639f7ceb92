package cma.formats.table;

import cma.api.orbit.Frame;
import cma.api.service.Keys;
import cma.formats.table.PositionTable.TimeScale;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one cell of a header says of its column.
 *
 * @param column {@link Column#TIME} for any word for a time, and {@link Column#SKIP} for an unknown word
 * @param metres of the unit of length that it states
 */
record Heading(String text, Column column, Optional<Double> metres, Optional<TimeScale> scale, Optional<Frame> frame) {
    private static final Map<String, Double> METRES = Map.of("km", 1e3, "m", 1.0, "dm", 0.1, "cm", 0.01, "mm", 1e-3);
    private static final Pattern UNIT = word("(km|dm|cm|mm|m)(?:\\^?2|\u00b2|[/_ p]?s(?:ec)?(?:\\^?-1)?)?");
    private static final Pattern EARTH_FIXED = word("ecef|ecf|itr[fs]\\d*|trf");
    private static final Pattern CELESTIAL = word("eci|[gi]cr[fs]|crf|j2000|eme2000");
    private static final Pattern UTC = word("utc");
    private static final Pattern GPS = word("gpst?");
    private static final Pattern FILLER = word("in|s|sec|utc|gpst?");
    private static final Map<String, Column> NAMES = names();

    static Heading of(String text) {
        String lower = text.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        Matcher unit = UNIT.matcher(lower);
        Optional<Double> metres = unit.find() ? Optional.ofNullable(METRES.get(unit.group(1))) : Optional.empty();
        Optional<TimeScale> scale = UTC.matcher(lower).find()
                ? Optional.of(TimeScale.UTC)
                : Optional.of(TimeScale.GPS).filter(gps -> GPS.matcher(lower).find());
        Optional<Frame> frame = CELESTIAL.matcher(lower).find()
                ? Optional.of(Frame.CELESTIAL)
                : Optional.of(Frame.EARTH_FIXED)
                        .filter(fixed -> EARTH_FIXED.matcher(lower).find());
        String bare = lower;
        for (Pattern pattern : List.of(UNIT, EARTH_FIXED, CELESTIAL)) {
            bare = pattern.matcher(bare).replaceAll(" ");
        }
        Column column = NAMES.get(letters(bare));
        if (column == null) {
            String name = letters(FILLER.matcher(bare).replaceAll(" "));
            column = name.isEmpty() && scale.isPresent() ? Column.TIME : NAMES.getOrDefault(name, Column.SKIP);
        }
        return new Heading(text, column, metres, scale, frame);
    }

    /** Whether the cell holds just a unit or the like, which belongs to the name before or above it. */
    static boolean isUnit(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return lower.matches("[(\\[].*[)\\]]") || UNIT.matcher(lower).matches();
    }

    boolean isKnown() {
        return column != Column.SKIP;
    }

    /** Whether the column may be what a job says. */
    boolean allows(Column named) {
        return !isKnown() || column == named || ((column == Column.TIME || column == Column.DATE) && named.isTime());
    }

    private static String letters(String text) {
        return text.replace("\u03c3", "sigma").replaceAll("[^a-z0-9]", "");
    }

    private static Pattern word(String choices) {
        return Pattern.compile("(?<![a-z])(?:" + choices + ")(?![a-z])");
    }

    private static Map<String, Column> names() {
        Map<String, Column> names = new HashMap<>();
        for (Column column : Column.values()) {
            names.put(letters(Keys.of(column)), column);
        }
        for (String axis : List.of("x", "y", "z")) {
            String upper = axis.toUpperCase(Locale.ROOT);
            add(names, Column.valueOf(upper), "pos? ?pos position? ?position r?".replace("?", axis));
            add(names, Column.valueOf("V" + upper), "vel? ?vel velocity? ?velocity ?dot".replace("?", axis));
            add(names, Column.valueOf("SIGMA_" + upper), "s? sig? sd? std? ?sigma ?std".replace("?", axis));
        }
        for (String pair : List.of("xx", "yy", "zz", "xy", "xz", "yz")) {
            names.put("c" + pair, Column.valueOf("COV_" + pair.toUpperCase(Locale.ROOT)));
        }
        add(names, Column.TIME, "t epoch datetime timestamp isotime zeit");
        add(names, Column.DATE, "datum");
        add(names, Column.SIGMA, "sig std stddev sd");
        add(names, Column.SECOND_OF_DAY, "sod secondsofday");
        add(names, Column.SECOND_OF_WEEK, "sow tow secondsofweek");
        add(names, Column.GPS_WEEK, "week");
        return Map.copyOf(names);
    }

    private static void add(Map<String, Column> names, Column column, String words) {
        for (String word : words.split(" ", -1)) {
            names.put(word, column);
        }
    }
}
