package dev.orthant.sets.closed;

import dev.orthant.api.linalg.Parallel;

/** Cuts a long pass into pieces for threads, by its length alone. */
public final class Chunks {
    public static final int LENGTH = 1 << 15;

    private Chunks() {}

    /** Work on the entries from one position up to another. */
    @FunctionalInterface
    public interface Pass {
        void over(int from, int to);
    }

    public static int count(int size) {
        return (size - 1) / LENGTH + 1;
    }

    public static void forEach(int size, Pass pass) {
        if (size <= LENGTH) {
            pass.over(0, size);
        } else {
            Parallel.forEach(count(size), i -> pass.over(i * LENGTH, (int) Math.min(size, (i + 1L) * LENGTH)));
        }
    }
}
