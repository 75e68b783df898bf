package dev.orthant.app.yaml;

import dev.orthant.api.InvalidInputException;
import java.util.Optional;
import java.util.function.Supplier;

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

    /** Does some work, and turns a mistake that has a place into the exception that applications know, place included. */
    public static <T> T exported(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputError error) {
            throw error.asInvalidInput();
        } catch (InvalidInputException exception) {
            throw within(exception).map(InputError::asInvalidInput).orElse(exception);
        }
    }

    private InvalidInputException asInvalidInput() {
        InvalidInputException exception = new InvalidInputException(String.valueOf(getMessage()));
        exception.addSuppressed(this);
        return exception;
    }
}
