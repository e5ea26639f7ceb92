package cma.slr.formats;

import cma.api.data.Source;
import cma.api.laser.StationCatalogue;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The rows of the ILRS's data handling file. In the layout of ITRF2020 the third field is a wavelength, and the unit
 * follows the numbers. Before, the third field was the unit.
 */
final class DataHandlingRows {
    private static final int FIRST_NUMBER = 7;

    private static final Map<String, StationCatalogue.Action> ACTIONS = Map.of(
            "X", StationCatalogue.Action.DELETE,
            "N", StationCatalogue.Action.DELETE,
            "Q", StationCatalogue.Action.DELETE,
            "R", StationCatalogue.Action.RANGE_BIAS,
            "T", StationCatalogue.Action.TIME_BIAS,
            "P", StationCatalogue.Action.PRESSURE_BIAS,
            "E", StationCatalogue.Action.ESTIMATE);

    private static final Map<StationCatalogue.Action, Map<String, Double>> UNITS = Map.of(
            StationCatalogue.Action.RANGE_BIAS, Map.of("m", 1.0, "cm", 1e-2, "mm", 1e-3),
            StationCatalogue.Action.TIME_BIAS, Map.of("s", 1.0, "ms", 1e-3, "us", 1e-6, "ns", 1e-9),
            StationCatalogue.Action.PRESSURE_BIAS, Map.of("mb", 100.0, "mbar", 100.0, "hpa", 100.0));

    /** The older layout's codes of LAGEOS and Etalon. */
    private static final Map<String, List<String>> TARGETS = Map.of(
            "L1", List.of("51"),
            "L2", List.of("52"),
            "LC", List.of("51", "52"),
            "E1", List.of("53"),
            "E2", List.of("54"),
            "EC", List.of("53", "54"));

    private final Lines lines;
    private final List<StationCatalogue.Handling> rows = new ArrayList<>();
    private final Map<String, Set<String>> stationsByUnusedCode = new TreeMap<>();

    DataHandlingRows(Lines lines) {
        this.lines = lines;
    }

    /** From the current line. */
    void add() {
        String station = lines.word(0, "the station");
        Span validity = SinexTimes.span(lines, 4);
        String code = lines.word(6, "the letter of what to do").toUpperCase(Locale.ROOT);
        StationCatalogue.Action action = ACTIONS.get(code);
        if (action == null) {
            if (!code.matches("[A-Z]")) {
                throw lines.expected("the letter of what to do", code);
            }
            stationsByUnusedCode.computeIfAbsent(code, c -> new TreeSet<>()).add(station);
            return;
        }
        double value = 0;
        double drift = 0;
        Map<String, Double> units = UNITS.get(action);
        if (units != null) {
            int numbers = (int) IntStream.range(FIRST_NUMBER, Math.min(lines.fields(), FIRST_NUMBER + 3))
                    .takeWhile(i -> lines.word(i, "a number").matches("[-+.\\d][-+.\\dEeDd]*"))
                    .count();
            value = lines.number(FIRST_NUMBER, "the bias") * unit(units, FIRST_NUMBER + numbers);
            // The sigma between bias and drift may be blank.
            if (numbers == 3
                    || (numbers == 2
                            && lines.textAt(58, 64).isEmpty()
                            && !lines.textAt(66, 74).isEmpty())) {
                drift = lines.number(FIRST_NUMBER + numbers - 1, "the drift")
                        * unit(units, FIRST_NUMBER + numbers)
                        / Epoch.DAY;
            }
        }
        String third = lines.word(2, "the wavelength");
        int band = third.matches("\\d{1,2}01") ? Integer.parseInt(third) / 100 : 0;
        String target = lines.word(1, "the satellite").replaceAll("-|^L(?=\\d\\d)", "");
        for (String each : TARGETS.getOrDefault(target, List.of(target))) {
            rows.add(new StationCatalogue.Handling(station, each, validity, action, value, drift, band));
        }
    }

    List<StationCatalogue.Handling> rows(Source source) {
        if (!stationsByUnusedCode.isEmpty()) {
            source.warn("Rows of these kinds are not applied: "
                    + stationsByUnusedCode.entrySet().stream()
                            .map(code -> code.getKey() + " (" + String.join(", ", code.getValue()) + ")")
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        return List.copyOf(rows);
    }

    private double unit(Map<String, Double> units, int afterNumbers) {
        String name = lines.word(lines.word(2, "the unit").matches("[-\\d]+") ? afterNumbers : 2, "the unit");
        Double unit = units.get(name.toLowerCase(Locale.ROOT));
        if (unit == null) {
            throw lines.expected("one of the units " + new TreeSet<>(units.keySet()), name);
        }
        return unit;
    }
}
