package dev.orthant.testkit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The laws of one kind of plugin, as JUnit tests.
 *
 * <p>Laws: a failure names the law and the seed, and that seed repeats it. A law that could not be tried is reported as
 * skipped, never as passed.
 */
public abstract sealed class Contract
        permits PluginContract,
                ConvexSetContract,
                ManifoldContract,
                OperatorContract,
                RetractionContract,
                SolverContract {
    Contract() {}

    abstract void declare(Laws laws);

    /** Returns the seeds with which each law is tried; return just one to repeat a failure. */
    protected long[] seeds() {
        return new long[] {1, 2, 3};
    }

    /** Returns how long one law may take before it counts as hanging. */
    protected Duration timeLimit() {
        return Duration.ofMinutes(2);
    }

    /** Returns one test for each law. JUnit calls this. */
    @TestFactory
    public final List<DynamicTest> laws() {
        List<DynamicTest> tests = new ArrayList<>();
        declare(new Laws(tests, "", seeds(), timeLimit()));
        return tests;
    }
}
