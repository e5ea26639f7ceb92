package cma.formats.orbit;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.gnss.Transmitters;
import cma.api.orbit.Frame;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.EpochOrder;
import cma.api.text.Lines;
import cma.api.text.TimeSystem;
import cma.api.text.Times;
import cma.api.time.Epoch;
import cma.formats.text.PositionSizes;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** SP3 files of a constellation. */
@Component
@ServiceName("sp3-gnss")
@Help("Orbits and clocks of several navigation satellites in SP3-a to SP3-d; writes SP3-d")
public final class Sp3Gnss implements FileFormat<NoOptions> {
    private static final double KILOMETRE = 1e3;
    private static final double MICROSECOND = 1e-6;

    @Override
    public boolean recognizes(Source source) {
        return Sp3Layout.satellites(source) > 1;
    }

    @Override
    public Transmitters read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            Sp3Layout.findHeader(lines);
            int announced = lines.integerAt(33, 39, "the number of epochs");
            if (Sp3Layout.frame(lines) != Frame.EARTH_FIXED) {
                throw lines.error("the orbits are celestial, but Earth-fixed ones are needed. Use such a product.");
            }
            Optional<Times.Reading> start = Sp3Layout.start(lines);
            TimeSystem system = null;
            while (!lines.startsWith("*")) {
                if (system == null && is(lines, "%c")) {
                    system = Sp3Layout.timeSystem(lines);
                }
                Sp3Layout.nextInHeader(lines);
            }
            TimeSystem clock = system == null ? TimeSystem.GPS : system;
            Epoch first = clock.epoch(Times.read(lines, 1), lines.leapSeconds());
            EpochOrder<Transmitters.Sample> samples = epochs(lines, clock, source);
            if (samples.size() != announced) {
                source.warn("the header announces " + announced + " epochs, but the file holds " + samples.size()
                        + (samples.size() < announced ? ". " + Lines.CUT : ""));
            }
            Transmitters read = new Transmitters(samples.series(source::warn));
            Sp3Layout.checkStart(
                    start.map(time -> clock.epoch(time, lines.leapSeconds())), first, read.sampling(), source);
            return read;
        }
    }

    @Override
    public boolean writes(Dataset content) {
        return content instanceof Transmitters transmitters
                && transmitters.samples().stream()
                        .anyMatch(sample -> !sample.positions().isEmpty())
                && ids(transmitters).size() > 1;
    }

    @Override
    public void write(Dataset content, NoOptions options, OutputStream out) throws IOException {
        if (!writes(content)) {
            throw new IllegalArgumentException("Only the orbits of several satellites are written as sp3-gnss");
        }
        Transmitters transmitters = (Transmitters) content;
        List<String> ids = ids(transmitters);
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        text.write(Sp3Layout.header(transmitters, ids, false, List.of()));
        for (Transmitters.Sample sample : transmitters.samples()) {
            text.write(Sp3Layout.epoch(sample.epoch()));
            for (String id : ids) {
                Double clock = sample.clocks().get(id);
                text.write(Sp3Layout.record(
                        "P" + id,
                        sample.positions().getOrDefault(id, Vector3D.ZERO).scalarMultiply(1 / KILOMETRE),
                        6,
                        clock == null ? Sp3Layout.NO_CLOCK : clock / MICROSECOND));
            }
        }
        text.write("EOF\n");
        text.flush();
    }

    private static List<String> ids(Transmitters transmitters) {
        return transmitters.samples().stream()
                .flatMap(sample ->
                        Stream.concat(sample.positions().keySet().stream(), sample.clocks().keySet().stream()))
                .distinct()
                .sorted()
                .toList();
    }

    /** The lines stand at the first epoch. */
    private static EpochOrder<Transmitters.Sample> epochs(Lines lines, TimeSystem system, Source source)
            throws IOException {
        int satellites = Sp3Layout.satellites(source);
        boolean predicted = false;
        EpochOrder<Transmitters.Sample> samples = new EpochOrder<>("line", Transmitters.Sample::epoch);
        PositionSizes sizes = new PositionSizes("line");
        boolean more = true;
        while (more && !is(lines, "EOF")) {
            Epoch epoch = system.epoch(Times.read(lines, 1), lines.leapSeconds());
            int line = lines.lineNumber();
            int carry = Times.carry(lines, 1);
            Records records = new Records(sizes, new HashSet<>(), new HashMap<>(), new HashMap<>());
            for (more = lines.next(); more && !lines.startsWith("*") && !is(lines, "EOF"); more = lines.next()) {
                records.take(lines);
                if (!predicted && isPredicted(lines)) {
                    predicted = true;
                    source.warn("orbits or clocks are predicted, first at " + epoch
                            + ". Predicted clocks can be a metre off: prefer a rapid or final product");
                }
            }
            if (!more && records.seen().size() < satellites) {
                throw lines.error("the file ends before the end of its last epoch. " + Lines.CUT);
            }
            samples.add(records.at(epoch), line, carry, records::at);
        }
        if (more && lines.next() && lines.startsWith("#")) {
            throw lines.error("another SP3 file follows the line EOF. Give each its own file.");
        }
        sizes.report(source);
        return samples;
    }

    private static boolean isPredicted(Lines lines) {
        return is(lines, "P")
                && (lines.textAt(76, 76).equalsIgnoreCase("P")
                        || lines.textAt(80, 80).equalsIgnoreCase("P"));
    }

    private static boolean is(Lines lines, String key) {
        return lines.textAt(1, key.length()).equalsIgnoreCase(key);
    }

    /** Those of one epoch. */
    private record Records(
            PositionSizes sizes, Set<String> seen, Map<String, Vector3D> positions, Map<String, Double> clocks) {
        Transmitters.Sample at(Epoch epoch) {
            return new Transmitters.Sample(epoch, positions, clocks);
        }

        void take(Lines lines) {
            if (is(lines, "P")) {
                position(lines);
            } else if (Stream.of("V", "EP", "EV", "/*").noneMatch(key -> is(lines, key))) {
                throw lines.expected("a record *, P, V, EP, EV or EOF", lines.text());
            }
        }

        private void position(Lines lines) {
            String columns = (lines.indented() + "   ").substring(1, 4);
            String id =
                    Transmitters.name(columns).orElseThrow(() -> lines.expected("a satellite such as G05", columns));
            if (!seen.add(id)) {
                throw lines.expected("an epoch line * before a second position of " + id, lines.text());
            }
            Optional<Vector3D> position = Sp3Layout.known(Sp3Layout.vector(lines), KILOMETRE);
            boolean manoeuvre = lines.textAt(79, 79).equalsIgnoreCase("M");
            position.filter(known -> !manoeuvre && sizes.accepts(known, lines.lineNumber()))
                    .ifPresent(known -> positions.put(id, known));
            if (lines.textAt(47, 60).isEmpty() && !lines.unterminated()) {
                return;
            }
            if (lines.textAt(60, 60).isEmpty()) {
                throw lines.expected("a clock up to column 60", lines.textAt(47, 60));
            }
            double clock = lines.numberAt(47, 60, "the clock");
            boolean event = lines.textAt(75, 75).equalsIgnoreCase("E");
            // Some writers fill the whole record of a missing satellite with zeros.
            boolean filler = clock == 0 && position.isEmpty();
            if (!event && !filler && Math.abs(clock) < Math.floor(Sp3Layout.NO_CLOCK)) {
                clocks.put(id, clock * MICROSECOND);
            }
        }
    }
}
