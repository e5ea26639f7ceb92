package cma.spark.wire;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A Spark application. An order is work on some arcs, which are known here by their positions. An executor answers with
 * one reply for each group of arcs, and then with the {@link Block}s of their sum.
 *
 * <p>An {@link IOException} is a failure of the cluster, in words for the user.
 */
public interface Cluster {

    /**
     * Starts the application, and Felix on its executors.
     *
     * @param settings of Spark, with {@code spark.master}
     * @param log whether Spark's log is shown
     * @param parcel the files of the platform by their roles in {@link ExecutorFiles}
     * @param here serves as the executors' Felix where they are threads of this process
     * @param notes for the user
     */
    void start(
            Map<String, String> settings,
            boolean log,
            Map<String, List<Path>> parcel,
            BiFunction<byte[], int[], Stream<byte[]>> here,
            Consumer<String> notes)
            throws IOException;

    /** Hands over the reply for each arc, in order. */
    void each(byte[] order, int arcs, Consumer<byte[]> replies) throws IOException;

    /**
     * Works in rounds, and calls the last three arguments in turn for each.
     *
     * @param replies takes those of the round in order, and gives the number of blocks of each triangle
     * @param blocks takes each block of the round's sum once
     */
    void sum(
            byte[] order,
            int arcs,
            Function<List<byte[]>, List<Integer>> replies,
            Consumer<byte[]> blocks,
            Runnable roundDone)
            throws IOException;

    /** Does nothing if it has not started. */
    void stop();
}
