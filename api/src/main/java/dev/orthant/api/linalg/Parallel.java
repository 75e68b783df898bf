package dev.orthant.api.linalg;

import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Shares numbered chunks of work among threads.
 *
 * <p>Law: each chunk runs exactly once, unless one fails. Callers cut their work by its size alone and add partial results in chunk
 * order, so that no result depends on the number of threads.
 */
public final class Parallel {
    private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();
    private static final ThreadLocal<Integer> LIMIT = new ThreadLocal<>();
    private static final Team TEAM = new Team();

    private Parallel() {}

    /** Returns how many threads may serve the calling one, itself included. */
    public static int threads() {
        Integer limit = LIMIT.get();
        return limit == null ? PROCESSORS : limit;
    }

    /** Does some work with at most this many threads. */
    public static <T> T withThreads(int threads, Supplier<T> work) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        int before = threads();
        LIMIT.set(threads);
        try {
            return work.get();
        } finally {
            LIMIT.set(before);
        }
    }

    /**
     * Runs chunks 0 to {@code chunks - 1} and returns when all have ended. After a failure, chunks that have not begun
     * are skipped and the first failure is rethrown. The caller takes part, and works alone while the other threads
     * are busy, as they are when a chunk calls this method.
     */
    public static void forEach(int chunks, IntConsumer chunk) {
        int threads = chunks > 1 ? Math.min(chunks, threads()) : 1;
        if (threads == 1 || !TEAM.tryRun(threads, chunks, chunk)) {
            for (int i = 0; i < chunks; i++) {
                chunk.accept(i);
            }
        }
    }
}
