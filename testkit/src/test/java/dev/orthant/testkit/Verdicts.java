package dev.orthant.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.TestAbortedException;

/** Runs a contract outside JUnit's own loop, to see which laws break. */
final class Verdicts {
    private Verdicts() {}

    static List<String> failures(Contract contract) {
        return failures(contract.laws());
    }

    /** Returns the names of the laws, each after the subjects that it is about. */
    static Stream<String> names(Contract contract) {
        return contract.laws().stream().map(DynamicTest::getDisplayName);
    }

    /** Requires the law to find the flaw by its own check, and not by an exception on the way there. */
    static void assertBreaks(Contract contract, String law) {
        List<DynamicTest> chosen = contract.laws().stream()
                .filter(test -> test.getDisplayName().endsWith(law))
                .toList();
        assertThat(failures(chosen))
                .anySatisfy(message -> assertThat(message)
                        .contains(law + "\" is broken with seed ")
                        .doesNotContain("it threw"));
    }

    static void assertEachIsAmong(Stream<String> names, Stream<String> broken) {
        List<String> laws = broken.toList();
        assertThat(names).isNotEmpty().allMatch(name -> laws.stream().anyMatch(name::endsWith), "is shown to fail");
    }

    private static List<String> failures(List<DynamicTest> laws) {
        List<String> failures = new ArrayList<>();
        for (DynamicTest law : laws) {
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
}
