package cma.observables;

import cma.api.data.InputFile;
import cma.api.data.InputFiles;
import cma.api.earth.Earth;
import cma.api.observation.Weights;
import cma.api.orbit.Axis;
import cma.api.orbit.Frame;
import cma.api.orbit.OrbitCovariance;
import cma.api.orbit.Orbits;
import cma.api.orbit.State;
import cma.api.service.InputException;
import cma.api.service.OptionException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.numerics.statistics.StationaryWeights;
import cma.numerics.statistics.Whitening;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Weights positions by their covariance across epochs (Beutler et al. 2010a, section 3.2). For use by one thread. */
final class CovarianceWeights implements Weights {
    /** In seconds: how far the time tags of a position and of its covariance may differ. */
    private static final double SLACK = 1e-3;

    /** Where an epoch stands in the files. */
    private record Place(InputFile file, Frame frame, OrbitCovariance.Block block, int index) {}

    private record Root(int[] epochs, double[][] whitening) {}

    private final String satellite;
    private final List<Epoch> epochs;
    private final Earth earth;
    private final List<Place> places = new ArrayList<>();
    /** By epoch, the index after the last of its block. */
    private final int[] ends;
    /** By the end of the block, for the epochs that were last asked for. */
    private final Map<Integer, Root> roots = new HashMap<>();

    /** @param length in seconds, of the intervals from the span's start at which the files' blocks are cut */
    CovarianceWeights(
            String satellite, List<Epoch> epochs, InputFiles files, Span span, Optional<Double> length, Earth earth) {
        this.satellite = satellite;
        this.epochs = epochs;
        this.earth = earth;
        NavigableMap<Epoch, Place> known = read(files, span);
        for (Epoch epoch : epochs) {
            Map.Entry<Epoch, Place> near = known.ceilingEntry(epoch.plus(-SLACK));
            if (near == null || near.getKey().minus(epoch) > SLACK) {
                throw new OptionException(
                        "covariance",
                        "'" + files.pattern() + "' has nothing for the position at " + epoch
                                + ". Name the files that belong to these positions.");
            }
            places.add(near.getValue());
        }
        long[] intervals = epochs.stream()
                .mapToLong(
                        epoch -> StationaryWeights.block(epoch, span.start(), length.orElse(Double.POSITIVE_INFINITY)))
                .toArray();
        ends = new int[epochs.size()];
        for (int i = ends.length - 1; i >= 0; i--) {
            boolean joined = i + 1 < ends.length
                    && intervals[i] == intervals[i + 1]
                    && places.get(i).block().equals(places.get(i + 1).block());
            ends[i] = joined ? ends[i + 1] : i + 1;
        }
    }

    private static NavigableMap<Epoch, Place> read(InputFiles files, Span span) {
        NavigableMap<Epoch, Place> known = new TreeMap<>();
        Set<String> owners = new TreeSet<>();
        for (InputFile file : files.covering(span)) {
            OrbitCovariance covariance = file.read(OrbitCovariance.class);
            owners.add(covariance.satellite());
            for (OrbitCovariance.Block block : covariance.blocks()) {
                for (int i = 0; i < block.epochs().size(); i++) {
                    known.putIfAbsent(block.epochs().get(i), new Place(file, covariance.frame(), block, i));
                }
            }
        }
        if (owners.size() > 1) {
            throw new OptionException(
                    "covariance",
                    "'" + files.pattern() + "' holds several satellites: " + owners + ". Name the files of one.");
        }
        return known;
    }

    @Override
    public int blockEnd(int first) {
        return ends[first];
    }

    /** The whitening in the files' frame, times each epoch's turn from the orbital directions into that frame. */
    @Override
    public double[][] root(int[] used, Orbits orbits) {
        Root kept = roots.get(ends[used[0]]);
        if (kept == null || !Arrays.equals(kept.epochs(), used)) {
            kept = new Root(used.clone(), whitening(used));
            roots.put(ends[used[0]], kept);
        }
        double[][] root = new double[3 * used.length][3 * used.length];
        for (int e = 0; e < used.length; e++) {
            State state = orbits.state(satellite, epochs.get(used[e]));
            for (Axis axis : Axis.values()) {
                Vector3D unit = places.get(used[e]).frame() == Frame.CELESTIAL
                        ? axis.of(state)
                        : earth.rotation(state.epoch()).toEarthFixed(axis.of(state));
                for (int row = 3 * e; row < root.length; row++) {
                    double[] w = kept.whitening()[row];
                    root[row][3 * e + axis.ordinal()] =
                            w[3 * e] * unit.getX() + w[3 * e + 1] * unit.getY() + w[3 * e + 2] * unit.getZ();
                }
            }
        }
        return root;
    }

    private double[][] whitening(int[] used) {
        Place first = places.get(used[0]);
        int[] rows = IntStream.range(0, 3 * used.length)
                .map(i -> 3 * places.get(used[i / 3]).index() + i % 3)
                .toArray();
        double[][] covariance = new double[rows.length][];
        Arrays.setAll(
                covariance,
                i -> Arrays.stream(rows)
                        .mapToDouble(row -> first.block().at(rows[i], row))
                        .toArray());
        return Whitening.of(covariance)
                .orElseThrow(() -> new InputException(first.file().name() + ": the block from "
                        + first.block().epochs().get(0)
                        + " is not positive definite. Write it with all its epoch pairs and digits."));
    }
}
