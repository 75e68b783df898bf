package dev.orthant.api.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ParallelTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void eachChunkRunsOnce(int threads) {
        for (int round = 0; round < 2000; round++) {
            int[] runs = new int[round % 23];
            forEach(threads, runs.length, chunk -> runs[chunk]++);
            assertThat(runs)
                    .isEqualTo(IntStream.generate(() -> 1).limit(runs.length).toArray());
        }
    }

    @Test
    void asManyThreadsWorkAsAreAllowedAndNoMore() {
        Phaser allFive = new Phaser(5);
        assertThat(threadsUsed(5, 5, chunk -> allFive.arriveAndAwaitAdvance())).hasSize(5);
        assertThat(threadsUsed(2, 50, chunk -> LockSupport.parkNanos(100_000))).hasSizeLessThanOrEqualTo(2);
        assertThat(threadsUsed(1, 50, chunk -> {})).containsExactly(Thread.currentThread());
    }

    @Test
    void nestedCallsAndOtherCallersWorkAlone() {
        Runnable alone = () -> assertThat(threadsUsed(4, 20, chunk -> LockSupport.parkNanos(100_000)))
                .containsExactly(Thread.currentThread());
        forEach(2, 4, chunk -> {
            alone.run();
            CompletableFuture.runAsync(alone).join();
        });
    }

    @Test
    void aHelpersFailureIsRethrownAndTheTeamLivesOn() {
        Thread caller = Thread.currentThread();
        Phaser both = new Phaser(2);
        Error failure = new StackOverflowError();
        assertThatThrownBy(() -> forEach(2, 2, chunk -> {
                    both.arriveAndAwaitAdvance();
                    if (!Thread.currentThread().equals(caller)) {
                        throw failure;
                    }
                }))
                .isSameAs(failure);
        assertThat(threadsUsed(2, 2, chunk -> both.arriveAndAwaitAdvance())).hasSize(2);
    }

    @Test
    void chunksAfterAFailureAreSkipped() {
        AtomicInteger begun = new AtomicInteger();
        assertThatThrownBy(() -> forEach(2, 1000, chunk -> {
                    begun.incrementAndGet();
                    throw new ArithmeticException();
                }))
                .isInstanceOf(ArithmeticException.class);
        assertThat(begun).hasValueBetween(1, 2);
    }

    @Test
    void anInterruptedCallerWaitsForItsHelperAndStaysInterrupted() {
        Thread caller = Thread.currentThread();
        Phaser both = new Phaser(2);
        AtomicBoolean ended = new AtomicBoolean();
        forEach(2, 2, chunk -> {
            both.arriveAndAwaitAdvance();
            if (!Thread.currentThread().equals(caller)) {
                caller.interrupt();
                while (caller.getState() != Thread.State.WAITING) {
                    Thread.onSpinWait();
                }
                ended.set(true);
            }
        });
        assertThat(Thread.interrupted()).isTrue();
        assertThat(ended).isTrue();
    }

    @Test
    void theLimitHoldsInsideTheWorkOnly() {
        int before = Parallel.threads();
        assertThat(Parallel.withThreads(before + 3, Parallel::threads)).isEqualTo(before + 3);
        assertThat(Parallel.threads()).isEqualTo(before);
        assertThatIllegalArgumentException().isThrownBy(() -> Parallel.withThreads(0, Parallel::threads));
    }

    private static Set<Thread> threadsUsed(int threads, int chunks, IntConsumer work) {
        Set<Thread> used = ConcurrentHashMap.newKeySet();
        forEach(threads, chunks, chunk -> {
            used.add(Thread.currentThread());
            work.accept(chunk);
        });
        return used;
    }

    private static void forEach(int threads, int chunks, IntConsumer work) {
        Parallel.withThreads(threads, () -> {
            Parallel.forEach(chunks, work);
            return chunks;
        });
    }
}
