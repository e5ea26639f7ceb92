package cma.spark.cluster;

import cma.spark.wire.Cluster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** The driver of the Spark application. */
public final class Driver implements Cluster {
    private static final long POLL_MILLIS = 100;
    private static final int POLLS_UNTIL_STEADY = 20;
    private static final int POLLS_UNTIL_NOTE = 300;
    private static final String SEE_LOG = " --debug shows Spark's log.";

    private @Nullable JavaSparkContext context;
    private @Nullable Broadcast<Shipment> shipment;

    /** Fixed at the start, so that the order of a sum does not change when executors come and go. */
    private int slots;

    private interface Work {
        void run() throws IOException, SparkException, InterruptedException, ExecutionException;
    }

    @Override
    public void start(
            Map<String, String> settings,
            boolean log,
            Map<String, List<Path>> parcel,
            BiFunction<byte[], int[], Stream<byte[]>> here,
            Consumer<String> notes)
            throws IOException {
        Contexts.showLog(log);
        try {
            context = Contexts.start(settings);
        } catch (Exception e) {
            throw new IOException(
                    "it does not start with the master " + settings.get("spark.master") + ": " + reason(e)
                            + " Check the master, such as spark://HOST:7077 or local-cluster[2,1,2048], and the settings."
                            + SEE_LOG,
                    e);
        }
        JavaSparkContext spark = context;
        guarded(() -> {
            if (spark.isLocal()) {
                BroadcastOrder.useFelix(here);
            } else {
                awaitExecutors(spark, notes);
            }
            slots = Math.max(1, spark.defaultParallelism() / spark.getConf().getInt("spark.task.cpus", 1));
            Broadcast<Shipment> sent = spark.broadcast(Shipment.send(spark.isLocal() ? Map.of() : parcel, spark));
            shipment = sent;
            spark.parallelize(Collections.nCopies(slots, 0), slots)
                    .foreachAsync(slot -> BroadcastOrder.felix(sent))
                    .get();
        });
    }

    /** Spark has waited for the executors if it knows how many to expect. Otherwise this waits until no more are coming. */
    private static void awaitExecutors(JavaSparkContext spark, Consumer<String> notes)
            throws IOException, InterruptedException {
        boolean expected =
                spark.getConf().contains("spark.cores.max") || spark.getConf().contains("spark.executor.instances");
        int steady = 0;
        for (int executors = spark.sc().getExecutorIds().size();
                executors == 0 || (!expected && steady < POLLS_UNTIL_STEADY);
                steady++) {
            if (spark.sc().isStopped()) {
                throw new IOException(
                        "the application ended before it had an executor. Check the master and the executors' memory."
                                + SEE_LOG);
            } else if (steady == POLLS_UNTIL_NOTE) {
                notes.accept(
                        "Spark has no executor yet. The cluster may be busy, or have no worker with the cores and memory that are asked for.");
            }
            Thread.sleep(POLL_MILLIS);
            int now = spark.sc().getExecutorIds().size();
            steady = now == executors ? steady : 0;
            executors = now;
        }
    }

    /** Each arc is a job of its own, and a window of them is under way: no core waits at a barrier, and few results are held. */
    @Override
    public void each(byte[] order, int arcs, Consumer<byte[]> replies) throws IOException {
        JavaSparkContext spark = Objects.requireNonNull(context);
        BroadcastOrder errand = errand(order);
        Deque<Future<List<byte[]>>> window = new ArrayDeque<>();
        try {
            guarded(() -> {
                for (int next = 0; next < arcs || !window.isEmpty(); ) {
                    for (; next < arcs && window.size() < 2 * spark.defaultParallelism(); next++) {
                        window.add(spark.parallelize(List.of(next), 1)
                                .map(arc -> errand.run(new int[] {arc}).next())
                                .collectAsync());
                    }
                    replies.accept(window.getFirst().get().get(0));
                    window.removeFirst();
                }
            });
        } finally {
            window.forEach(job -> job.cancel(true));
            release(errand);
        }
    }

    @Override
    public void sum(
            byte[] order,
            int arcs,
            Function<List<byte[]>, List<Integer>> replies,
            Consumer<byte[]> blocks,
            Runnable roundDone)
            throws IOException {
        BroadcastOrder errand = errand(order);
        try {
            guarded(() -> {
                for (List<int[]> groups : Round.plan(arcs, slots)) {
                    JavaRDD<byte[]> round = Round.of(Objects.requireNonNull(context), errand, groups);
                    for (List<Integer> partitions : Round.fetches(replies.apply(fetch(round, List.of(0))))) {
                        fetch(round, partitions).forEach(blocks);
                    }
                    roundDone.run();
                    round.rdd().cleanShuffleDependencies(false);
                }
            });
        } finally {
            release(errand);
        }
    }

    /** All or nothing. If an executor is lost meanwhile, Spark first does its groups again. */
    private static List<byte[]> fetch(JavaRDD<byte[]> round, List<Integer> partitions) {
        return Stream.of(round.collectPartitions(
                        partitions.stream().mapToInt(Integer::intValue).toArray()))
                .flatMap(List::stream)
                .toList();
    }

    private BroadcastOrder errand(byte[] order) {
        return new BroadcastOrder(
                Objects.requireNonNull(shipment),
                Objects.requireNonNull(context).broadcast(order));
    }

    private void release(BroadcastOrder errand) {
        if (!Objects.requireNonNull(context).sc().isStopped()) {
            errand.order().unpersist(false);
        }
    }

    private void guarded(Work work) throws IOException {
        try {
            work.run();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (SparkException | ExecutionException e) {
            throw new IOException(
                    "the cluster gave up: " + reason(e)
                            + " If executors are lost again and again, give them more memory. The same command takes up the finished work."
                            + SEE_LOG,
                    e);
        }
    }

    /** Spark's messages go on with a stack trace. */
    private static String reason(Throwable failure) {
        Throwable cause = failure instanceof ExecutionException
                ? Objects.requireNonNullElse(failure.getCause(), failure)
                : failure;
        return Objects.toString(cause.getMessage(), cause.toString())
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("[.\\s]*$", ".");
    }

    @Override
    public void stop() {
        if (context != null) {
            context.stop();
        }
    }
}
