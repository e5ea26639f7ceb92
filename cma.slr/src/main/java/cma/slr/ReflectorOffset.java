package cma.slr;

import cma.api.data.Attitude;
import cma.api.data.InputFile;
import cma.api.data.InputFiles;
import cma.api.orbit.Axis;
import cma.api.orbit.State;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** From a satellite's centre of mass to its reflector, during one arc. */
final class ReflectorOffset {
    /** For a range that needs none. */
    static final Function<State, Vector3D> NONE = state -> Vector3D.ZERO;

    /** In s: the longest gap in an attitude file that is bridged. */
    private static final double LONGEST_GAP = 60;

    private final Optional<Vector3D> offset;
    private final Optional<InputFiles> files;

    ReflectorOffset(LaserOptions options) {
        offset = options.reflector().map(given -> new Vector3D(given.x(), given.y(), given.z()));
        files = options.attitude();
    }

    /** In the celestial frame, from the state at that epoch; empty in a gap of the attitude. */
    Optional<Function<State, Vector3D>> at(Epoch epoch) {
        if (offset.isEmpty()) {
            return Optional.of(NONE);
        }
        Vector3D science = offset.get();
        if (files.isEmpty()) {
            return Optional.of(state -> Attitude.Quaternion.ofAxes(
                            Axis.ALONG_TRACK.of(state), Axis.RADIAL.of(state).negate())
                    .toCelestial(science));
        }
        return measured(files.get(), epoch)
                .map(attitude -> attitude.toCelestial(science))
                .map(turned -> state -> turned);
    }

    private static Optional<Attitude.Quaternion> measured(InputFiles files, Epoch epoch) {
        NavigableMap<Epoch, Attitude.Quaternion> near = new TreeMap<>();
        for (InputFile file : files.covering(new Span(epoch, epoch).widened(LONGEST_GAP))) {
            List<Attitude.Sample> samples = file.read(Attitude.class).samples();
            int found = Collections.binarySearch(
                    samples,
                    new Attitude.Sample(epoch, new Attitude.Quaternion(1, 0, 0, 0), 0),
                    Comparator.comparing(Attitude.Sample::epoch));
            int next = found < 0 ? -found - 1 : found;
            samples.subList(Math.max(0, next - 1), Math.min(samples.size(), next + 1))
                    .forEach(sample -> near.putIfAbsent(sample.epoch(), sample.quaternion()));
        }
        Map.Entry<Epoch, Attitude.Quaternion> before = near.floorEntry(epoch);
        Map.Entry<Epoch, Attitude.Quaternion> after = near.ceilingEntry(epoch);
        if (before == null || after == null) {
            return Optional.empty();
        }
        double gap = after.getKey().minus(before.getKey());
        return Optional.of(
                        before.getValue().towards(after.getValue(), gap == 0 ? 0 : epoch.minus(before.getKey()) / gap))
                .filter(attitude -> gap <= LONGEST_GAP);
    }
}
