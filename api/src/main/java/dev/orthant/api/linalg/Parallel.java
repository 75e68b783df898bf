package dev.orthant.api.linalg;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Shares numbered chunks of work among threads.
 *
 * <p>Law: each chunk runs exactly once. Callers cut their work by its size alone and add partial results in chunk
 * order, so that no result depends on the number of threads.
 */
public final class Parallel {
    private static final ThreadLocal<Integer> THREADS =
            ThreadLocal.withInitial(() -> Runtime.getRuntime().availableProcessors());

    private Parallel() {}

    /** Returns how many threads may serve the calling one, itself included. */
    public static int threads() {
        return THREADS.get();
    }

    /** Does some work with at most this many threads. */
    public static <T> T withThreads(int threads, Supplier<T> work) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        int before = THREADS.get();
        THREADS.set(threads);
        try {
            return work.get();
        } finally {
            THREADS.set(before);
        }
    }

    /** Runs chunks 0 to {@code chunks - 1} and returns when all have ended; the first failure is rethrown. */
    public static void forEach(int chunks, IntConsumer chunk) {
        IntStream range = IntStream.range(0, chunks);
        (threads() > 1 ? range.parallel() : range).forEach(chunk);
    }
}
