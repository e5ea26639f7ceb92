package cma.gnss;

import cma.api.data.Attitude;
import cma.api.data.InputFile;
import cma.api.data.SatelliteFiles;
import cma.api.earth.Earth;
import cma.api.gnss.Tracking;
import cma.api.observation.Observable;
import cma.api.observation.Observations;
import cma.api.service.OptionException;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** A table of GPS code or phase. */
final class GpsTable implements Observable, SatelliteFiles {
    private record Loaded(Span span, GpsSeries series) {}

    private final GpsOptions options;
    private final Earth earth;
    private final String component;
    private final BiFunction<List<Reception>, Losses, GpsSeries> selection;

    /** A run asks for an arc several times, and the screening is not cheap. */
    private volatile Optional<Loaded> last = Optional.empty();

    GpsTable(
            GpsOptions options,
            Earth earth,
            String component,
            BiFunction<List<Reception>, Losses, GpsSeries> selection) {
        this.options = options;
        this.earth = earth;
        this.component = component;
        this.selection = selection;
    }

    @Override
    public List<String> satellites() {
        return List.of(options.satellite());
    }

    @Override
    public List<Use> uses(Span span) {
        return Stream.concat(
                        options.files().covering(span).stream()
                                .map(file -> new Use(
                                        options.satellite(),
                                        "files",
                                        file.name(),
                                        file.read(Tracking.class).marker(),
                                        true)),
                        SatelliteFiles.of(
                                options.satellite(),
                                "attitude",
                                options.attitude(),
                                span,
                                file -> file.read(Attitude.class).satellite())
                                .stream())
                .toList();
    }

    @Override
    public List<String> components() {
        return List.of(component);
    }

    @Override
    public String unit() {
        return "m";
    }

    @Override
    public Observations load(Span span) {
        Loaded loaded = last.filter(kept -> kept.span().equals(span)).orElseGet(() -> new Loaded(span, read(span)));
        last = Optional.of(loaded);
        return loaded.series();
    }

    private GpsSeries read(Span span) {
        Map<String, InputFile> receivers = new TreeMap<>();
        List<Tracking.Sample> all = new ArrayList<>();
        for (InputFile file : options.files().covering(span)) {
            Tracking tracking = file.read(Tracking.class);
            if (all.addAll(tracking.samples().stream()
                    .filter(sample -> span.contains(sample.epoch()))
                    .toList())) {
                receivers.putIfAbsent(tracking.marker(), file);
            }
        }
        if (receivers.size() > 1) {
            throw new OptionException(
                    "files",
                    "'" + options.files().pattern() + "' holds several receivers: " + receivers.keySet()
                            + ". Give each a table of its own.");
        }
        Tracking tracking = new Tracking("", all);
        Losses losses = new Losses();
        GpsSeries series = selection.apply(
                all.isEmpty() ? List.of() : new Reduction(options, earth, span, losses).of(tracking), losses);
        losses.gaps(tracking.epochs(), series.orbit().epochs());
        receivers
                .values()
                .forEach(file -> losses.lines().forEach(line -> file.warn("from " + span.start() + ", " + line)));
        return options.sampling()
                .map(interval -> series.thinned(span, interval))
                .orElse(series);
    }
}
