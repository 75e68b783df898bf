package dev.orthant.testkit;

import dev.orthant.api.problem.Finding;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.TestAbortedException;

/** Collects laws as tests, and words their failures. */
final class Laws {
    private final List<DynamicTest> tests;
    private final String subject;
    private final long[] seeds;
    private final Duration timeLimit;

    /** One attempt to break a law. */
    @FunctionalInterface
    interface Attempt {
        void make(long seed) throws Exception;
    }

    Laws(List<DynamicTest> tests, String subject, long[] seeds, Duration timeLimit) {
        if (seeds.length == 0) {
            throw new IllegalArgumentException("a contract needs at least one seed");
        }
        this.tests = tests;
        this.subject = subject;
        this.seeds = seeds.clone();
        this.timeLimit = timeLimit;
    }

    /** Returns a view that puts a subject before the name of each law. */
    Laws about(Object narrower) {
        return new Laws(tests, subject + narrower + ": ", seeds, timeLimit);
    }

    void add(String law, Attempt attempt) {
        String name = subject + law;
        tests.add(DynamicTest.dynamicTest(name, () -> tryEachSeed(name, attempt)));
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }

    /** Fails for NaN too. */
    static void requireSmall(String what, double size, double bound) {
        require(Math.abs(size) <= bound, what + " is " + size + ", where at most " + bound + " is allowed");
    }

    static void requirePassed(Finding finding) {
        require(finding.outcome() != Finding.Outcome.FAILED, finding.toString());
        assume(finding.outcome() == Finding.Outcome.PASSED, finding.message());
    }

    static void assume(boolean holds, String otherwise) {
        if (!holds) {
            throw new TestAbortedException(otherwise);
        }
    }

    private void tryEachSeed(String law, Attempt attempt) {
        List<TestAbortedException> skips = new ArrayList<>();
        for (long seed : seeds) {
            try {
                Assertions.assertTimeoutPreemptively(timeLimit, () -> attempt.make(seed));
            } catch (TestAbortedException skip) {
                skips.add(skip);
            } catch (AssertionError | Exception failure) {
                String cause = failure instanceof AssertionError ? failure.getMessage() : "it threw " + failure;
                throw new AssertionError("The law \"" + law + "\" is broken with seed " + seed + ": " + cause, failure);
            }
        }
        if (skips.size() == seeds.length) {
            throw skips.get(0);
        }
    }
}
