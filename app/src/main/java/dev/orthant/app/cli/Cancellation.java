package dev.orthant.app.cli;

import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Run;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Lets another thread end the run of one command. */
public final class Cancellation {
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile @Nullable Run run;

    /**
     * Cancels the run and waits for it.
     *
     * @return false if no run has begun or it did not end in time, so that there is no point to report
     */
    public boolean cancel(Duration patience) throws InterruptedException {
        Run current = run;
        if (current == null) {
            return false;
        }
        current.cancel();
        return ended.await(patience.toMillis(), TimeUnit.MILLISECONDS);
    }

    Result finish(Run cancellable) {
        run = cancellable;
        try {
            return cancellable.finish();
        } finally {
            ended.countDown();
        }
    }
}
