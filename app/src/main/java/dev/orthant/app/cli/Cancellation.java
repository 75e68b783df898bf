package dev.orthant.app.cli;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets another thread end the run of one command. */
public final class Cancellation {
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile @Nullable Runnable stop;

    /**
     * Cancels the run and waits for it.
     *
     * @return false if no run has begun or it did not end in time, so that there is no point to report
     */
    public boolean cancel(Duration patience) throws InterruptedException {
        Runnable current = stop;
        if (current == null) {
            return false;
        }
        current.run();
        return ended.await(patience.toMillis(), TimeUnit.MILLISECONDS);
    }

    <T> T finish(Supplier<T> work, Runnable cancel) {
        stop = cancel;
        try {
            return work.get();
        } finally {
            ended.countDown();
        }
    }
}
