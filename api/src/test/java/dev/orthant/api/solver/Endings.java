package dev.orthant.api.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

/** Asserts how a run on one number ended. */
final class Endings {
    private Endings() {}

    static void assertEnded(Result result, Status status, long steps, double x) {
        assertThat(tuple(result.status(), result.iterations(), result.x().get(0)))
                .as(result.reason())
                .isEqualTo(tuple(status, steps, x));
    }
}
