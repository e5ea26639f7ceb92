package cma.gnss.formats;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.gnss.Transmitters;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.EpochOrder;
import cma.api.text.Lines;
import cma.api.text.TimeSystem;
import cma.api.text.Times;
import cma.api.time.Epoch;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** The satellite clocks of a clock RINEX file. */
@Component
@ServiceName("rinex-clock")
@Help("Clocks of navigation satellites in clock RINEX 2.00 to 3.04; writes 3.00")
public final class RinexClock implements FileFormat<NoOptions> {
    private static final Pattern START = Rinex.firstLine('c');
    private static final Pattern WHOLE_NUMBER = Pattern.compile(".*[eEdD][-+]\\d\\d+");
    private static final Set<String> OTHER_RECORDS = Set.of("ar", "cr", "dr", "ms");
    private static final int IDS_PER_LINE = 15;

    private record Clock(Epoch epoch, double bias) {}

    @Override
    public boolean recognizes(Source source) {
        return START.matcher(Encodings.head(source)).find();
    }

    @Override
    public Transmitters read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            TimeSystem system = TimeSystem.GPS;
            do {
                Rinex.next(lines, Rinex.END);
                if (Rinex.is(lines, "TIME SYSTEM ID") && lines.fields() > 3) {
                    system = TimeSystem.named(lines.word(0, "the time system"), lines);
                }
            } while (!Rinex.is(lines, Rinex.END));
            // Files run by epoch or by satellite, so only the records of one satellite have an order.
            Map<String, EpochOrder<Clock>> satellites = new TreeMap<>();
            while (lines.next()) {
                if (lines.keyword().equals("as")) {
                    Epoch epoch = system.epoch(Times.read(lines, 2), lines.leapSeconds());
                    String satellite = Rinex.satellite(lines.text(), 3, lines);
                    double bias = bias(lines);
                    satellites
                            .computeIfAbsent(satellite, key -> new EpochOrder<>("line", Clock::epoch))
                            .add(
                                    new Clock(epoch, bias),
                                    lines.lineNumber(),
                                    Times.carry(lines, 2),
                                    at -> new Clock(at, bias));
                } else if (!OTHER_RECORDS.contains(lines.keyword()) && !lines.startsWithNumber()) {
                    throw lines.expected("a record AS, AR, CR, DR or MS", lines.text());
                }
            }
            if (satellites.isEmpty()) {
                throw lines.error("the file has no satellite clocks (records AS). Use a product that has them.");
            }
            Map<Epoch, Map<String, Double>> clocks = new HashMap<>();
            List<String> warnings = new ArrayList<>();
            satellites.forEach((satellite, order) -> order.series(warnings::add)
                    .forEach(clock -> clocks.computeIfAbsent(clock.epoch(), key -> new HashMap<>())
                            .put(satellite, clock.bias())));
            if (!warnings.isEmpty()) {
                source.warn(warnings.get(0) + (warnings.size() > 1 ? ". Further clocks have such faults" : ""));
            }
            return new Transmitters(clocks.entrySet().stream()
                    .map(entry -> new Transmitters.Sample(entry.getKey(), Map.of(), entry.getValue()))
                    .toList());
        }
    }

    /** Positions are left out. */
    @Override
    public boolean writes(Dataset content) {
        return content instanceof Transmitters transmitters
                && transmitters.samples().stream()
                        .anyMatch(sample -> !sample.clocks().isEmpty());
    }

    @Override
    public void write(Dataset content, NoOptions options, OutputStream out) throws IOException {
        if (!writes(content)) {
            throw new IllegalArgumentException("Only satellite clocks are written as clock RINEX");
        }
        List<Transmitters.Sample> samples = ((Transmitters) content).samples();
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        text.write(header(samples));
        for (Transmitters.Sample sample : samples) {
            String time = Rinex.time("%4d %02d %02d %02d %02d%3d.%06d", sample.epoch(), 6);
            for (Map.Entry<String, Double> clock : sample.clocks().entrySet()) {
                text.write(String.format(
                        Locale.ROOT, "AS %-4s %s  1   %19.12E\n", clock.getKey(), time, clock.getValue()));
            }
        }
        text.flush();
    }

    private static double bias(Lines lines) {
        lines.integer(8, "the number of values", 1, 6);
        String text = lines.word(9, "the clock");
        double bias = lines.number(9, "the clock");
        if (Math.abs(bias) >= 1
                || (lines.unterminated() && !WHOLE_NUMBER.matcher(text).matches())) {
            throw lines.expected("a clock of less than a second, with its exponent", text);
        }
        return bias;
    }

    private static String header(List<Transmitters.Sample> samples) {
        List<String> ids = samples.stream()
                .flatMap(sample -> sample.clocks().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        boolean gps = ids.stream().allMatch(id -> id.startsWith("G"));
        StringBuilder text = new StringBuilder()
                .append(Rinex.line("     3.00           CLOCK DATA          " + (gps ? "G" : "M"), Rinex.VERSION))
                .append(Rinex.program(samples.get(samples.size() - 1).epoch()))
                .append(Rinex.line("   GPS", "TIME SYSTEM ID"))
                .append(Rinex.line("     1    AS", "# / TYPES OF DATA"))
                .append(Rinex.line("CMA", "ANALYSIS CENTER"))
                .append(Rinex.line(Rinex.fixed(ids.size(), 6, 0), "# OF SOLN SATS"));
        for (int at = 0; at < ids.size(); at += IDS_PER_LINE) {
            text.append(Rinex.line(
                    String.join(" ", ids.subList(at, Math.min(ids.size(), at + IDS_PER_LINE))), "PRN LIST"));
        }
        return text.append(Rinex.line("", Rinex.END)).toString();
    }
}
