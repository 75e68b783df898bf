package dev.orthant.spark.benchmark;

import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;

/** Counts Spark's jobs, and the bytes that their tasks return to the driver. */
final class Traffic extends SparkListener {
    private final SparkSession spark;
    private final AtomicLong jobs = new AtomicLong();
    private final AtomicLong tasks = new AtomicLong();
    private final AtomicLong bytes = new AtomicLong();

    record Count(long jobs, long bytesPerTask) {}

    private Traffic(SparkSession spark) {
        this.spark = spark;
    }

    static Traffic of(SparkSession spark) {
        Traffic traffic = new Traffic(spark);
        spark.sparkContext().addSparkListener(traffic);
        return traffic;
    }

    @Override
    public void onJobStart(SparkListenerJobStart job) {
        jobs.incrementAndGet();
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd task) {
        tasks.incrementAndGet();
        bytes.addAndGet(task.taskMetrics().resultSize()
                + task.taskMetrics().shuffleWriteMetrics().bytesWritten());
    }

    /** Returns what happened since the last call. */
    Count take() throws TimeoutException {
        spark.sparkContext().listenerBus().waitUntilEmpty();
        return new Count(jobs.getAndSet(0), bytes.getAndSet(0) / Math.max(1, tasks.getAndSet(0)));
    }
}
