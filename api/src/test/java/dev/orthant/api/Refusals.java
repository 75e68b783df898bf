package dev.orthant.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Asserts how bad input is refused. */
public final class Refusals {
    private Refusals() {}

    public static void assertRefused(ThrowingCallable call, String key, String cause) {
        assertThatThrownBy(call)
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        InvalidInputException.class, e -> assertThat(e.key()).isEqualTo(Optional.ofNullable(key)));
    }
}
