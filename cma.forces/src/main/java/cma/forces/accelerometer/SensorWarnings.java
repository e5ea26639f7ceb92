package cma.forces.accelerometer;

import cma.api.data.Accelerometry;
import cma.api.data.Firings;
import cma.api.data.InputFile;
import cma.api.data.InputFiles;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.List;
import java.util.stream.Collectors;

/** Tells of the times at which an accelerometer's data are used although they deserve less trust. */
final class SensorWarnings {
    private static final int LISTED = 5;

    private SensorWarnings() {}

    static void suspects(InputFiles files, Span span) {
        for (InputFile file : files.covering(span)) {
            List<Epoch> epochs = file.read(Accelerometry.class).samples().stream()
                    .filter(Accelerometry.Sample::suspect)
                    .map(Accelerometry.Sample::epoch)
                    .filter(span::contains)
                    .toList();
            if (!epochs.isEmpty()) {
                file.warn("records marked as filled or out of range are used as they are (" + epochs.size() + "): "
                        + some(epochs) + ".");
            }
        }
    }

    static void firings(InputFiles files, Span span) {
        List<InputFile> found = files.covering(span);
        if (found.isEmpty()) {
            throw new InputException(
                    files.pattern() + " has no thruster file for " + span + ". Add one, or remove the key thrusters.");
        }
        for (InputFile file : found) {
            List<Firings.Firing> events = file.read(Firings.class).events().stream()
                    .filter(event -> span.contains(event.epoch()))
                    .toList();
            List<Epoch> turns = events.stream()
                    .filter(event -> event.attitude() > 0)
                    .map(Firings.Firing::epoch)
                    .toList();
            List<Epoch> manoeuvres = events.stream()
                    .filter(Firings.Firing::manoeuvre)
                    .map(Firings.Firing::epoch)
                    .toList();
            if (!turns.isEmpty()) {
                file.warn("attitude thrusters fire, and act as the accelerometer measured them (" + turns.size() + "): "
                        + some(turns) + ".");
            }
            if (!manoeuvres.isEmpty()) {
                file.warn("the orbit is cut at a manoeuvre, which may exceed the accelerometer's range ("
                        + manoeuvres.size() + "): " + some(manoeuvres) + ".");
            }
        }
    }

    /** @throws InputException if the span has no data */
    static void gaps(InputFiles files, SensorSeries series, String sensor, Span span) {
        if (series.isEmpty()) {
            throw new InputException(
                    files.pattern() + " has no " + sensor + " data from " + span
                            + ". Name files that cover this time, change the job's span, or set gaps = \"bridge\"; 'cma inspect FILE' shows what a file covers.");
        }
        List<Span> gaps = series.gaps();
        if (!gaps.isEmpty()) {
            List<InputFile> found = files.covering(gaps.get(0));
            (found.isEmpty() ? files.covering(span) : found)
                    .get(0)
                    .warn("gaps in the " + sensor + " data are bridged (" + gaps.size() + ", "
                            + Math.round(
                                    gaps.stream().mapToDouble(Span::duration).sum()) + " s in all): " + some(gaps)
                            + ".");
        }
    }

    static void spikes(InputFiles files, List<Span> spikes) {
        if (!spikes.isEmpty()) {
            files.covering(spikes.get(0))
                    .get(0)
                    .warn("spikes that no thruster firing explains are used as they are (" + spikes.size() + "): "
                            + some(spikes.stream().map(Span::start).toList())
                            + ". Set spikes = \"remove\", and name the thrusters.");
        }
    }

    /** The first few, for a message. */
    private static String some(List<?> times) {
        return times.stream().limit(LISTED).map(Object::toString).collect(Collectors.joining(", "))
                + (times.size() > LISTED ? " and " + (times.size() - LISTED) + " more" : "");
    }
}
