package dev.orthant.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.TestAbortedException;

/** Runs a contract outside JUnit's own loop, to see which laws break. */
final class Verdicts {
    private Verdicts() {}

    static List<String> failures(Contract contract) {
        List<String> failures = new ArrayList<>();
        for (DynamicTest law : contract.laws()) {
            try {
                law.getExecutable().execute();
            } catch (TestAbortedException skipped) {
                // A skipped law has no verdict.
            } catch (Throwable failure) {
                failures.add(String.valueOf(failure.getMessage()));
            }
        }
        return failures;
    }

    static void assertBreaks(Contract contract, String law) {
        assertThat(failures(contract))
                .anySatisfy(message -> assertThat(message).contains(law + "\" is broken with seed "));
    }
}
