package cma.slr.formats;

import cma.api.laser.StationCatalogue;
import cma.api.service.InputException;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Gathers the rows of SOLUTION/EPOCHS and SOLUTION/ESTIMATE. Parameters of other kinds are passed over. */
final class StationEstimates {
    private static final List<String> STATE = List.of("STAX", "STAY", "STAZ", "VELX", "VELY", "VELZ");
    private static final Pattern POST_SEISMIC = Pattern.compile("([AT])(LOG|EXP)_([UHNE])");

    private record SolutionKey(String station, String point, String number) {
        static SolutionKey read(Lines lines, int field) {
            return new SolutionKey(
                    lines.word(field, "the station"),
                    lines.word(field + 1, "the point"),
                    lines.word(field + 2, "the solution").replaceFirst("^0+(?=.)", ""));
        }

        @Override
        public String toString() {
            return "solution " + number + " of station " + station + " " + point;
        }
    }

    private record Estimate(Epoch epoch, double value) {}

    private record TermKey(SolutionKey solution, Epoch earthquake, String function, String axis) {}

    private final Lines lines;
    private final Map<SolutionKey, Span> validities = new HashMap<>();
    private final Map<SolutionKey, Map<String, Estimate>> states = new LinkedHashMap<>();
    private final Map<TermKey, Deque<Double>> amplitudes = new LinkedHashMap<>();
    private final List<StationCatalogue.PostSeismic> postSeismic = new ArrayList<>();

    StationEstimates(Lines lines) {
        this.lines = lines;
    }

    void addValidity() {
        validities.put(SolutionKey.read(lines, 0), SinexTimes.span(lines, 4));
    }

    void addEstimate() {
        lines.integer(0, "the parameter's index");
        String type = lines.word(1, "the parameter's type").toUpperCase(Locale.ROOT);
        Matcher term = POST_SEISMIC.matcher(type);
        if (STATE.contains(type)) {
            String unit = type.startsWith("STA") ? "m" : "m/y";
            if (!lines.word(6, "the unit").toLowerCase(Locale.ROOT).matches(unit + "r?")) {
                throw lines.expected("the unit " + unit, lines.word(6, "the unit"));
            }
            SolutionKey key = SolutionKey.read(lines, 2);
            if (states.computeIfAbsent(key, k -> new HashMap<>()).put(type, estimate()) != null) {
                throw lines.error(key + " has " + type + " twice. Remove one, or give it another solution number.");
            }
        } else if (term.matches()) {
            Estimate estimate = estimate();
            TermKey key = new TermKey(SolutionKey.read(lines, 2), estimate.epoch(), term.group(2), term.group(3));
            Deque<Double> waiting = amplitudes.computeIfAbsent(key, k -> new ArrayDeque<>());
            if (term.group(1).equals("A")) {
                waiting.add(estimate.value());
            } else if (waiting.isEmpty() || estimate.value() <= 0) {
                throw lines.expected("an amplitude, and after it a positive time of relaxation", lines.text());
            } else {
                postSeismic.add(term(key, waiting.remove(), estimate.value()));
            }
        }
    }

    List<StationCatalogue.Solution> solutions() {
        return states.entrySet().stream()
                .map(state -> solution(state.getKey(), state.getValue()))
                .toList();
    }

    List<StationCatalogue.PostSeismic> postSeismic() {
        amplitudes.forEach((key, waiting) -> {
            if (!waiting.isEmpty()) {
                throw flaw("a post-seismic amplitude of station "
                        + key.solution().station() + " has no time of relaxation");
            }
        });
        return List.copyOf(postSeismic);
    }

    private Estimate estimate() {
        return new Estimate(SinexTimes.epoch(lines, 5), lines.number(8, "the value"));
    }

    /** The time is in years, although the ITRF's files give it the unit m. */
    private static StationCatalogue.PostSeismic term(TermKey key, double amplitude, double years) {
        Vector3D axis = switch (key.axis()) {
            case "N" -> Vector3D.PLUS_J;
            case "E" -> Vector3D.PLUS_K;
            default -> Vector3D.PLUS_I;
        };
        return new StationCatalogue.PostSeismic(
                key.solution().station(),
                key.solution().point(),
                key.earthquake(),
                key.function().equals("LOG"),
                axis.scalarMultiply(amplitude),
                years * Epoch.YEAR);
    }

    private StationCatalogue.Solution solution(SolutionKey key, Map<String, Estimate> state) {
        boolean moves = state.keySet().stream().anyMatch(type -> type.startsWith("VEL"));
        List<Estimate> parts = STATE.subList(0, moves ? 6 : 3).stream()
                .map(type -> Optional.ofNullable(state.get(type)).orElseThrow(() -> flaw(key + " lacks " + type)))
                .toList();
        Vector3D position = vector(parts, 0);
        Vector3D velocity = moves ? vector(parts, 3) : Vector3D.ZERO;
        if (Math.abs(position.getNorm() - 6.37e6) > 3e4 || velocity.getNorm() > 10) {
            throw flaw(key + " is not on the ground, or moves by over 10 m a year");
        }
        return new StationCatalogue.Solution(
                key.station(),
                key.point(),
                validities.getOrDefault(key, SinexTimes.ALWAYS),
                parts.get(0).epoch(),
                position,
                velocity.scalarMultiply(1 / Epoch.YEAR));
    }

    private static Vector3D vector(List<Estimate> parts, int first) {
        return new Vector3D(
                parts.get(first).value(),
                parts.get(first + 1).value(),
                parts.get(first + 2).value());
    }

    private InputException flaw(String what) {
        return lines.error("in SOLUTION/ESTIMATE above, " + what + ". Mend it, or get a fresh copy of the file.");
    }
}
