package cma.gnss.formats;

import cma.api.data.Source;
import cma.api.gnss.Tracking;
import cma.api.text.EpochOrder;
import cma.api.text.Lines;
import cma.api.text.Times;
import cma.api.time.Epoch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads what follows the header of an observation file: epochs, and the events between them. */
final class ObservationEpochs {
    private static final String EPOCH_END = "the end of its last epoch";
    private static final int POWER_FAILURE = 1;
    private static final int SLIP_RECORDS = 6;

    // RINEX 2 wraps its lines at 80 columns.
    private static final int SATELLITES_PER_LINE = 12;
    private static final int VALUES_PER_LINE = 5;

    /** A value in F14.3, its loss-of-lock indicator and its signal strength. */
    private static final int WIDTH = 16;

    private final ObservationHeader header;
    private final Lines lines;
    private final Source source;
    private final SignalChoice choice;
    private final Hatanaka differences;
    private final EpochOrder<Tracking.Sample> samples = new EpochOrder<>("line", Tracking.Sample::epoch);

    /** Whether the file ends before a line that may have held values in use. */
    private boolean lastIsShort;

    /** Where the flag stands in an epoch line, from 0. The count follows it. */
    private final int flagAt;

    ObservationEpochs(ObservationHeader header, Lines lines, Source source) {
        this.header = header;
        this.lines = lines;
        this.source = source;
        choice = new SignalChoice(header, source);
        differences = new Hatanaka(lines, header.old());
        flagAt = header.old() ? 28 : 31;
    }

    List<Tracking.Sample> read() throws IOException {
        boolean more = lines.next();
        while (more) {
            more = record();
        }
        if (samples.size() == 0) {
            throw Rinex.endsBefore(lines, "its first epoch");
        }
        Tracking read = new Tracking("", samples.series(source::warn));
        Epoch start = read.samples().get(0).epoch();
        Epoch end = read.samples().get(read.samples().size() - 1).epoch();
        double step = Math.max(1, read.sampling());
        header.first()
                .filter(first -> Math.abs(first.minus(start)) > step)
                .ifPresent(first -> source.warn(
                        "the header announces observations from " + first + ", but they start at " + start));
        header.last()
                .filter(last -> end.minus(last) > step)
                .ifPresent(last ->
                        source.warn("the header announces observations up to " + last + ", but they go on to " + end));
        header.last()
                .filter(last -> last.minus(end) > step)
                .ifPresent(last -> source.warn("the header announces observations up to " + last + ", but they end at "
                        + end + ". " + Lines.CUT));
        return read.samples();
    }

    /** Reads the epoch or event that starts in the current line, and moves past it; false at the end of the file. */
    private boolean record() throws IOException {
        String line = lines.indented();
        if (header.compact()) {
            if (!header.old() && line.startsWith("&")) {
                return lines.next(); // CRINEX 3 reserves such lines
            }
            line = differences.epochLine(line);
        }
        if (line.length() < flagAt + 4 || (!header.old() && line.charAt(0) != '>')) {
            throw lines.expected("an epoch line", line);
        }
        int flag = line.charAt(flagAt) == ' ' ? 0 : whole(line, flagAt, flagAt + 1, "the epoch flag");
        int count = whole(line, flagAt + 1, flagAt + 4, "the number of satellites or records");
        if (flag > SLIP_RECORDS) {
            throw lines.expected("an epoch flag from 0 to 6", Integer.toString(flag));
        } else if (flag == SLIP_RECORDS) {
            return passSlips(count);
        } else if (flag > POWER_FAILURE) {
            event(count);
        } else {
            double[] time = time(line);
            Epoch epoch = epoch(time, line);
            int place = lines.lineNumber();
            List<Tracking.Signal> signals = signals(line, count, flag == POWER_FAILURE);
            if (lastIsShort) {
                source.warn("line " + place
                        + ": the last epoch lacks its last line, and is left out. If that line was empty, put it back");
            } else {
                samples.add(
                        new Tracking.Sample(epoch, signals),
                        place,
                        Times.carry(time[3], time[4], time[5]),
                        at -> new Tracking.Sample(at, signals));
            }
        }
        return lines.next();
    }

    private void event(int records) throws IOException {
        for (int i = 0; i < records; i++) {
            Rinex.next(lines, "the end of an event");
            header.take();
        }
        header.requireTypes();
        choice.update();
    }

    /** These records repeat the layout of observations. A compact file holds them as they are, and then starts afresh. */
    private boolean passSlips(int satellites) throws IOException {
        int perSatellite = (header.types().size() + VALUES_PER_LINE - 1) / VALUES_PER_LINE;
        int count = header.old()
                ? Math.max(0, satellites - 1) / SATELLITES_PER_LINE + satellites * perSatellite
                : satellites;
        for (int i = 0; i < count; i++) {
            nextLine(false);
            if (header.compact() && lines.startsWith("&")) {
                return true;
            }
        }
        return lines.next();
    }

