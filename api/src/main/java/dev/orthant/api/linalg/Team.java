package dev.orthant.api.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Daemon threads that help one caller at a time.
 *
 * <p>Waking a parked thread takes as long as a whole mid-size product, so a waiting thread spins first. Nobody waits
 * for a helper to arrive, only for chunks that have begun: a helper that gets no core costs nothing.
 */
final class Team {
    private static final long SPIN_NANOS = 5_000;
    private static final long YIELD_NANOS = 200_000;

    private final AtomicBoolean busy = new AtomicBoolean();
    private final List<Thread> helpers = new ArrayList<>();
    private volatile @Nullable Job current;

    /** Runs all chunks on this many threads, or returns false at once if the team is taken. */
    boolean tryRun(int threads, int chunks, IntConsumer chunk) {
        if (!busy.compareAndSet(false, true)) {
            return false;
        }
        try {
            hire(threads - 1);
            Job job = new Job(threads, chunks, chunk);
            current = job;
            for (int i = 0; i < threads - 1; i++) {
                LockSupport.unpark(helpers.get(i));
            }
            job.work(0);
            job.await();
            return true;
        } finally {
            current = null;
            busy.set(false);
        }
    }

    private void hire(int count) {
        while (helpers.size() < count) {
            int seat = helpers.size() + 1;
            Thread helper = new Thread(null, () -> serve(seat), "orthant-worker-" + seat, 0, false);
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
    }

    private void serve(int seat) {
        long idleSince = System.nanoTime();
        while (true) {
            if (help(seat)) {
                idleSince = System.nanoTime();
            } else {
                Thread.interrupted(); // A flag left by a chunk would keep this thread from parking.
                if (pause(idleSince)) {
                    // Even if it woke too late for this call, the next is likely to follow at once.
                    idleSince = System.nanoTime();
                }
            }
        }
    }

    /** A method of its own, so that a parked helper holds on to no operands. */
    private boolean help(int seat) {
        Job job = current;
        if (job == null || !job.admits(seat)) {
            return false;
        }
        job.work(seat);
        return true;
    }

    /** Waits a little, the more deeply the longer the wait has lasted; returns whether the thread was parked. */
    private static boolean pause(long waitingSince) {
        long waited = System.nanoTime() - waitingSince;
        if (waited < SPIN_NANOS) {
            Thread.onSpinWait();
        } else if (waited < YIELD_NANOS) {
            giveWay();
        } else {
            LockSupport.park();
        }
        return waited >= YIELD_NANOS;
    }

    @SuppressWarnings("ThreadPriorityCheck") // Only a hint, which lets the JIT compiler have a core that would spin.
    private static void giveWay() {
        Thread.yield();
    }

    /**
     * One call's chunks. Each seat has a run of them, so that in repeated passes a core meets the data that its cache
     * holds; a thread that has finished its own run takes from the others.
     */
    private static final class Job {
        /** Keeps the seats' cursors on cache lines of their own. */
        private static final int SPACING = 16;

        private final Thread caller = Thread.currentThread();
        private final int seats;
        private final int chunks;
        private final IntConsumer chunk;
        private final AtomicIntegerArray taken;
        private final AtomicInteger unfinished;
        private volatile boolean exhausted;
        private volatile @Nullable Throwable failure;

        Job(int seats, int chunks, IntConsumer chunk) {
            this.seats = seats;
            this.chunks = chunks;
            this.chunk = chunk;
            this.taken = new AtomicIntegerArray(seats * SPACING);
            this.unfinished = new AtomicInteger(chunks);
        }

        boolean admits(int seat) {
            return seat < seats && !exhausted;
        }

        /** Runs chunks until none is left to claim. */
        void work(int seat) {
            int finished = 0;
            for (int i = 0; i < seats; i++) {
                int owner = (seat + i) % seats;
                int first = firstOf(owner);
                int count = firstOf(owner + 1) - first;
                for (int next = claim(owner); next < count; next = claim(owner)) {
                    run(first + next);
                    finished++;
                }
            }
            exhausted = true;
            if (finished > 0 && unfinished.addAndGet(-finished) == 0 && seat != 0) {
                LockSupport.unpark(caller);
            }
        }

        void await() {
            long since = System.nanoTime();
            boolean interrupted = false;
            while (unfinished.get() > 0) {
                interrupted |= Thread.interrupted();
                pause(since);
            }
            if (interrupted) {
                caller.interrupt();
            }
            Throwable thrown = failure;
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown != null) {
                throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
            }
        }

        private int firstOf(int seat) {
            return (int) ((long) chunks * seat / seats);
        }

        private int claim(int owner) {
            return taken.getAndIncrement(owner * SPACING);
        }

        private void run(int index) {
            if (failure == null) {
                try {
                    chunk.accept(index);
                } catch (Throwable thrown) {
                    fail(thrown);
                }
            }
        }

        private synchronized void fail(Throwable thrown) {
            if (failure == null) {
                failure = thrown;
            }
        }
    }
}
