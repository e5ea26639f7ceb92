package cma.slr.start;

import cma.api.earth.Earth;
import cma.api.earth.EarthRotation;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.slr.start.StationPass.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A first orbit of a nearly circular satellite from its laser ranges alone, good to a few kilometres. */
public final class RangeOrbit {
    private static final int FEWEST_PASSES = 3;

    /** Six elements, and some numbers to check them. */
    private static final int LEAST_INFORMATION = 9;

    /** A second orbit is ruled out if its weighted sum of squares is larger by this. */
    private static final double DECISIVE_SQUARES = 10;

    /** Of a position during a pass, in m. */
    private static final double LARGEST_SIGMA = 30e3;

    private static final int POINTS_PER_REVOLUTION = 60;
    private static final double LONGEST_STEP = 300;

    /** @param range one way, in m; it needs no correction */
    public record Range(Epoch bounce, Vector3D stationEarthFixed, double range, String station) {}

    private RangeOrbit() {}

    /**
     * Celestial positions and velocities, evenly over the span with both its ends.
     *
     * @throws InputException if the ranges do not determine one orbit
     */
    public static Orbit find(String satellite, List<Range> ranges, Span span, Earth earth) {
        // The Earth-fixed axes of one instant are inertial, and have the pole that the flattening refers to.
        EarthRotation axes = earth.rotation(span.middle());
        Map<String, List<Sample>> byStation = new TreeMap<>();
        for (Range range : ranges) {
            Vector3D station = axes.toEarthFixed(earth.rotation(range.bounce()).toCelestial(range.stationEarthFixed()));
            byStation
                    .computeIfAbsent(range.station(), name -> new ArrayList<>())
                    .add(new Sample(range.bounce().minus(span.start()), station, range.range()));
        }
        MeanElements orbit = determine(
                StationPass.split(byStation), new LunisolarPrecession(earth, span, axes), satellite + " from " + span);

        double period = 2 * Math.PI / MeanElements.motion(orbit.axis());
        int steps =
                (int) Math.max(1, Math.ceil(span.duration() / Math.min(LONGEST_STEP, period / POINTS_PER_REVOLUTION)));
        List<Orbit.Point> points = new ArrayList<>();
        for (int k = 0; k <= steps; k++) {
            double time = span.duration() * k / steps;
            points.add(new Orbit.Point(
                    k == steps ? span.end() : span.start().plus(time),
                    axes.toCelestial(orbit.position(time)),
                    axes.toCelestial(orbit.velocity(time))));
        }
        return new Orbit(satellite, Frame.CELESTIAL, Orbit.Kind.UNKNOWN, points);
    }

    private static MeanElements determine(List<StationPass> passes, LunisolarPrecession lunisolar, String arc) {
        String counted = passes.size() == 1 ? "1 pass" : passes.size() + " passes";
        if (passes.size() < FEWEST_PASSES || StationPass.information(passes) < LEAST_INFORMATION) {
            throw undetermined(arc, "there are too few, in " + counted);
        }
        OrbitSearch search = new OrbitSearch(passes, lunisolar);
        List<ElementFit> candidates = search.candidates();
        if (candidates.isEmpty() || !search.fitsNearlyAll(candidates.get(0))) {
            throw undetermined(
                    arc, "no nearly circular orbit without a manoeuvre was found that fits their " + counted);
        }
        ElementFit best = candidates.get(0);
        if (candidates.stream()
                .skip(1)
                .anyMatch(other -> other.passes().size() == best.passes().size()
                        && other.squares() < best.squares() + DECISIVE_SQUARES)) {
            throw undetermined(arc, "several orbits fit their " + counted);
        }
        if (!best.passes().stream().allMatch(pass -> best.positionSigma(pass.time()) < LARGEST_SIGMA)) {
            throw undetermined(
                    arc,
                    "their " + counted + " leave it uncertain by more than " + Math.round(LARGEST_SIGMA / 1e3) + " km");
        }
        return best.orbit();
    }

    private static InputException undetermined(String arc, String reason) {
        return new InputException("The laser ranges of " + arc + " do not determine an orbit by themselves: " + reason
                + ". Give the key `start` a prediction (CPF) or any orbit file of this satellite.");
    }
}
