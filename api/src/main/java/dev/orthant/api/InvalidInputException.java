package dev.orthant.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The user's input is wrong, as opposed to the program. The message gives the cause and, if known, the mend. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String key;

    public InvalidInputException(String message) {
        super(message);
        this.key = null;
    }

    /** Blames an option, such as {@code count} or {@code points.3}, so that a problem file can name its line. */
    public InvalidInputException(String key, String message) {
        super(message);
        this.key = key;
    }

    /** Returns the dotted path of the option at fault, with list positions counted from 0. */
    public Optional<String> key() {
        return Optional.ofNullable(key);
    }
}
