package cma.forces.accelerometer;

import cma.api.data.Firings;
import cma.api.data.InputFile;
import cma.api.data.InputFiles;
import cma.api.time.Span;
import cma.api.time.Spans;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What the thruster files tell of a span.
 *
 * @param known the times in which a firing would be on the list
 */
record Thrusters(List<Firings.Firing> firings, List<Span> known) {

    /** In seconds. Attitude thrusters fire several times an hour, so a list that is silent for longer has a hole. */
    private static final double LONGEST_SILENCE = 3 * 3600;

    static Thrusters read(Optional<InputFiles> files, Span span) {
        List<Firings.Firing> firings = new ArrayList<>();
        List<Span> known = new ArrayList<>();
        for (InputFile file : files.map(given -> given.covering(span)).orElse(List.of())) {
            for (Firings.Firing firing : file.read(Firings.class).events()) {
                firings.add(firing);
                Span near = burn(firing).widened(LONGEST_SILENCE);
                if (near.overlaps(span)) {
                    known.add(near);
                }
            }
        }
        return new Thrusters(firings, Spans.union(known));
    }

    static Span burn(Firings.Firing firing) {
        return new Span(firing.epoch(), firing.epoch().plus(Math.max(firing.attitude(), firing.orbit())));
    }

    boolean know(Span stretch) {
        return Spans.difference(stretch, known).isEmpty();
    }

    List<Firings.Firing> during(Span stretch) {
        return firings.stream().filter(firing -> burn(firing).overlaps(stretch)).toList();
    }
}