    private double[] time(String line) {
        String[] words = line.substring(1, flagAt).strip().split("\\s+", -1);
        double[] parts = Stream.of(words)
                .mapToDouble(word -> lines.numberOf(word, "a part of the date and time"))
                .toArray();
        if (header.old()) {
            parts[0] += parts[0] < 80 ? 2000 : 1900;
        }
        return parts;
    }

    private Epoch epoch(double[] parts, String line) {
        Optional<Times.Reading> time = parts.length == 6 ? Times.of(parts) : Optional.empty();
        return header.system()
                .epoch(
                        time.orElseThrow(() -> lines.expected("a date and time of the calendar", line)),
                        lines.leapSeconds());
    }

    private List<Tracking.Signal> signals(String line, int count, boolean powerFailed) throws IOException {
        List<String> listed = header.old() || header.compact() ? satellites(line, count) : List.of();
        if (header.compact()) {
            differences.startEpoch(line);
            // The receiver's clock offset, which is estimated anyway.
            nextLine(count == 0);
        }
        List<Tracking.Signal> signals = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < count; i++) {
            boolean last = i == count - 1;
            if (listed.isEmpty()) {
                Rinex.next(lines, EPOCH_END);
            } else if (!nextLine(last)) {
                lastIsShort = true;
                break;
            }
            String satellite = listed.isEmpty() ? Rinex.satellite(lines.indented(), 0, lines) : listed.get(i);
            if (!seen.add(satellite)) {
                throw lines.error(satellite + " stands twice in one epoch. Mend the epoch.");
            }
            if (satellite.startsWith("G")) {
                signals.add(choice.signal(
                        satellite, header.compact() ? compactRow(satellite) : plainRow(last), powerFailed));
            } else if (header.old() && !header.compact()) {
                plainRow(last);
            }
        }
        return signals;
    }

    private List<String> satellites(String line, int count) throws IOException {
        List<String> satellites = new ArrayList<>();
        String text = line;
        for (int i = 0; i < count; i++) {
            int place = header.compact() ? i : i % SATELLITES_PER_LINE;
            if (i > 0 && place == 0) {
                Rinex.next(lines, EPOCH_END);
                text = lines.indented();
            }
            satellites.add(Rinex.satellite(text, (header.old() ? 32 : 41) + 3 * place, lines));
        }
        return satellites;
    }

    private ObservationRow compactRow(String satellite) {
        int types = header.types().size();
        // A number that has lost digits looks like any other, so one must follow the last that is used.
        requireWhole(lines.indented().split(" ", -1).length > Math.min(types, choice.lastColumn() + 1));
        return differences.row(satellite, types);
    }

    /** @param lastOfEpoch whether the file may end in this row */
    private ObservationRow plainRow(boolean lastOfEpoch) throws IOException {
        int types = header.types().size();
        ObservationRow row = new ObservationRow(types);
        for (int type = 0; type < types; type++) {
            int place = header.old() ? type % VALUES_PER_LINE : type;
            if (type > 0 && place == 0 && !nextLine(lastOfEpoch)) {
                if (type <= choice.lastColumn()) {
                    lastIsShort = true;
                }
                Arrays.fill(row.values(), type, types, Double.NaN);
                break;
            }
            int first = (header.old() ? 1 : 4) + WIDTH * place;
            int last = first + WIDTH - 3;
            String text = lines.textAt(first, last);
            requireWhole(!text.isEmpty()
                    || type > choice.lastColumn()
                    || lines.indented().length() > last);
            if (!text.isEmpty() && lines.textAt(last, last).isEmpty()) {
                throw lines.expected("a value that ends in column " + last, text);
            }
            String indicator = lines.textAt(last + 1, last + 1);
            row.set(
                    type,
                    text.isEmpty() ? Double.NaN : lines.numberAt(first, last, "an observation"),
                    indicator.isEmpty() ? ' ' : indicator.charAt(0),
                    lines);
        }
        return row;
    }

    private void requireWhole(boolean evidently) {
        if (!evidently && lines.unterminated()) {
            throw lines.error("the last line stops short. " + Lines.CUT + " If it is whole, end it with a line feed.");
        }
    }

    private int whole(String line, int from, int to, String what) {
        String text = line.substring(from, to).strip();
        if (text.isEmpty() || !text.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw lines.expected(what, text);
        }
        return Integer.parseInt(text);
    }

    /** @param mayLack whether the file may end here, as editors trim empty lines off its end */
    private boolean nextLine(boolean mayLack) throws IOException {
        boolean found = lines.nextEvenIfBlank();
        if (!found && !mayLack) {
            throw Rinex.endsBefore(lines, EPOCH_END);
        }
        return found;
    }
}
