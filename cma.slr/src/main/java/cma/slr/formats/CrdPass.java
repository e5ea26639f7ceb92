package cma.slr.formats;

import cma.api.laser.NormalPoints;
import cma.api.text.Lines;
import cma.api.text.TimeSystem;
import cma.api.text.Times;
import cma.api.time.Epoch;
import cma.api.time.LeapSeconds;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The records from H4 to H8. */
final class CrdPass {
    /** In s. The Moon is 2.7 s away and back. */
    private static final double LONGEST_FLIGHT = 3;

    record Station(String name, String pad, String occupation) {
        /** The name may be missing, or have blanks. */
        static Station read(Lines lines) {
            int at = IntStream.range(1, lines.fields())
                    .filter(i -> lines.word(i, "a word").matches("\\d{4}"))
                    .reduce((first, last) -> last)
                    .orElseThrow(() -> lines.expected("the four digits of the station's pad", lines.text()));
            String pad = lines.word(at, "the pad");
            return new Station(
                    at > 1 ? lines.word(1, "the name") : pad,
                    pad,
                    String.format(
                            Locale.ROOT,
                            "%s%02d%02d",
                            pad,
                            lines.integer(at + 1, "the system's number", 0, 99),
                            lines.integer(at + 2, "the occupancy", 0, 99)));
        }
    }

    record Target(String name, String ilrsId) {
        static Target read(Lines lines) {
            return new Target(
                    lines.word(1, "the target's name").toLowerCase(Locale.ROOT),
                    String.format(Locale.ROOT, "%07d", lines.integer(2, "the target's ILRS number", 0, 99_999_999)));
        }
    }

    private final Lines lines;
    private final Station station;
    private final Target target;
    private final LocalDate day;
    private final Epoch start;
    private final Epoch middle;
    private final int release;
    private final boolean troposphereApplied;
    private final boolean centreOfMassApplied;
    private final boolean delayApplied;
    private final List<NormalPoints.Point> ranges = new ArrayList<>();
    private final NavigableMap<Epoch, NormalPoints.Weather> weather = new TreeMap<>();
    private Optional<String> whyUnused = Optional.empty();

    /** From the current line, an H4. */
    CrdPass(Lines lines, Station station, Target target) {
        this.lines = lines;
        this.station = station;
        this.target = target;
        int kind = lines.integer(1, "the type of data", 0, 2);
        Times.Reading first = Times.read(lines, 2);
        day = first.day();
        start = TimeSystem.UTC.epoch(first, lines.leapSeconds());
        // A station need not give the end.
        double duration = Times.parse(IntStream.range(8, 14)
                        .mapToObj(i -> lines.word(i, "the end of the pass"))
                        .collect(Collectors.joining(" ")))
                .map(end -> TimeSystem.UTC.epoch(end, lines.leapSeconds()).minus(start))
                .filter(seconds -> seconds > 0 && seconds < Epoch.DAY)
                .orElse(0.0);
        middle = start.plus(duration / 2);
        release = lines.integer(14, "the release", 0, 99);
        troposphereApplied = lines.integer(15, "the flag of the troposphere", 0, 1) == 1;
        centreOfMassApplied = lines.integer(16, "the flag of the centre of mass", 0, 1) == 1;
        delayApplied = lines.integer(18, "the flag of the system delay", 0, 1) == 1;
        int ways = lines.integer(20, "the type of range", 0, 4);
        if (kind != 1) {
            whyUnused = Optional.of("pass(es) of " + (kind == 0 ? "full-rate" : "sampled engineering") + " data");
        } else if (ways != 2) {
            whyUnused = Optional.of("pass(es) of one-way or mixed ranges");
        }
    }

    /** From the current line, a record 11. */
    void addRange(Map<String, Double> wavelengths) {
        if (whyUnused.isPresent()) {
            return;
        }
        Epoch epoch = epoch();
        double flight = lines.number(2, "the time of flight");
        if (flight <= 0 || flight > LONGEST_FLIGHT) {
            throw lines.expected("a time of flight in seconds", lines.word(2, "the time of flight"));
        }
        String configuration = lines.word(3, "the name of the configuration");
        Double wavelength =
                wavelengths.size() == 1 ? wavelengths.values().iterator().next() : wavelengths.get(configuration);
        if (wavelength == null) {
            throw lines.expected("a configuration whose wavelength a record C0 has given", configuration);
        }
        NormalPoints.Event event = Crd.EVENTS.get(lines.integer(4, "the epoch event of a two-way range,", 0, 2));
        ranges.add(new NormalPoints.Point(epoch, event, flight, wavelength, Optional.empty()));
    }

    /** From the current line, a record 20; false if it is of no use. */
    boolean addWeather() {
        double hectopascal = reading(2, "the pressure");
        double kelvin = reading(3, "the temperature");
        double percent = reading(4, "the humidity");
        // A hygrometer in fog shows a little over 100%.
        boolean possible = hectopascal > 400
                && hectopascal < 1150
                && kelvin > 180
                && kelvin < 340
                && percent >= 0
                && percent <= 110;
        if (possible) {
            weather.put(epoch(), new NormalPoints.Weather(100 * hectopascal, kelvin, Math.min(percent / 100, 1)));
        }
        return possible;
    }

    Epoch start() {
        return start;
    }

    int release() {
        return release;
    }

    Optional<String> whyUnused() {
        return whyUnused;
    }

    NormalPoints.Pass pass() {
        return new NormalPoints.Pass(
                station.pad(),
                station.name(),
                station.occupation(),
                target.name(),
                target.ilrsId(),
                troposphereApplied,
                centreOfMassApplied,
                ranges.stream()
                        .sorted(Comparator.comparing(NormalPoints.Point::epoch))
                        .map(p -> new NormalPoints.Point(
                                p.epoch(), p.event(), p.flight(), p.wavelength(), weatherAt(p.epoch())))
                        .toList(),
                delayApplied);
    }

    private double reading(int field, String what) {
        return lines.word(field, what).matches("(?i)-?na") ? Double.NaN : lines.number(field, what);
    }

    /** Seconds of the day wrap at midnight, so they are of the day that brings them nearest to the pass. */
    private Epoch epoch() {
        double second = lines.number(1, "the second of the day");
        if (second < 0 || second >= 2 * Epoch.DAY) {
            throw lines.expected("a second of the day", lines.word(1, "the second"));
        }
        LeapSeconds leaps = lines.leapSeconds();
        long days = Math.round(middle.minus(leaps.fromUtc(day, second)) / Epoch.DAY);
        return Times.ofDecimal(leaps.fromUtc(day.plusDays(days), 0), lines.word(1, "the second"), 1);
    }

    /** Linear between two records, and that of the nearest outside them. */
    private Optional<NormalPoints.Weather> weatherAt(Epoch epoch) {
        Map.Entry<Epoch, NormalPoints.Weather> before = weather.floorEntry(epoch);
        Map.Entry<Epoch, NormalPoints.Weather> after = weather.higherEntry(epoch);
        if (before == null || after == null) {
            return Optional.ofNullable(before == null ? after : before).map(Map.Entry::getValue);
        }
        double share = epoch.minus(before.getKey()) / after.getKey().minus(before.getKey());
        NormalPoints.Weather a = before.getValue();
        NormalPoints.Weather b = after.getValue();
        return Optional.of(new NormalPoints.Weather(
                a.pressure() + share * (b.pressure() - a.pressure()),
                a.temperature() + share * (b.temperature() - a.temperature()),
                a.humidity() + share * (b.humidity() - a.humidity())));
    }
}
