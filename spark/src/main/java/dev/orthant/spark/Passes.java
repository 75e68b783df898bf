package dev.orthant.spark;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.linalg.Parallel;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;

/** Keeps the packed blocks in Spark's cache, and sends work over them: a broadcast out, and a tree of totals back. */
final class Passes {
    private final JavaRDD<PackedBlock> blocks;
    private final long[] firstRows;
    private final String[] sideNames;
    private volatile boolean isClosed;

    private Passes(JavaRDD<PackedBlock> blocks, long[] firstRows, String[] sideNames) {
        this.blocks = blocks;
        this.firstRows = firstRows;
        this.sideNames = sideNames;
    }

    static Passes over(Selection selection) {
        Layout layout = selection.layout();
        JavaRDD<PackedBlock> blocks = selection
                .rows()
                .mapPartitions(rows -> new Packer(rows, layout))
                .setName("Orthant rows")
                .persist(StorageLevel.MEMORY_AND_DISK());
        try {
            return new Passes(blocks, Census.firstRows(blocks), layout.sideNames());
        } catch (RuntimeException failure) {
            release(blocks);
            throw failure;
        }
    }

    long rows() {
        return firstRows[firstRows.length - 1];
    }

    double[] make(Work work) {
        if (isClosed) {
            throw new IllegalStateException("these rows are closed");
        }
        Parcel parcel = new Parcel(work);
        return Job.await(blocks.context(), () -> send(parcel)).numbers();
    }

    void close() {
        isClosed = true;
        release(blocks);
    }

    /** Runs on the job's thread, where the caller's interrupt cannot keep the broadcast from being destroyed. */
    private Total send(Parcel parcel) {
        Broadcast<Parcel> sent =
                JavaSparkContext.fromSparkContext(blocks.context()).broadcast(parcel);
        try {
            return blocks.mapPartitionsWithIndex(task(sent, firstRows, sideNames), false)
                    .<Total>treeAggregate(new Total.Nothing(), Total::merge, Total::merge);
        } finally {
            if (!blocks.context().isStopped()) {
                sent.destroy();
            }
        }
    }

    /** Spark would answer a pending interrupt with an exception, so that is set aside meanwhile. */
    private static void release(JavaRDD<PackedBlock> blocks) {
        boolean wasInterrupted = Thread.interrupted();
        try {
            if (!blocks.context().isStopped()) {
                blocks.unpersist(false);
            }
        } finally {
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static Function2<Integer, Iterator<PackedBlock>, Iterator<Total>> task(
            Broadcast<Parcel> sent, long[] firstRows, String[] sideNames) {
        return (index, packed) -> {
            Partition partition = new Partition(packed, List.of(sideNames), firstRows[index], firstRows[index + 1]);
            // Spark gives the other cores to other tasks.
            Total total = Parallel.withThreads(1, () -> {
                try {
                    return partition.hasNext() ? sent.value().open().over(partition) : new Total.Nothing();
                } catch (InvalidInputException refusal) {
                    return new Total.Refusal(index, refusal);
                }
            });
            return List.of(total).iterator();
        };
    }
}
