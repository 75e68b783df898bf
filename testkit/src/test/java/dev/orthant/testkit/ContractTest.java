package dev.orthant.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

/** What all contracts share: how a law is tried, and how its verdict is worded. */
class ContractTest {
    private static DynamicTest law(Duration timeLimit, Laws.Attempt attempt) {
        List<DynamicTest> tests = new ArrayList<>();
        new Laws(tests, "", new long[] {4, 5}, timeLimit).about("toy").add("it holds", attempt);
        return tests.get(0);
    }

    private static void run(Laws.Attempt attempt) throws Throwable {
        law(Duration.ofMinutes(1), attempt).getExecutable().execute();
    }

    @Test
    void aFailureNamesTheLawTheSeedAndTheCause() {
        assertThatThrownBy(() -> run(seed -> Laws.require(seed == 4, "it slipped")))
                .hasMessage("The law \"toy: it holds\" is broken with seed 5: it slipped");
    }

    @Test
    void anExceptionBreaksTheLaw() {
        ArithmeticException thrown = new ArithmeticException("singular");
        assertThatThrownBy(() -> run(seed -> {
                    throw thrown;
                }))
                .isInstanceOf(AssertionError.class)
                .hasMessageEndingWith("it threw java.lang.ArithmeticException: singular")
                .cause()
                .isSameAs(thrown);
    }

    @Test
    void aLawThatNoSeedCouldTryIsSkipped() {
        assertThatThrownBy(() -> run(seed -> Laws.assume(false, "no cut point")))
                .isInstanceOf(TestAbortedException.class)
                .hasMessage("no cut point");
    }

    @Test
    void aSkippedSeedHidesNoFailure() {
        assertThatThrownBy(() -> run(seed -> {
                    Laws.assume(seed == 5, "not this one");
                    Laws.requireSmall("the gap", Double.NaN, 1);
                }))
                .hasMessageContaining("seed 5: the gap is NaN");
    }

    @Test
    void aLawThatHangsIsBroken() {
        DynamicTest hanging = law(Duration.ofMillis(20), seed -> new CountDownLatch(1).await());
        assertThatThrownBy(hanging.getExecutable()::execute).hasMessageContaining("timed out");
    }
}
