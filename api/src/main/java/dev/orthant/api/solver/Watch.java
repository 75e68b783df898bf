package dev.orthant.api.solver;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Tells a slow evaluation, which is handed no context, whether the run that called it still wants the answer. */
final class Watch {
    static final Runnable NEVER_ENDS = () -> {};

    private static final ThreadLocal<Runnable> GUARD = ThreadLocal.withInitial(() -> Watch::heedInterrupt);

    private Watch() {}

    static <T> T under(Runnable guard, Supplier<T> work) {
        Runnable before = GUARD.get();
        GUARD.set(guard);
        try {
            return work.get();
        } finally {
            GUARD.set(before);
        }
    }

    static void check() {
        GUARD.get().run();
    }

    private static void heedInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the thread was interrupted");
        }
    }
}
