package cma.slr.formats;

import cma.api.data.Source;
import cma.api.laser.NormalPoints;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Walks through the records of a CRD file. A header holds until the next of its kind. */
final class CrdRecords {
    /** Files that were joined without a line feed have the next H1 in the line of their last record. */
    private static final Pattern JOINED = Pattern.compile("(h[89])h1");

    private static final Pattern UNUSED = Pattern.compile("h5|c[1-7]|00|1[02]|21|30|4[012]|50|60|9\\d");

    /** Tells a pass that a station has released again. */
    private record PassKey(String occupation, String target, Epoch start, double wavelength) {}

    private record Release(int number, NormalPoints.Pass pass) {}

    private final Source source;
    private final Lines lines;
    private final Map<String, Double> wavelengths = new HashMap<>();
    private final Map<PassKey, Release> passes = new LinkedHashMap<>();
    private final Map<String, Integer> leftOut = new LinkedHashMap<>();
    private CrdPass.@Nullable Station station;
    private CrdPass.@Nullable Target target;
    private @Nullable CrdPass open;

    CrdRecords(Source source, Lines lines) {
        this.source = source;
        this.lines = lines;
    }

    NormalPoints read() throws IOException {
        do {
            if (!lines.next()) {
                throw lines.expected("the record H1 CRD", "");
            }
        } while (!lines.keyword().equals("h1"));
        do {
            Matcher joined = JOINED.matcher(lines.keyword());
            if (joined.matches()) {
                record(joined.group(1));
                record("h1");
            } else if (!lines.keyword().startsWith("#")) {
                record(lines.keyword());
            }
        } while (lines.next());
        if (open != null) {
            throw lines.error("the last pass has no record H8. " + Lines.CUT);
        }
        String lost = leftOut.entrySet().stream()
                .map(kind -> kind.getValue() + " " + kind.getKey())
                .collect(Collectors.joining(", "));
        if (passes.isEmpty()) {
            throw lines.error("the file has no two-way normal points" + (lost.isEmpty() ? "" : ", only " + lost)
                    + ". Get a file of normal points (.npt or .np2) of a day on which the satellite was tracked.");
        }
        if (!lost.isEmpty()) {
            source.warn("Left out: " + lost + ".");
        }
        return new NormalPoints(passes.values().stream().map(Release::pass).toList());
    }

    private void record(String name) {
        switch (name) {
            case "h1" -> {
                requireClosed();
                lines.integer(2, "the version of CRD", 0, 2);
            }
            case "h2" -> {
                requireClosed();
                station = CrdPass.Station.read(lines);
                wavelengths.clear();
            }
            case "h3" -> {
                requireClosed();
                target = CrdPass.Target.read(lines);
            }
            case "h4" -> {
                requireClosed();
                if (station == null || target == null) {
                    throw lines.expected("the records H2 and H3 before H4", lines.text());
                }
                open = new CrdPass(lines, station, target);
            }
            case "c0" -> wavelengths.put(lines.word(3, "the name of the configuration"), wavelength());
            case "11" -> pass().addRange(wavelengths);
            case "20" -> {
                if (!pass().addWeather()) {
                    leaveOut("weather record(s) with missing or impossible values");
                }
            }
            case "h8" -> close(pass());
            case "h9" -> requireClosed();
            default -> {
                if (!UNUSED.matcher(name).matches()) {
                    throw lines.expected("the name of a CRD record", lines.word(0, "a name"));
                }
            }
        }
    }

    private double wavelength() {
        double nanometres = lines.number(2, "the wavelength");
        if (nanometres < 200 || nanometres > 11_000) {
            throw lines.expected("a laser's wavelength in nm", lines.word(2, "the wavelength"));
        }
        return nanometres / 1e9;
    }

    private CrdPass pass() {
        if (open == null) {
            throw lines.expected("the record H4, which opens a pass", lines.text());
        }
        return open;
    }

    private void requireClosed() {
        if (open != null) {
            throw lines.expected("the record H8, which closes a pass", lines.text());
        }
    }

    private void close(CrdPass closed) {
        open = null;
        closed.whyUnused().ifPresent(this::leaveOut);
        NormalPoints.Pass pass = closed.pass();
        if (!pass.points().isEmpty()) {
            NormalPoints.Point first = pass.points().get(0);
            PassKey key = new PassKey(pass.occupation(), pass.target(), closed.start(), first.wavelength());
            passes.merge(key, new Release(closed.release(), pass), (earlier, later) -> {
                leaveOut("pass(es) that the file has again, in the same or a newer release");
                return later.number() >= earlier.number() ? later : earlier;
            });
        }
    }

    private void leaveOut(String what) {
        leftOut.merge(what, 1, Integer::sum);
    }
}
