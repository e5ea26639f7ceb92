package cma.estimation.celestial;

import cma.api.observation.Observations;
import cma.api.time.Epoch;
import cma.numerics.dynamics.Blame;
import cma.numerics.dynamics.Trajectories;
import cma.numerics.statistics.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Successive whole weight blocks of one table, without the rejected epochs.
 *
 * @param start the earliest time that a row depends on, in seconds since the start of the orbits
 * @param end the latest
 */
record Chunk(List<Block> blocks, double start, double end) {

    /** Rows, and the root of their weight matrix. */
    record Block(List<Row> rows, double[][] root) {}

    /** Cuts a table into chunks: each takes the blocks that begin within one interval of that length. */
    static List<Chunk> cut(TrackRows table, Trajectories orbits, double length) {
        Track track = table.track();
        Observations observations = track.observations();
        Epoch origin = orbits.span().start();
        List<Chunk> chunks = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        double start = 0;
        double end = 0;
        for (int first = track.first(), next; first < track.end(); first = next) {
            next = Math.min(track.end(), Math.max(first + 1, track.weights().blockEnd(first)));
            int[] used = IntStream.range(first, next).filter(track::isUsed).toArray();
            if (used.length == 0) {
                continue;
            }
            double from = observations.reach(used[0]).start().minus(origin);
            if (!blocks.isEmpty() && Math.floor(from / length) > Math.floor(start / length)) {
                chunks.add(new Chunk(blocks, start, end));
                blocks = new ArrayList<>();
            }
            start = blocks.isEmpty() ? from : start;
            end = Math.max(end, observations.reach(used[used.length - 1]).end().minus(origin));
            List<Row> rows = new ArrayList<>();
            for (int epoch : used) {
                Collections.addAll(rows, table.at(epoch));
            }
            blocks.add(new Block(
                    rows,
                    Blame.on(
                            track.table().bound(),
                            origin.plus(from),
                            () -> track.weights().root(used, orbits))));
        }
        if (!blocks.isEmpty()) {
            chunks.add(new Chunk(blocks, start, end));
        }
        return chunks;
    }

    /** The weighted rows of a design matrix, given each row's unweighted columns. */
    double[][] weighted(Function<Row, double[]> columns) {
        List<double[]> weighted = new ArrayList<>();
        for (Block block : blocks) {
            double[][] plain = block.rows().stream().map(columns).toArray(double[][]::new);
            for (double[] factors : block.root()) {
                double[] sum = new double[plain[0].length];
                for (int i = 0; i < factors.length; i++) {
                    if (factors[i] != 0) {
                        Vectors.add(sum, factors[i], plain[i]);
                    }
                }
                weighted.add(sum);
            }
        }
        return weighted.toArray(double[][]::new);
    }
}
