package cma.spark.cluster;

import cma.spark.wire.Block;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * One round of a sum. Each task adds a group of consecutive arcs. A shuffle brings the same block of all groups together, in
 * the groups' order, so the sum depends neither on timing nor on which arcs ran again.
 */
final class Round {
    /** Fewer would move more blocks for each arc, and more would make progress and checkpoints rarer. */
    private static final int ARCS_PER_TASK = 4;

    /** Partition 0 has the replies, and these have the blocks. With up to 200, Spark writes a shuffle without sorting it. */
    private static final int LANES = 128;

    private static final int REPLY = -1;

    private Round() {}

    /** The groups of each round. The last round is spread evenly over the slots. */
    static List<List<int[]>> plan(int arcs, int slots) {
        List<List<int[]>> rounds = new ArrayList<>();
        for (int start = 0; start < arcs; start += slots * ARCS_PER_TASK) {
            int first = start;
            int count = Math.min(arcs - first, slots * ARCS_PER_TASK);
            int tasks = Math.min(slots, count);
            rounds.add(IntStream.range(0, tasks)
                    .mapToObj(task -> IntStream.range(first + task * count / tasks, first + (task + 1) * count / tasks)
                            .toArray())
                    .toList());
        }
        return rounds;
    }

    /** Partition 0 of the result has the groups' replies, and those of {@link #fetches} the summed blocks. */
    static JavaRDD<byte[]> of(JavaSparkContext spark, BroadcastOrder errand, List<int[]> groups) {
        return spark.parallelize(groups, groups.size())
                .flatMapToPair(group -> keyed(errand.run(group), group[0]))
                .repartitionAndSortWithinPartitions(new Lanes())
                .mapPartitions(Summed::new);
    }

    /**
     * The partitions with blocks, in batches that the driver can hold.
     *
     * @param blocks how many each triangle has
     */
    static List<List<Integer>> fetches(List<Integer> blocks) {
        int lanes =
                Math.min(LANES, blocks.stream().max(Comparator.naturalOrder()).orElse(0));
        int perLane =
                blocks.stream().mapToInt(count -> (count + LANES - 1) / LANES).sum();
        int batch = Math.max(1, 64 / Math.max(1, perLane));
        return IntStream.iterate(0, first -> first < lanes, first -> first + batch)
                .mapToObj(first -> IntStream.rangeClosed(first + 1, Math.min(lanes, first + batch))
                        .boxed()
                        .toList())
                .toList();
    }

    private static Iterator<Tuple2<Key, byte[]>> keyed(Iterator<byte[]> answer, int firstArc) {
        return new Iterator<>() {
            private boolean replied;

            @Override
            public boolean hasNext() {
                return answer.hasNext();
            }

            @Override
            public Tuple2<Key, byte[]> next() {
                byte[] bytes = answer.next();
                if (!replied) {
                    replied = true;
                    return new Tuple2<>(new Key("", REPLY, firstArc), bytes);
                }
                Block block = Block.of(bytes);
                return new Tuple2<>(new Key(block.name(), block.index(), firstArc), bytes);
            }
        };
    }

    private record Key(String name, int index, int firstArc) implements Comparable<Key>, Serializable {
        private static final Comparator<Key> ORDER =
                Comparator.comparing(Key::name).thenComparingInt(Key::index).thenComparingInt(Key::firstArc);

        @Override
        public int compareTo(Key other) {
            return ORDER.compare(this, other);
        }
    }

    private static final class Lanes extends Partitioner {
        private static final long serialVersionUID = 1;

        @Override
        public int numPartitions() {
            return 1 + LANES;
        }

        @Override
        public int getPartition(Object key) {
            int index = ((Key) key).index();
            return index == REPLY ? 0 : 1 + index % LANES;
        }
    }

    /** Adds up each run of the same block, and lets replies pass. */
    private static final class Summed implements Iterator<byte[]> {
        private final Iterator<Tuple2<Key, byte[]>> sorted;
        private @Nullable Tuple2<Key, byte[]> ahead;

        Summed(Iterator<Tuple2<Key, byte[]>> sorted) {
            this.sorted = sorted;
            advance();
        }

        private void advance() {
            ahead = sorted.hasNext() ? sorted.next() : null;
        }

        @Override
        public boolean hasNext() {
            return ahead != null;
        }

        @Override
        public byte[] next() {
            Tuple2<Key, byte[]> first = Optional.ofNullable(ahead).orElseThrow();
            advance();
            if (first._1().index() == REPLY) {
                return first._2();
            }
            Block sum = Block.of(first._2());
            for (;
                    ahead != null
                            && ahead._1().index() == sum.index()
                            && ahead._1().name().equals(sum.name());
                    advance()) {
                sum = sum.plus(Block.of(ahead._2()));
            }
            return sum.bytes();
        }
    }
}
