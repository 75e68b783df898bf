package dev.orthant.spark;

import dev.orthant.api.solver.Run;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.spark.SparkContext;

/** Runs one of Spark's blocking actions on a thread of its own, so that the caller can notice a cancelled run. */
final class Job {
    private static final long POLL_MILLISECONDS = 20;

    private Job() {}

    /** Returns or throws only when the action has ended. The new thread inherits the caller's job group and pool. */
    static <T> T await(SparkContext spark, Supplier<T> action) {
        Run.checkpoint();
        String tag = "orthant-" + UUID.randomUUID();
        CountDownLatch ended = new CountDownLatch(1);
        CompletableFuture<T> outcome = CompletableFuture.supplyAsync(
                () -> {
                    spark.addJobTag(tag);
                    return action.get();
                },
                task -> start(tag, task, ended));
        try {
            while (!waitBriefly(ended)) {
                Run.checkpoint();
            }
        } finally {
            cancel(spark, tag, ended);
        }
        try {
            return outcome.join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("a pass over the rows failed", failure.getCause());
        }
    }

    private static void start(String name, Runnable task, CountDownLatch ended) {
        Thread thread = new Thread(
                () -> {
                    task.run();
                    ended.countDown();
                },
                name);
        thread.setDaemon(true);
        thread.start();
    }

    /** Asks again and again, since the job may not have been submitted yet. */
    private static void cancel(SparkContext spark, String tag, CountDownLatch ended) {
        boolean wasInterrupted = false;
        while (ended.getCount() > 0) {
            wasInterrupted |= Thread.interrupted();
            spark.cancelJobsWithTag(tag);
            waitBriefly(ended);
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Leaves an interrupt in place, for the checkpoint to find. */
    private static boolean waitBriefly(CountDownLatch ended) {
        boolean wasInterrupted = Thread.interrupted();
        try {
            return ended.await(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupt) {
            wasInterrupted = true;
            return false;
        } finally {
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
