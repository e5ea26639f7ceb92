package cma.spark.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.util.Iterator;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/** An order as Spark's tasks carry it. */
record BroadcastOrder(Broadcast<Shipment> shipment, Broadcast<byte[]> order) implements Serializable {

    /** The way into the one Felix of this executor. */
    private static @Nullable BiFunction<byte[], int[], Stream<byte[]>> felix;

    static synchronized BiFunction<byte[], int[], Stream<byte[]>> felix(Broadcast<Shipment> shipment)
            throws IOException {
        if (felix == null) {
            felix = shipment.value().start();
        }
        return felix;
    }

    /** For executors that are threads of the driver. */
    static synchronized void useFelix(BiFunction<byte[], int[], Stream<byte[]>> running) {
        felix = running;
    }

    /** The reply, and then the blocks, each made when it is taken. */
    Iterator<byte[]> run(int[] arcs) throws IOException {
        Stream<byte[]> answer = felix(shipment).apply(order.value(), arcs);
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) context -> answer.close());
        return answer.iterator();
    }
}
