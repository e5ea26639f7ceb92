package cma.gnss.formats;

import cma.api.data.Source;
import cma.api.text.Lines;
import cma.api.text.TimeSystem;
import cma.api.text.Times;
import cma.api.time.Epoch;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The header records of an observation file that matter here. Those of an event change them from then on. */
final class ObservationHeader {
    private static final String TYPES_2 = "# / TYPES OF OBSERV";
    private static final String TYPES_3 = "SYS / # / OBS TYPES";

    private final Lines lines;
    private final Source source;
    private final boolean old;
    private boolean compact;
    private String marker = "";
    private TimeSystem system = TimeSystem.GPS;
    private Optional<Epoch> first = Optional.empty();
    private Optional<Epoch> last = Optional.empty();
    private List<String> types = List.of();
    private int announced;

    /** By type; the empty name stands for all. */
    private final Map<String, Integer> factors = new HashMap<>();

    private int factor = 1;

    /** Whether the latest list, which a line may continue, is that of GPS. */
    private boolean gps;

    /** Leaves the lines at the end of the header. */
    ObservationHeader(Lines lines, Source source) throws IOException {
        this.lines = lines;
        this.source = source;
        do {
            Rinex.next(lines, Rinex.VERSION);
            compact |= Rinex.is(lines, "CRINEX VERS   / TYPE");
        } while (!Rinex.is(lines, Rinex.VERSION));
        double version = lines.number(0, "the version");
        if (version < 2 || version >= 5) {
            throw lines.error("RINEX " + version + " is not read. Convert the file to version 2 or 3.");
        }
        old = version < 3;
        while (!Rinex.is(lines, Rinex.END)) {
            Rinex.next(lines, Rinex.END);
            take();
        }
        requireTypes();
    }

    /** Whether this is RINEX 2. */
    boolean old() {
        return old;
    }

    boolean compact() {
        return compact;
    }

    String marker() {
        return marker;
    }

    TimeSystem system() {
        return system;
    }

    /** The first epoch, if it is announced. */
    Optional<Epoch> first() {
        return first;
    }

    /** The last epoch, if it is announced. */
    Optional<Epoch> last() {
        return last;
    }

    /** The observation types of GPS, in the order of the records. */
    List<String> types() {
        return types;
    }

    /** What the values of a type must be divided by. */
    int factor(String type) {
        return factors.getOrDefault(type, factors.getOrDefault("", 1));
    }

    /** Takes in the current line. */
    void take() {
        if (Rinex.is(lines, old ? TYPES_2 : TYPES_3)) {
            takeTypes();
        } else if (Rinex.is(lines, old ? "OBS SCALE FACTOR" : "SYS / SCALE FACTOR")) {
            takeFactors();
        } else if (Rinex.is(lines, "SYS / PCVS APPLIED")
                && lines.textAt(1, 1).equalsIgnoreCase("G")
                && !lines.textAt(3, 60).isEmpty()) {
            source.warn(
                    "the phases are already corrected for phase centre variations. Take care that the job's antennas do not correct them again");
        } else if (Rinex.is(lines, "MARKER NAME")) {
            marker = lines.text()
                    .substring(0, lines.text().length() - "MARKER NAME".length())
                    .strip();
        } else if (Rinex.is(lines, "TIME OF FIRST OBS")) {
            String name = lines.textAt(49, 51);
            if (!name.isEmpty()) {
                system = name.equalsIgnoreCase("GLO") ? TimeSystem.UTC : TimeSystem.named(name, lines);
            }
            first = statedTime();
        } else if (Rinex.is(lines, "TIME OF LAST OBS")) {
            last = statedTime();
        }
    }

    /** Empty for a placeholder, as nothing but a check needs it. */
    private Optional<Epoch> statedTime() {
        return Times.parse(lines.textAt(1, 43)).map(time -> system.epoch(time, lines.leapSeconds()));
    }

    /** For the end of a run of header records. */
    void requireTypes() {
        if (types.isEmpty()) {
            throw lines.error("the header lists no observation types of GPS. Use a file with GPS code and phase.");
        } else if (types.size() != announced) {
            throw lines.error("the header announces " + announced + " observation types, but lists " + types.size()
                    + ". Mend the list.");
        }
    }

    private void takeTypes() {
        if (opensList() && gps) {
            announced = lines.integerAt(old ? 1 : 2, 6, "the number of observation types");
            types = List.of();
        }
        if (gps) {
            lines.requireRoom(types.size(), 999, "observation types");
            types = Stream.concat(types.stream(), names(7).stream()).toList();
        }
    }

    private void takeFactors() {
        List<String> names = names(old ? 13 : 11);
        if (opensList() && gps) {
            factor = lines.integerAt(2, 6, "the scale factor");
            if (factor < 1) {
                throw lines.expected("a positive scale factor", lines.textAt(2, 6));
            }
            if (names.isEmpty()) {
                factors.clear();
                factors.put("", factor);
            }
        }
        if (gps) {
            names.forEach(name -> factors.put(name, factor));
        }
    }

    private boolean opensList() {
        boolean opens = !lines.textAt(1, 6).isEmpty();
        if (opens) {
            gps = old || lines.textAt(1, 1).equalsIgnoreCase("G");
        }
        return opens;
    }

    private List<String> names(int column) {
        String text = lines.textAt(column, 60).toUpperCase(Locale.ROOT);
        return text.isEmpty() ? List.of() : List.of(text.split("\\s+", -1));
    }
}
