package dev.orthant.api.solver;

import static dev.orthant.api.solver.Endings.assertEnded;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class CancellationTest {
    private Run run;

    @Test
    void beforeTheFirstStepGivesTheStart() {
        run = Stepper.halving().run().build();
        run.cancel();
        assertEnded(run.finish(), Status.CANCELLED, 0, 1);
    }

    @Test
    void betweenStepsGivesThePointReached() {
        run = Stepper.halving().run().build();
        run.step();
        run.cancel();
        assertThat(run.step()).isFalse();
        assertEnded(run.finish(), Status.CANCELLED, 1, 0.5);
        assertThat(run.finish().value()).isEqualTo(0.25);
    }

    @Test
    void withinAStepEndsItAtTheNextEvaluation() {
        run = inTheThirdStep(() -> run.cancel()).run().build();
        Result result = run.finish();
        assertEnded(result, Status.CANCELLED, 2, 0.25);
        assertThat(result.evaluations()).containsEntry(Work.VALUE, 3L).containsEntry(Work.GRADIENT, 2L);
    }

    @Test
    void anInterruptCancelsAndStaysSetForTheCaller() {
        Result result;
        boolean interrupted;
        try {
            result = inTheThirdStep(Thread.currentThread()::interrupt).run().solve();
        } finally {
            interrupted = Thread.interrupted();
        }
        assertEnded(result, Status.CANCELLED, 2, 0.25);
        assertThat(interrupted).isTrue();
    }

    @Test
    void anotherThreadCanEndAStepThatWouldNeverEnd() throws Exception {
        CountDownLatch working = new CountDownLatch(1);
        Stepper endless = new Stepper(x -> x / 2) {
            @Override
            double begin(double start, RunContext context) {
                while (true) {
                    context.count(Work.OPERATOR);
                    working.countDown();
                }
            }
        };
        run = endless.run().build();
        CompletableFuture<Result> result = CompletableFuture.supplyAsync(run::finish);
        working.await();
        run.cancel();
        assertEnded(result.get(), Status.CANCELLED, 0, 1);
    }

    @Test
    void afterTheEndChangesNothing() {
        run = Stepper.halving().run().start(0x1p-19).build();
        assertThat(run.step()).isFalse();
        run.cancel();
        assertEnded(run.finish(), Status.CONVERGED, 1, 0x1p-20);
    }

    @Test
    void aCheckpointEndsAnEvaluationThatHasNoContext() {
        Runnable cancelAndWait = () -> {
            Run.checkpoint();
            run.cancel();
            Run.checkpoint();
            throw new AssertionError("the checkpoint let a cancelled run go on");
        };
        run = inTheThirdStep(cancelAndWait).run().build();
        assertEnded(run.finish(), Status.CANCELLED, 2, 0.25);
    }

    @Test
    void outsideARunACheckpointHeedsInterruptsAlone() {
        run = Stepper.halving().run().build();
        run.cancel();
        run.finish();
        assertThatCode(Run::checkpoint).doesNotThrowAnyException();
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(Run::checkpoint).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    private static Stepper inTheThirdStep(Runnable action) {
        return new Stepper(x -> {
            if (x == 0.25) {
                action.run();
            }
            return x / 2;
        });
    }
}
