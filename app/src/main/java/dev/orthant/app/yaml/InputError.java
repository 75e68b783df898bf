package dev.orthant.app.yaml;

import java.util.Optional;

/** Bad input whose message begins with the {@link Place} at fault. */
public final class InputError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    InputError(String message) {
        super(message);
    }

    /** Returns the error that {@link Place#blame} recorded in an exception. */
    public static Optional<InputError> within(Throwable exception) {
        for (Throwable suppressed : exception.getSuppressed()) {
            if (suppressed instanceof InputError error) {
                return Optional.of(error);
            }
        }
        return Optional.empty();
    }
}
