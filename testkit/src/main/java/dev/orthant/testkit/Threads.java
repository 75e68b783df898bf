package dev.orthant.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Runs work on several threads at once. */
final class Threads {
    static final int COUNT = 4;

    private Threads() {}

    /** Requires each job to give, beside the others and repeatedly, the very matrix that it gives alone. */
    static void requireIndependent(int repeats, IntFunction<DMatrixRMaj> job)
            throws InterruptedException, ExecutionException {
        CyclicBarrier gate = new CyclicBarrier(COUNT);
        List<Callable<Boolean>> tasks = new ArrayList<>();
        for (int i = 0; i < COUNT; i++) {
            int index = i;
            DMatrixRMaj alone = job.apply(index);
            tasks.add(() -> {
                gate.await();
                return IntStream.range(0, repeats).allMatch(repeat -> Matrices.identical(job.apply(index), alone));
            });
        }
        ExecutorService pool = Executors.newFixedThreadPool(COUNT);
        try {
            for (Future<Boolean> same : pool.invokeAll(tasks)) {
                Laws.require(same.get(), "a result changes when other threads are at work");
            }
        } finally {
            pool.shutdownNow();
        }
    }
}
